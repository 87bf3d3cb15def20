import { generate } from 'schedlab';
import { load } from 'schedlab/core';
import { duration, inTurn, median, proofSummary, range, timedSolve } from './measure.mjs';
import { POLYNOMIAL_CASES } from './polynomial-cases.mjs';
import { peakMebibytes } from './records.mjs';

const RULES = ['fcfs', 'spt', 'lpt', 'wspt', 'edd', 'slack', 'critical-ratio', 'mwkr', 'atc'];
const OBJECTIVES = [
  'makespan',
  'total-completion',
  'weighted-completion',
  'max-lateness',
  'total-tardiness',
  'weighted-tardiness',
  'late-jobs',
  'weighted-late-jobs',
];

/** For each model, its classroom size and the variants of its layout. */
const CLASSROOMS = {
  'single-machine': [{ size: 10 }],
  'flow-shop': ['unlimited', 'blocking', 'no-wait'].map((buffers) => ({ size: 10, machines: 5, buffers })),
  'parallel-machines': [
    { size: 10, machines: 2 },
    { size: 10, machines: 4 },
    { size: 10, machines: 3, speeds: 'unrelated' },
  ],
  'flexible-flow-shop': [1, 2, 3].map((copies) => ({ size: 5, machines: 4, copies })),
  'job-shop': [{}, { copies: 2 }, { flexibility: 2 }].map((more) => ({ size: 5, machines: 4, ...more })),
  'open-shop': [{ size: 5, machines: 4 }],
};
const MODELS = Object.keys(CLASSROOMS);

/** One of the 16 mixes of release dates, setups, learning and precedence, by the bits of `mix`. */
function features(model, mix, seed) {
  return {
    ...(mix & 1 && { releaseSpread: 0.5 }),
    ...(mix & 2 && { maxSetup: 49 }),
    ...(mix & 4 && { learningIndex: -0.2, learningCurve: ['position', 'dejong', 'work'][seed % 3] }),
    ...(mix & 8 && model !== 'flow-shop' && { precedence: 0.2 }),
  };
}

const sized = (model, size, machines) => (model === 'single-machine' ? { size } : { size, machines });

function classroomRow(model) {
  return {
    name: `${model} of classroom size, 8 objectives by 16 mixes of features`,
    target: 'nine in ten proven within 1 s',
    async run({ quick }) {
      const seeds = range(0, 127).filter((seed) => !quick || seed % 9 === 0);
      const runs = await inTurn(seeds, async (seed) => {
        const variants = CLASSROOMS[model];
        const instance = await generate(model, {
          ...variants[Math.floor(seed / 3) % variants.length],
          ...features(model, seed >> 3, seed),
          objective: OBJECTIVES[seed % 8],
          seed,
        });
        return timedSolve(instance, { timeLimit: 1 });
      });
      const proven = runs.filter((run) => run.proven && run.seconds <= 1).length;
      return { figure: proofSummary(runs).figure, met: proven >= 0.9 * runs.length };
    },
  };
}

function dispatchRow(model) {
  return {
    name: `slowest dispatching rule on ${model}, 100 and 1,000 jobs${model === 'single-machine' ? '' : ' by 100 machines'}`,
    target: '1 s, and about linear',
    async run({ quick }) {
      const [small, large] = await inTurn([100, 1000], async (size) => {
        const instance = await generate(model, {
          ...sized(model, size, 100),
          objective: 'weighted-tardiness',
        });
        const times = await inTurn(quick ? ['spt', 'atc'] : RULES, async (solver) =>
          median(
            await inTurn(
              range(1, quick ? 1 : 3),
              async () => (await timedSolve(instance, { solver })).seconds,
            ),
          ),
        );
        return Math.max(...times);
      });
      return { figure: `${duration(small)} and ${duration(large)}`, met: large <= 1 && large < 20 * small };
    },
  };
}

function polynomialRow(name, ids, size) {
  return {
    name,
    target: '1 s, with the theorem named',
    async run() {
      const core = await load();
      const runs = await inTurn(ids, async (id) => {
        const { seconds, proof } = await timedSolve(POLYNOMIAL_CASES[id](core.generate, size));
        return { id, seconds, named: proof?.id === id };
      });
      const slowest = runs.reduce((worst, run) => (run.seconds > worst.seconds ? run : worst));
      return {
        figure: `${duration(slowest.seconds)} at worst (${slowest.id})`,
        met: slowest.seconds <= 1 && runs.every((run) => run.named),
      };
    },
  };
}

/** The plain makespan and a shop full of features go to different engines. */
async function peakOfAuto(model, timeLimit) {
  const kinds = [{}, { ...features(model, 7, 0), objective: 'weighted-tardiness' }];
  const instances = await inTurn(kinds, (kind) => generate(model, { ...sized(model, 100, 20), ...kind }));
  return Math.max(...instances.map((instance) => peakMebibytes(instance, timeLimit)));
}

export default [
  ...MODELS.map(dispatchRow),
  polynomialRow(
    'auto on each polynomial case but assignment, 10,000 jobs',
    Object.keys(POLYNOMIAL_CASES).filter((id) => id !== 'assignment'),
    10_000,
  ),
  polynomialRow('auto on total completion time, 500 jobs by 10 unrelated machines', ['assignment'], 500),
  ...MODELS.map(classroomRow),
  {
    name: 'memory of auto on 100 by 20 for 10 s, the most over the six models',
    target: '256 MiB',
    async run({ quick }) {
      const peak = Math.max(...(await inTurn(MODELS, (model) => peakOfAuto(model, quick ? 0.5 : 10))));
      return { figure: `${Math.round(peak)} MiB for the whole Node process`, met: peak < 256 };
    },
  },
];
