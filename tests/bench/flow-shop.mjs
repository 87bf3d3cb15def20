import { execFileSync } from 'node:child_process';
import { generate, parse, taillard } from 'schedlab';
import { readShared, sharedPath, taillardRecords } from '../package/shared-data.mjs';
import {
  duration,
  firstCallSeconds,
  geometricMean,
  inTurn,
  mean,
  median,
  range,
  timedSolve,
} from './measure.mjs';
import { pbbFolder, runPbb } from './pbb.mjs';

const VRF = 'data/vrf/VFR800_60_1_Gap.txt';
const firstOfEachSize = range(0, 11).map((size) => 10 * size + 1);

/** Branch and bound alone, on times so large that it must compute in doubles. */
async function plainPath(instance) {
  const jobs = instance.jobs.map(({ times }) => ({ times: times.map((time) => time * 1e6) }));
  const run = await timedSolve({ ...instance, jobs }, { solver: 'branch-and-bound', timeLimit: 60 });
  return { seconds: run.seconds, objective: run.proven ? run.objective / 1e6 : undefined };
}

async function raceToProof({ quick }) {
  const numbers = quick ? [11, 12, 20, 44, 71] : [11, 12, 20, 30, 41, 44, 48, 71, 91];
  const races = await inTurn(numbers, async (number) => {
    const instance = await taillard(number);
    const ours = await timedSolve(instance, { timeLimit: 60 });
    const other = pbbFolder ? runPbb(number) : await plainPath(instance);
    if (!ours.proven || ours.objective !== (other.objective ?? ours.objective)) {
      throw new Error(`${instance.name}: ${ours.status} ${ours.objective} against ${other.objective}`);
    }
    return {
      text: `${instance.name} ${duration(ours.seconds)} / ${duration(other.seconds)}`,
      ratio: other.seconds / ours.seconds,
    };
  });
  const ratio = geometricMean(races.map((race) => race.ratio));
  const rival = pbbFolder ? 'pbb' : 'our own plain path, cut at 60 s (set PBB_BUILD to compare with pbb)';
  const figure = `${ratio.toFixed(1)} times faster than ${rival}: ${races.map((race) => race.text).join(', ')}`;
  return { figure, met: pbbFolder && !quick ? ratio >= 5 : undefined };
}

/** Runs `auto` on Taillard's instances, and stops the benchmark if a bound or a proof contradicts a record. */
function runTaillard(numbers, secondsFor, workers = 1) {
  const records = taillardRecords();
  return inTurn(numbers, async (number) => {
    const instance = await taillard(number);
    const [jobs, machines] = [instance.jobs.length, instance.jobs[0].times.length];
    const { proven, objective, lowerBound, seconds } = await timedSolve(instance, {
      timeLimit: secondsFor(jobs, machines),
      workers,
    });
    const record = records[number - 1];
    if (lowerBound > record)
      throw new Error(`${instance.name}: the bound ${lowerBound} is above the record ${record}`);
    return {
      name: instance.name,
      size: `${jobs}×${machines}`,
      proven,
      seconds,
      gap: (100 * (objective - record)) / record,
    };
  });
}

function bySize(runs, describe) {
  const sizes = [...new Set(runs.map((run) => run.size))];
  return sizes.map((size) => `${size} ${describe(runs.filter((run) => run.size === size))}`).join(', ');
}

const meanGap = (runs) => mean(runs.map((run) => run.gap));
const gapsBySize = (runs) =>
  `${meanGap(runs).toFixed(3)}%: ${bySize(runs, (some) => meanGap(some).toFixed(2))}`;

/** The two take turns, over three seeds, since the moment at which the optimum turns up changes the tree. */
async function secondWorker({ quick }) {
  const races = await inTurn(quick ? [30] : [17, 22, 28, 29], async (number) => {
    const instance = await taillard(number);
    const pairs = await inTurn(quick ? [1] : [1, 2, 3], (seed) =>
      inTurn([1, 2], (workers) => timedSolve(instance, { timeLimit: 120, seed, workers })),
    );
    if (pairs.flat().some(({ proven, objective }) => !proven || objective !== pairs[0][0].objective))
      throw new Error(`${instance.name}: not every run proved the same optimum`);
    const [one, two] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
    const ratio = one / two;
    return { ratio, text: `${instance.name} ${duration(one)} / ${duration(two)} = ${ratio.toFixed(2)}` };
  });
  return {
    figure: races.map(({ text }) => text).join(', '),
    met: quick ? undefined : races.every(({ ratio }) => ratio >= 1.7),
  };
}

/** `raceToProof` begins with this instance, so there ours runs on code that is not yet optimised. */
async function warmRace() {
  const instance = await taillard(11);
  const pairs = await inTurn(range(1, 9), async () => ({
    ours: (await timedSolve(instance, { timeLimit: 60 })).seconds,
    theirs: pbbFolder && runPbb(11).seconds,
  }));
  const ours = median(pairs.map((pair) => pair.ours));
  if (!pbbFolder) return { figure: `${duration(ours)} (set PBB_BUILD to compare with pbb)` };
  const theirs = median(pairs.map((pair) => pair.theirs));
  return {
    figure: `${duration(ours)} / ${duration(theirs)} = ${(theirs / ours).toFixed(1)}`,
    met: theirs / ours >= 5,
  };
}

