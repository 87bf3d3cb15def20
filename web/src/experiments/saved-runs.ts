import * as v from 'valibot';
import { readArchived, writeArchived } from '../common/archive.js';
import { StoredModel } from '../solve/state/schemas.js';
import type { Run } from './runs.js';

const KEY = 'experiment.';

const SavedRun = v.object({
  spec: v.looseObject({ model: StoredModel, solvers: v.array(v.unknown()), sizes: v.array(v.unknown()) }),
  state: v.picklist(['finished', 'stopped']),
  done: v.number(),
  total: v.number(),
  seconds: v.number(),
  rows: v.array(
    v.looseObject({
      size: v.number(),
      label: v.string(),
      parameters: v.looseObject({}),
      runs: v.array(v.looseObject({})),
    }),
  ),
});

/** A run that is still going is saved as stopped, which is what a reload makes of it. */
export function saveRun(id: string, { error: _, ...run }: Run): void {
  if (run.rows.length > 0)
    writeArchived(KEY + id, { ...run, state: run.state === 'finished' ? run.state : 'stopped' });
}

export async function savedRuns(): Promise<Record<string, Run>> {
  return (await readArchived(KEY, SavedRun)) as unknown as Record<string, Run>;
}
