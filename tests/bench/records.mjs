// Runs on public instances, measured against their records.
import { execFileSync } from 'node:child_process';
import { parse } from 'schedlab';
import { readShared } from '../package/shared-data.mjs';
import { inTurn, mean, proofSummary, timedSolve } from './measure.mjs';

export function table(file) {
  const [head, ...rows] = readShared(file)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(head.map((key, at) => [key, row[at]])));
}

/** Each case is an instance and its record. */
export async function jsonCases(file) {
  const records = table('data/json/records.csv').filter((row) => row.file === file);
  return (await parse(readShared(`data/json/${file}.json`))).map((instance) => ({
    instance,
    record: Number(records.find((row) => row.instance === instance.name).best_known),
  }));
}

const percent = (gap) => `${gap.toFixed(2)}%`;

/** Stops the benchmark if a bound contradicts a record. */
export function runCases(cases, secondsFor) {
  return inTurn(cases, async ({ instance, record }) => {
    const run = await timedSolve(instance, { timeLimit: secondsFor(instance) });
    if (run.lowerBound > record)
      throw new Error(`${instance.name}: the bound ${run.lowerBound} is above the record ${record}`);
    const size = `${instance.jobs.length}×${(instance.jobs[0].times ?? instance.jobs[0].operations)?.length ?? 1}`;
    return { ...run, name: instance.name, size, gap: (100 * (run.objective - record)) / record };
  });
}

export function gapSummary(runs, target, sample) {
  const meanGap = (some) => mean(some.map((run) => run.gap));
  const count = (test) => runs.filter(test).length;
  const sizes = [...new Set(runs.map((run) => run.size))].map(
    (size) => `${size} ${percent(meanGap(runs.filter((run) => run.size === size)))}`,
  );
  const figure =
    `${percent(meanGap(runs))} on ${sample ?? `all ${runs.length}`}; ${count((run) => run.gap === 0)} at the record, ` +
    `${count((run) => run.gap < 0)} below it; ${proofSummary(runs).figure}; by size: ${sizes.join(', ')}`;
  return { figure, met: meanGap(runs) <= target };
}

/** A process of its own, so that earlier rows do not count. */
export function peakMebibytes(instance, timeLimit) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { solve } from 'schedlab';
    await solve(JSON.parse(readFileSync(0, 'utf8')), { timeLimit: ${timeLimit} });
    console.log(process.resourceUsage().maxRSS / 1024);`;
  const input = JSON.stringify(instance);
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { input }));
}
