import { generate, parse } from 'schedlab';
import { readShared } from '../package/shared-data.mjs';
import { duration, inTurn, mean, proofSummary, range, timedSolve } from './measure.mjs';
import { allProvenRow, DUE_SHARES, largeBatches } from './untidy.mjs';

const RECORDS = { 40: 'wtopt40.txt', 100: 'wtbest100b.txt' };
const LEARNING = [-0.01, -0.322];

/** Solves every `stride`-th instance of a set, and stops the benchmark if a bound contradicts a record. */
async function runLibrary(size, stride, options) {
  const instances = await parse(readShared(`data/orlib/wt${size}.txt`), { format: 'orlib-tardiness', size });
  const records = readShared(`data/orlib/${RECORDS[size]}`).trim().split(/\s+/).map(Number);
  const picked = range(0, instances.length - 1).filter((index) => index % stride === 0);
  return inTurn(picked, async (index) => {
    const run = await timedSolve(instances[index], options);
    if (run.lowerBound > records[index]) {
      throw new Error(`wt${size} ${index + 1}: the bound ${run.lowerBound} is above ${records[index]}`);
    }
    return { ...run, atRecord: run.objective === records[index] };
  });
}

const countAtRecord = (runs) => runs.filter((run) => run.atRecord).length;

function libraryProofs(size, limit, quickStride) {
  return {
    name: `exact on wt${size}`,
    target: `all 125 proven at their published values, each within ${limit} s`,
    needsShared: true,
    async run({ quick }) {
      const runs = await runLibrary(size, quick ? quickStride : 1, { solver: 'exact', timeLimit: limit });
      const { figure, allProven, worst } = proofSummary(runs);
      const met = allProven && worst <= limit && countAtRecord(runs) === runs.length;
      return {
        figure: `${figure}; ${countAtRecord(runs)} at the published value`,
        met: quick ? undefined : met,
      };
    },
  };
}

function generatedProofs(size, limit, { beyondTargets = false } = {}) {
  return {
    name: `exact on ${size} batches, a = ${LEARNING.join(' and ')}`,
    target: beyondTargets ? `none; cut at ${limit} s` : `all within ${limit} s`,
    fullOnly: beyondTargets,
    async run({ quick }) {
      const seeds = range(1, quick ? 1 : beyondTargets ? 3 : 10);
      const options = LEARNING.flatMap((learningIndex) =>
        seeds.map((seed) => ({ size, seed, learningIndex })),
      );
      const runs = await inTurn(options, async (each) =>
        timedSolve(await generate('batch-tardiness', each), { solver: 'exact', timeLimit: limit }),
      );
      const { figure, allProven, worst } = proofSummary(runs);
      return { figure, met: quick || beyondTargets ? undefined : allProven && worst <= limit };
    },
  };
}

function plainTable(size, limit) {
  return {
    name: `subset-dp on ${size} batches`,
    target: `${limit} s`,
    async run({ quick }) {
      const runs = await inTurn(range(1, quick ? 1 : 10), async (seed) =>
        timedSolve(await generate('batch-tardiness', { size, seed }), { solver: 'subset-dp', timeLimit: 60 }),
      );
      const { figure, allProven, worst } = proofSummary(runs);
      return { figure, met: allProven && worst < limit };
    },
  };
}

/** The annealing's defaults are the strongest of the paper's four settings. */
async function gainOverAnnealing(seed) {
  const instance = await generate('batch-tardiness', { size: 1000, seed });
  const ours = await timedSolve(instance, { solver: 'search', timeLimit: 2 });
  const theirs = await timedSolve(instance, { solver: 'hu-annealing', timeLimit: 60 });
  return { gain: 100 * (1 - ours.objective / theirs.objective), seconds: theirs.seconds };
}

export default [
  plainTable(17, 0.1),
  plainTable(24, 5),
  libraryProofs(40, 5, 6),
  generatedProofs(50, 10),
  libraryProofs(100, 60, 31),
  generatedProofs(100, 60),
  generatedProofs(200, 60, { beyondTargets: true }),
  ...LEARNING.map((learningIndex) =>
    allProvenRow(`larger: 300 batches, a = ${learningIndex}`, 10, (seed) =>
      generate('batch-tardiness', { size: 300, seed, learningIndex }),
    ),
  ),
  ...Object.entries(DUE_SHARES).map(([kind, shares]) =>
    allProvenRow(`untidy: 50 batches of 1,000 to 100,000 units, ${kind} due dates`, 10, (seed) =>
      largeBatches(seed, shares),
    ),
  ),
  {
    name: 'search on wt100 at 1 s each',
    target: 'the best known value on 120 of 125',
    needsShared: true,
    async run({ quick }) {
      const runs = await runLibrary(100, quick ? 41 : 1, { solver: 'search', timeLimit: 1 });
      const hits = countAtRecord(runs);
      return { figure: `${hits} of ${runs.length}`, met: quick ? undefined : hits >= 120 };
    },
  },
  {
    name: 'search for 2 s on 1,000 batches',
    target: 'better than hu-annealing at its strongest setting',
    async run({ quick }) {
      const runs = await inTurn(range(1, quick ? 1 : 10), gainOverAnnealing);
      const gains = runs.map((run) => run.gain);
      const least = Math.min(...gains);
      const annealing = duration(mean(runs.map((run) => run.seconds)));
      return {
        figure: `${mean(gains).toFixed(1)}% less tardiness, at least ${least.toFixed(1)}%; the annealing takes ${annealing}`,
        met: least > 0,
      };
    },
  },
];
