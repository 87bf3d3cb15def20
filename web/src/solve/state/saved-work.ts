import { evaluate, type Instance, validate } from 'schedlab';
import * as v from 'valibot';
import { columnsOf } from './draft.js';
import { readDraft } from './from-draft.js';
import { Permutation, StoredDraft, StoredGiven, StoredOrder, StoredPlan, StoredSettings } from './schemas.js';
import { newId, type Run, type Work } from './work.js';

const StoredText = v.object({ en: v.string(), zh: v.string() });

/** A result without what `evaluate` can work out again from its sequence or plan. */
const Outcome = v.object({
  solver: v.string(),
  solverName: v.optional(StoredText),
  status: v.picklist(['optimal', 'feasible']),
  stopReason: v.picklist(['completed', 'time-limit', 'iteration-limit', 'memory-limit', 'aborted']),
  objective: v.number(),
  lowerBound: v.nullable(v.number()),
  proof: v.nullable(v.object({ id: v.string(), text: StoredText })),
  sequence: Permutation,
  plan: v.optional(StoredPlan),
  stats: v.object({ seconds: v.number(), nodes: v.number(), iterations: v.number() }),
});

const SavedRun = v.object({
  solver: v.string(),
  result: Outcome,
  origin: v.optional(v.picklist(['link', 'edit'])),
  samples: v.array(v.tuple([v.number(), v.number(), v.nullable(v.number())])),
});

/** The first release's records have no revision and no time. */
export const WorkRecord = v.pipe(
  v.object({
    draft: StoredDraft,
    settings: StoredSettings,
    order: StoredOrder,
    given: StoredGiven,
    runs: v.array(SavedRun),
    revision: v.optional(v.string(), ''),
    savedAt: v.optional(v.number(), 0),
  }),
  v.check(({ draft }) => {
    const width = 1 + columnsOf(draft).length;
    return draft.rows.every((row) => row.length === width);
  }),
);

export type WorkRecord = v.InferOutput<typeof WorkRecord>;

export function recordOf({ draft, settings, order, given, runs }: Work, revision: string): WorkRecord {
  const saved = runs.filter((run) => run.result).map((run) => v.parse(SavedRun, run));
  return { draft, settings, order, given, runs: saved, revision, savedAt: Date.now() };
}

/** A saved run is believed only if its schedule still gives its objective. */
async function restoreRun(instance: Instance, saved: v.InferOutput<typeof SavedRun>): Promise<Run[]> {
  const schedule = await evaluate(instance, saved.result.plan ?? saved.result.sequence).catch(
    () => undefined,
  );
  if (schedule?.objective !== saved.result.objective) return [];
  return [{ ...saved, state: 'done', result: { ...schedule, ...saved.result } }];
}

/** Without an id, the work is an example. */
export async function workOf(record: WorkRecord, id?: string): Promise<Work> {
  const { draft, settings, order, given } = record;
  const { instance } = readDraft(draft);
  const usable = record.runs.length > 0 && (await validate(instance)).length === 0;
  const runs = usable ? (await Promise.all(record.runs.map((run) => restoreRun(instance, run)))).flat() : [];
  const saved = { ...record, runs };
  return {
    id: id ?? newId(),
    kept: id !== undefined,
    saved,
    draft,
    settings,
    order,
    given,
    runs,
    past: [],
    future: [],
  };
}
