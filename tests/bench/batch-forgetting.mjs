import { generate } from 'schedlab';
import { inTurn, proofSummary, range, timedSolve } from './measure.mjs';

/** Ten generated instances, half with partial transfer and half with total. `meets` judges their summary. */
function row({ name, target, solver, shape, timeLimit, meets, fullOnly }) {
  return {
    name,
    target,
    fullOnly,
    async run({ quick }) {
      const runs = await inTurn(range(1, quick ? 2 : 10), async (seed) => {
        const transfer = seed % 2 === 1 ? 'partial' : 'total';
        return timedSolve(await generate('batch-forgetting', { ...shape, transfer, seed }), {
          solver,
          timeLimit,
        });
      });
      const summary = proofSummary(runs);
      return { figure: summary.figure, met: meets?.(summary) };
    },
  };
}

const provenWithin = (seconds) => ({
  target: `all proven within ${seconds} s`,
  timeLimit: Math.max(seconds, 10),
  meets: ({ allProven, worst }) => allProven && worst <= seconds,
});

export default [
  { name: 'subset-dp, 17 batches', solver: 'subset-dp', shape: { size: 17 }, ...provenWithin(0.1) },
  { name: 'subset-dp, 24 batches', solver: 'subset-dp', shape: { size: 24 }, ...provenWithin(5) },
  { name: 'auto, 300 batches of 4 jobs', shape: { size: 300, minJobs: 4, maxJobs: 4 }, ...provenWithin(1) },
  { name: 'exact, 24 unequal batches', solver: 'exact', shape: { size: 24 }, ...provenWithin(5) },
  {
    name: 'exact, 40 unequal batches',
    solver: 'exact',
    shape: { size: 40 },
    ...provenWithin(60),
    target: 'further goal: all proven within 60 s',
  },
  {
    name: 'exact, 100 unequal batches',
    solver: 'exact',
    shape: { size: 100 },
    target: 'none',
    timeLimit: 60,
  },
  {
    name: 'larger: 300 unequal batches',
    shape: { size: 300 },
    ...provenWithin(5),
    timeLimit: 5,
    fullOnly: true,
  },
].map(row);
