// Instances with a factory's numbers: large, decimal, or spread over orders of magnitude.
import { generate } from 'schedlab';
import { inTurn, proofSummary, range, timedSolve } from './measure.mjs';

/** Seeded draws, from a Lehmer generator (Park, Miller and Stockmeyer, 1993). */
export function drawsFor(seed) {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 1_234_567_891) % modulus;
  const uniform = (low, high) => {
    state = (state * 48_271) % modulus;
    return low + ((high - low) * state) / modulus;
  };
  return {
    uniform,
    whole: (low, high) => Math.floor(uniform(low, high + 1)),
    logUniform: (low, high) => low * (high / low) ** uniform(0, 1),
  };
}

export const twoDecimals = (value) => Math.round(100 * value) / 100;

/** A row that asks the default solver to prove `instanceFor(seed)` for ten seeds, each within `limit` seconds. */
export function allProvenRow(name, limit, instanceFor) {
  return {
    name,
    target: `all proven within ${limit} s`,
    fullOnly: true,
    async run() {
      const runs = await inTurn(range(1, 10), async (seed) =>
        timedSolve(await instanceFor(seed), { timeLimit: limit }),
      );
      const { figure, allProven, worst } = proofSummary(runs);
      return { figure, met: allProven && worst <= limit };
    },
  };
}

/** A flow shop with learning, whose times and weights come from `time(draws)` and `weight(draws)`. */
export function learningShop(seed, { size, machines = 2, time, weight }) {
  const draws = drawsFor(seed);
  const job = () => ({ times: range(1, machines).map(() => time(draws)), weight: weight(draws) });
  return {
    model: 'learning-flow-shop',
    learningIndex: -0.322,
    truncation: 0.7,
    jobs: range(1, size).map(job),
  };
}

/** 40 jobs whose awards and penalties run from 0.01 to 100, evenly in logarithm. */
export async function spreadWeights(seed) {
  const shop = await generate('common-due-date', { size: 40, seed, setupRate: 0.05 });
  const { logUniform } = drawsFor(seed);
  const weights = () => ({ penalty: logUniform(0.01, 100), award: logUniform(0.01, 100) });
  return { ...shop, jobs: shop.jobs.map((job) => ({ ...job, ...weights() })) };
}

/** The least and the greatest due date, as shares of the time for all units. */
export const DUE_SHARES = { loose: [0.5, 1], middling: [0.2, 0.7], tight: [0, 0.4], scattered: [0, 1] };

/** 50 batches of 1,000 to 100,000 units. */
export function largeBatches(seed, [minDueShare, maxDueShare]) {
  const shape = { size: 50, minSize: 1000, maxSize: 100_000, learningIndex: -0.152 };
  return generate('batch-tardiness', { ...shape, minDueShare, maxDueShare, seed });
}
