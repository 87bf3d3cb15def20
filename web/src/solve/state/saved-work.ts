import { evaluate, type Instance, type ModelId, validate } from 'schedlab';
import * as v from 'valibot';
import { readStored, writeStored } from '../../common/storage.js';
import { columnsOf, instanceOf } from './draft.js';
import { Permutation, StoredSettings, Texts } from './schemas.js';
import type { Run, Work } from './work.js';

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

function savedWork(model: ModelId) {
  return v.pipe(
    v.object({
      draft: v.object({
        model: v.literal(model),
        name: v.string(),
        parameters: Texts,
        machines: v.pipe(v.array(v.string()), v.nonEmpty()),
        rows: v.pipe(v.array(v.array(v.string())), v.nonEmpty()),
      }),
      settings: StoredSettings,
      order: v.nullable(Permutation),
      runs: v.array(SavedRun),
    }),
    v.check(({ draft, order, runs }) => {
      const width = 1 + columnsOf(draft).length;
      const sequences = [order ?? draft.rows, ...runs.map(({ result }) => result.sequence)];
      return (
        draft.rows.every((row) => row.length === width) &&
        sequences.every(({ length }) => length === draft.rows.length)
      );
    }),
  );
}

export function saveWork({ draft, settings, order, runs }: Work): void {
  const saved = runs.filter((run) => run.result).map((run) => v.parse(SavedRun, run));
  writeStored(`work.${draft.model}`, { draft, settings, order, runs: saved });
}

/** A saved run is believed only if its sequence still gives its objective. */
async function restoreRun(instance: Instance, saved: v.InferOutput<typeof SavedRun>): Promise<Run[]> {
  const schedule = await evaluate(instance, saved.result.sequence);
  if (schedule.objective !== saved.result.objective) return [];
  return [{ ...saved, state: 'done', result: { ...schedule, ...saved.result } }];
}

export async function restoreWork(model: ModelId): Promise<Work | undefined> {
  const saved = readStored(`work.${model}`, savedWork(model));
  if (!saved) return undefined;
  const instance = instanceOf(saved.draft);
  const usable = saved.runs.length > 0 && (await validate(instance)).length === 0;
  const runs = usable ? await Promise.all(saved.runs.map((run) => restoreRun(instance, run))) : [];
  return { ...saved, runs: runs.flat(), past: [], future: [] };
}
