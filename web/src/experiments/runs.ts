import { signal } from '@preact/signals';
import { type ExperimentProgress, runExperiment, type SchedlabError } from 'schedlab';
import { asSchedlabError } from '../common/notices.js';
import { DEFAULT_WORKERS } from '../solve/state/run-options.js';
import type { Spec } from './experiment.js';
import { savedRuns, saveRun } from './saved-runs.js';

export interface Run extends ExperimentProgress {
  spec: Spec;
  state: 'running' | 'finished' | 'stopped';
  seconds: number;
  error?: SchedlabError;
}

/** The latest run of each experiment. Runs go on while another view is shown. */
export const runs = signal<Record<string, Run>>({});

/** Brings back the results from before a reload. */
export async function restoreRuns(): Promise<void> {
  const saved = await savedRuns();
  runs.value = { ...saved, ...runs.peek() };
}

let controller: AbortController | undefined;

export function stop(): void {
  controller?.abort();
}

/** One at a time, since two would distort each other's times. */
export async function start(id: string, spec: Spec): Promise<void> {
  stop();
  controller = new AbortController();
  const { signal: stopping } = controller;
  const own = { ...spec };
  const before = runs.peek()[id];
  const begun = performance.now();
  runs.value = {
    ...runs.peek(),
    [id]: { spec: own, state: 'running', done: 0, total: 0, rows: [], seconds: 0 },
  };
  const update = (change: Partial<Run>) => {
    const run = runs.peek()[id];
    const seconds = (performance.now() - begun) / 1000;
    if (run?.spec !== own) return;
    // The tables are drawn again only for new rows.
    const rows = change.rows && change.rows.length > run.rows.length ? change.rows : run.rows;
    const next = { ...run, ...change, rows, seconds };
    if (rows !== run.rows || change.state) saveRun(id, next);
    runs.value = { ...runs.peek(), [id]: next };
  };
  try {
    const rows = await runExperiment(spec, {
      workers: DEFAULT_WORKERS,
      signal: stopping,
      onProgress: update,
    });
    update({ rows, state: stopping.aborted ? 'stopped' : 'finished' });
  } catch (error) {
    const fault = stopping.aborted ? undefined : asSchedlabError(error);
    update({ state: 'stopped', error: fault });
    // A run that gave nothing, as with a mistyped seed, does not cost the results before it.
    const run = runs.peek()[id];
    if (run?.spec === own && run.rows.length === 0 && before?.rows.length) {
      const state = before.state === 'finished' ? before.state : 'stopped';
      runs.value = { ...runs.peek(), [id]: { ...before, state, error: fault } };
    }
  }
}
