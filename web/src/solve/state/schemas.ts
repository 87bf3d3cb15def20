import * as v from 'valibot';
import { models } from '../../common/models.js';

export const Texts = v.record(v.string(), v.string());
const Line = v.array(v.string());
const Index = v.pipe(v.number(), v.integer(), v.minValue(0));

export const StoredModel = v.lazy(() => v.picklist(models.map(({ id }) => id)));

export const StoredSettings = v.object({
  solvers: Line,
  options: Texts,
  parameters: v.record(v.string(), Texts),
});

/** Each index from 0 up, once. */
export const Permutation = v.pipe(
  v.array(v.number()),
  v.check((order) => order.toSorted((a, b) => a - b).every((item, at) => item === at)),
);

export const StoredPlan = v.array(v.object({ item: Index, step: Index, machine: Index }));

export const StoredSchedule = v.union([Permutation, StoredPlan]);

export const StoredOrder = v.nullable(StoredSchedule);

export const StoredGiven = v.optional(
  v.array(v.object({ name: v.string(), order: StoredSchedule })),
  () => [],
);

/** The first release's drafts lack the fields that have a default here. */
export const StoredDraft = v.object({
  model: StoredModel,
  name: v.string(),
  parameters: Texts,
  machines: v.pipe(Line, v.nonEmpty()),
  rows: v.pipe(v.array(Line), v.nonEmpty()),
  extras: v.optional(Line, () => []),
  steps: v.optional(Index, 0),
  identical: v.optional(v.boolean(), false),
  stations: v.optional(v.record(v.string(), Line), () => ({})),
  families: v.optional(Line, () => []),
  setups: v.optional(v.array(v.object({ machine: v.nullable(Index), rows: v.array(Line) })), () => []),
});
