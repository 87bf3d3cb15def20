import { evaluate, type Instance, validate } from 'schedlab';
import * as v from 'valibot';
import { columnsOf, instanceOf } from './draft.js';
import { Permutation, StoredDraft, StoredOrder, StoredSettings } from './schemas.js';
import { newId, type Run, type Work } from './work.js';

/** A result without what `evaluate` can work out again from its sequence. */
const Outcome = v.object({
  solver: v.string(),
  status: v.picklist(['optimal', 'feasible']),
  stopReason: v.picklist(['completed', 'time-limit', 'iteration-limit', 'memory-limit', 'aborted']),
  objective: v.number(),
  lowerBound: v.nullable(v.number()),
  proof: v.nullable(v.object({ id: v.string(), text: v.object({ en: v.string(), zh: v.string() }) })),
  sequence: Permutation,
  stats: v.object({ seconds: v.number(), nodes: v.number(), iterations: v.number() }),
});

const SavedRun = v.object({
  solver: v.string(),
  result: Outcome,
  samples: v.array(v.tuple([v.number(), v.number(), v.nullable(v.number())])),
});

/** The first release's records have no revision and no time. */
export const WorkRecord = v.pipe(
  v.object({
    draft: StoredDraft,
    settings: StoredSettings,
    order: StoredOrder,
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

export function recordOf({ draft, settings, order, runs }: Work, revision: string): WorkRecord {
  const saved = runs.filter((run) => run.result).map((run) => v.parse(SavedRun, run));
  return { draft, settings, order, runs: saved, revision, savedAt: Date.now() };
}

/** A saved run is believed only if its sequence still gives its objective. */
async function restoreRun(instance: Instance, saved: v.InferOutput<typeof SavedRun>): Promise<Run[]> {
  const schedule = await evaluate(instance, saved.result.sequence).catch(() => undefined);
  if (schedule?.objective !== saved.result.objective) return [];
  return [{ ...saved, state: 'done', result: { ...schedule, ...saved.result } }];
}

/** Without an id, the work is an example. */
export async function workOf(record: WorkRecord, id?: string): Promise<Work> {
  const { draft, settings, order } = record;
  const instance = instanceOf(draft);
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
    runs,
    past: [],
    future: [],
  };
}
