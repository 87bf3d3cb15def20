import { execFileSync } from 'node:child_process';
import { solve } from 'schedlab';

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const duration = (seconds) =>
  seconds < 1 ? `${Number((1000 * seconds).toPrecision(2))} ms` : `${Number(seconds.toPrecision(3))} s`;

/** The time of the whole call, as a caller sees it. */
export async function timed(call) {
  const start = performance.now();
  const value = await call();
  return { value, seconds: (performance.now() - start) / 1000 };
}

/**
 * The median time of a package function as the first call of a new process, in five processes. It includes
 * whatever that call must start: compiling the WebAssembly, and a worker.
 */
export function firstCallSeconds(name, ...args) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { ${name} as call } from 'schedlab';
    const args = JSON.parse(readFileSync(0, 'utf8'));
    const start = performance.now();
    await call(...args);
    console.log((performance.now() - start) / 1000);`;
  const input = JSON.stringify(args);
  const once = () => Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { input }));
  return median(range(1, 5).map(once));
}

/** Solves, by default on one worker. The result gains `seconds`, the time of the whole call, and `proven`. */
export async function timedSolve(instance, options) {
  const { value, seconds } = await timed(() => solve(instance, options));
  return { ...value, seconds, proven: value.status === 'optimal' };
}

/** Maps one at a time, so that runs do not compete for cores. */
export async function inTurn(values, call) {
  const results = [];
  for (const value of values) results.push(await call(value));
  return results;
}

/** How many runs were proven, their times, and the widest certified gap of the others. */
export function proofSummary(runs) {
  const times = runs.map((run) => run.seconds);
  const open = runs.filter((run) => !run.proven);
  const gaps = open.map(
    (run) => (100 * (run.objective - (run.lowerBound ?? -Infinity))) / Math.abs(run.objective),
  );
  const summary = {
    allProven: open.length === 0,
    median: median(times),
    worst: Math.max(...times),
    gap: Math.max(0, ...gaps),
  };
  const figure =
    `${runs.length - open.length} of ${runs.length} proven, median ${duration(summary.median)}, worst ${duration(summary.worst)}` +
    (summary.allProven ? '' : `, gap at most ${summary.gap.toFixed(2)}%`);
  return { ...summary, figure };
}