async function medianSeconds(instance, options, repeats) {
  // Only the times are kept, or the collector's copying of earlier results would be timed too.
  const runs = await inTurn(range(1, repeats), async () => {
    const { seconds, stats } = await timedSolve(instance, options);
    return { call: seconds, solver: stats.seconds };
  });
  const calls = runs.map((run) => run.call);
  return {
    call: median(calls),
    early: median(calls.slice(0, 10)),
    solver: median(runs.map((run) => run.solver)),
  };
}

async function timeNeh(instance, limit, repeats = 100) {
  const { call, early, solver } = await medianSeconds(instance, { solver: 'neh' }, repeats);
  const first = firstCallSeconds('solve', instance, { solver: 'neh' });
  return {
    figure: `first call ${duration(first)}, first ten ${duration(early)}, warm ${duration(call)}, of which ${duration(solver)} in the solver`,
    met: call <= limit,
  };
}

/** A process of its own, so that earlier rows do not count. */
function peakMebibytes(seconds) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { parse, solve } from 'schedlab';
    const [instance] = await parse(readFileSync(process.argv[1]));
    await solve(instance, { timeLimit: ${seconds} });
    console.log(process.resourceUsage().maxRSS / 1024);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script, sharedPath(VRF)]));
}

export default [
  {
    name: 'time to proof, ours / theirs',
    target: '5 times faster than pbb in geometric mean; aim for 10',
    run: raceToProof,
  },
  { name: 'time to proof on ta011, warm, ours / theirs', target: '5 times faster than pbb', run: warmRace },
  { name: 'every core: time to proof, one worker / two', target: '1.7 times faster', run: secondWorker },
  {
    name: 'every core: ta021 to ta030 proven at 60 s each on two workers',
    target: '9; aim for all',
    needsShared: true,
    fullOnly: true,
    async run() {
      const runs = await runTaillard(range(21, 30), () => 60, 2);
      const count = runs.filter((run) => run.proven).length;
      const times = runs.map((run) => `${run.name} ${run.proven ? duration(run.seconds) : 'open'}`);
      return { figure: `${count} of 10: ${times.join(', ')}`, met: count >= 9 };
    },
  },
  {
    name: 'every core: mean gap on 50 × 20 and 100 × 20 at 5·n·m ms on two workers',
    target: '0.25%',
    needsShared: true,
    fullOnly: true,
    async run() {
      const runs = await runTaillard([...range(51, 60), ...range(81, 90)], (n, m) => (5 * n * m) / 1000, 2);
      return { figure: gapsBySize(runs), met: meanGap(runs) <= 0.25 };
    },
  },
  {
    name: 'Taillard instances proven at 10 s each',
    target: '70 of 120',
    needsShared: true,
    async run({ quick }) {
      const runs = await runTaillard(quick ? firstOfEachSize : range(1, 120), () => (quick ? 0.5 : 10));
      const count = (some) => some.filter((run) => run.proven).length;
      if (quick) return { figure: `${count(runs)} of ${runs.length} at 0.5 s each` };
      return { figure: `${count(runs)} of 120: ${bySize(runs, count)}`, met: count(runs) >= 70 };
    },
  },
  {
    name: 'mean gap to the Taillard records at 5·n·m ms each',
    target: '0.25%',
    needsShared: true,
    async run({ quick }) {
      const runs = await runTaillard(
        quick ? firstOfEachSize : range(1, 120),
        (n, m) => ((quick ? 0.25 : 5) * n * m) / 1000,
      );
      if (quick)
        return {
          figure: `${meanGap(runs).toFixed(3)}% on ${runs.length} instances at a twentieth of the time`,
        };
      return { figure: gapsBySize(runs), met: meanGap(runs) <= 0.25 };
    },
  },
  { name: 'neh on 500 × 20', target: '10 ms', run: async () => timeNeh(await taillard(111), 0.01) },
  {
    name: 'neh on VFR800_60_1',
    target: '100 ms',
    needsShared: true,
    run: async () => timeNeh((await parse(readShared(VRF)))[0], 0.1),
  },
  {
    name: 'round trip of neh on 6 × 6 through a worker',
    target: '1 ms',
    run: async () => timeNeh(await generate('flow-shop', { size: 6, machines: 6 }), 0.001, 500),
  },
  {
    name: 'memory of auto on VFR800_60_1',
    target: '256 MiB',
    needsShared: true,
    run({ quick }) {
      const peak = peakMebibytes(quick ? 2 : 10);
      return { figure: `${Math.round(peak)} MiB for the whole Node process`, met: peak < 256 };
    },
  },
];
