import { generate } from 'schedlab';
import { inTurn, proofSummary, range, timedSolve } from './measure.mjs';

const LEARNING = [-0.2, -0.4, -0.6];

/** Seeds 1 to `seeds` of the paper's generator, spread over its three learning indices. */
function proofs({ size, limit, target, meets, seeds = 10, quickSeeds = 0, solver = 'exact', ...shape }) {
  const details = Object.entries(shape).map(([name, value]) => `, ${name} ${value}`);
  return {
    name: `${solver} on ${size} jobs${details.join('')}, cut at ${limit} s`,
    target: target ?? 'none',
    fullOnly: quickSeeds === 0,
    async run({ quick }) {
      const runs = await inTurn(range(1, quick ? quickSeeds : seeds), async (seed) => {
        const learningIndex = LEARNING[(seed - 1) % LEARNING.length];
        const instance = await generate('learning-flow-shop', { size, seed, learningIndex, ...shape });
        return timedSolve(instance, { solver, timeLimit: limit });
      });
      const summary = proofSummary(runs);
      return { figure: summary.figure, met: quick ? undefined : meets?.(summary) };
    },
  };
}

export default [
  proofs({
    size: 30,
    limit: 60,
    quickSeeds: 3,
    target: 'all proven, median 2 s',
    meets: ({ allProven, median }) => allProven && median <= 2,
  }),
  proofs({
    size: 50,
    limit: 60,
    quickSeeds: 2,
    target: 'all proven within 60 s, median 15 s',
    meets: ({ allProven, median, worst }) => allProven && worst <= 60 && median <= 15,
  }),
  proofs({ size: 100, limit: 60, target: 'a certified gap of at most 1%', meets: ({ gap }) => gap <= 1 }),
  proofs({
    size: 100,
    limit: 460,
    target: 'all proven, as the paper claims for its own method',
    meets: ({ allProven }) => allProven,
  }),
  proofs({ size: 50, limit: 60, seeds: 3, truncation: 0 }),
  proofs({ size: 25, limit: 20, seeds: 3, machines: 5 }),
  proofs({ size: 14, limit: 20, seeds: 3, solver: 'wang-branch-and-bound' }),
];
