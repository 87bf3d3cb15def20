// The shops with a tuned search, on public instances. Every run is `auto`, with the default seed.
import { taillard } from 'schedlab';
import { inTurn, range } from './measure.mjs';
import { gapSummary, jsonCases, peakMebibytes, runCases, table } from './records.mjs';

function taillardCases(column, variant, numbers) {
  const records = table('data/taillard/variants.csv');
  return inTurn(numbers, async (number) => ({
    instance: { ...(await taillard(number)), ...variant },
    record: Number(records[number - 1][column]),
  }));
}

const lineSeconds = ({ jobs }) => (5 * jobs.length * jobs[0].times.length) / 1000;

/** All 120 take 18 minutes, so `TAILLARD_PER_SIZE=1` in the environment takes the first of each size. */
function taillardRow(name, target, column, variant) {
  return {
    name: `Taillard's flow shops, ${name}, at 5·n·m ms`,
    target: `${target}% above the records`,
    needsShared: true,
    async run({ quick }) {
      const perSize = Number(process.env.TAILLARD_PER_SIZE ?? 10);
      const numbers = quick ? [1, 31, 61] : range(1, 120).filter((number) => (number - 1) % 10 < perSize);
      const runs = await runCases(await taillardCases(column, variant, numbers), lineSeconds);
      const sample = perSize < 10 ? `the first ${perSize} of each size` : undefined;
      return gapSummary(runs, target, quick ? 'ta001, ta031 and ta061' : sample);
    },
  };
}

/** Quick mode takes every fourth instance, for at most 1 s, which does not test the target. */
function jsonRow(name, file, secondsFor = () => 10) {
  return {
    name,
    target: '1% above the records',
    needsShared: true,
    async run({ quick }) {
      const cases = (await jsonCases(file)).filter((_, at) => !quick || at % 4 === 0);
      const runs = await runCases(cases, (instance) => Math.min(secondsFor(instance), quick ? 1 : Infinity));
      return quick
        ? { figure: gapSummary(runs, 1, 'every fourth, at 1 s at most').figure }
        : gapSummary(runs, 1);
    },
  };
}

const FLOW_TIME = { objective: 'total-completion' };
const NO_WAIT = { buffers: 'no-wait' };
const BLOCKING = { buffers: 'blocking' };
const FILES = ['flow-shop-setups', 'one-machine-setups', 'unrelated-machines', 'flexible-flow-shop'];

export default [
  taillardRow('flow time', 0.4, 'total_completion', FLOW_TIME),
  taillardRow('no-wait', 0.1, 'no_wait_makespan', NO_WAIT),
  taillardRow('blocking', 1, 'blocking_makespan', BLOCKING),
  jsonRow('flow shops with setups, at 5·n·m ms', 'flow-shop-setups', lineSeconds),
  jsonRow('one machine with setups, at 10 s', 'one-machine-setups'),
  jsonRow('unrelated machines, at 10 s', 'unrelated-machines'),
  jsonRow('flexible flow shops, at 10 s', 'flexible-flow-shop'),
  {
    name: 'peak memory on ta060, ta120 and the last of each other set, at 10 s',
    target: '256 MiB',
    needsShared: true,
    async run({ quick }) {
      const lines = await inTurn([60, 120], (number) => taillard(number));
      const instances = [
        ...lines.flatMap((line) =>
          [FLOW_TIME, NO_WAIT, BLOCKING].map((variant) => ({ ...line, ...variant })),
        ),
        ...(await inTurn(FILES, async (file) => (await jsonCases(file)).at(-1).instance)),
      ];
      const peak = Math.max(...instances.map((instance) => peakMebibytes(instance, quick ? 0.5 : 10)));
      return { figure: `${Math.round(peak)} MiB for the whole Node process`, met: peak < 256 };
    },
  },
];
