import { generate } from 'schedlab';
import { inTurn, proofSummary, range, timedSolve } from './measure.mjs';
import { allProvenRow, learningShop, twoDecimals } from './untidy.mjs';

const LEARNING = [-0.2, -0.4, -0.6];

/** Seeds 1 to `seeds` of the paper's generator, spread over its three learning indices. */
function proofs({
  prefix = '',
  size,
  limit,
  target,
  meets,
  seeds = 10,
  quickSeeds = 0,
  solver = 'exact',
  ...shape
}) {
  const details = Object.entries(shape).map(([name, value]) => `, ${name} ${value}`);
  return {
    name: `${prefix}${solver} on ${size} jobs${details.join('')}, cut at ${limit} s`,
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

const untidy = (name, shape) => allProvenRow(`untidy: ${name}`, 10, (seed) => learningShop(seed, shape));

const fiveMachines = {
  name: 'untidy: 35 jobs on five machines, cut at 10 s',
  target: 'a certified gap of at most 1.5%',
  fullOnly: true,
  async run() {
    const runs = await inTurn(range(1, 10), async (seed) => {
      const shape = { size: 35, machines: 5, learningIndex: -0.322, seed };
      return timedSolve(await generate('learning-flow-shop', shape), { timeLimit: 10 });
    });
    const { figure, gap } = proofSummary(runs);
    return { figure, met: gap <= 1.5 };
  },
};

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
  proofs({
    prefix: 'larger: ',
    size: 100,
    limit: 60,
    target: 'median 8 s, and a certified gap of at most 1%',
    meets: ({ gap, median }) => gap <= 1 && median <= 8,
  }),
  proofs({
    size: 100,
    limit: 460,
    target: 'all proven, as the paper claims for its own method',
    meets: ({ allProven }) => allProven,
  }),
  proofs({ size: 50, limit: 60, seeds: 3, truncation: 0 }),
  proofs({ size: 25, limit: 20, seeds: 3, machines: 5 }),
  proofs({ size: 14, limit: 20, seeds: 3, solver: 'wang-branch-and-bound' }),
  untidy('50 jobs with times from 60 to 36,000', {
    size: 50,
    time: ({ logUniform }) => Math.round(logUniform(60, 36_000)),
    weight: ({ whole }) => whole(1, 10),
  }),
  untidy('50 jobs with decimal weights', {
    size: 50,
    time: ({ whole }) => whole(1, 100),
    weight: ({ uniform }) => twoDecimals(uniform(0.5, 1.5)),
  }),
  untidy('40 jobs with times from 95 to 105', {
    size: 40,
    time: ({ uniform }) => twoDecimals(uniform(95, 105)),
    weight: () => 1,
  }),
  fiveMachines,
  proofs({
    prefix: 'larger: ',
    size: 150,
    limit: 120,
    seeds: 3,
    target: 'aim: all proven',
    meets: ({ allProven }) => allProven,
  }),
];
