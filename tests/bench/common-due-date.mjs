import { generate } from 'schedlab';
import { duration, inTurn, proofSummary, range, timedSolve } from './measure.mjs';
import { allProvenRow, spreadWeights } from './untidy.mjs';

/** `exact` on ten generated instances. `meets` judges their summary. */
function proofRow(size, target, timeLimit, meets, { shape = {}, fullOnly } = {}) {
  const variant = Object.entries(shape).map(([name, value]) => `, ${name} ${value}`);
  return {
    name: `exact, ${size} jobs${variant.join('')}`,
    target,
    fullOnly,
    async run({ quick }) {
      const runs = await inTurn(range(1, quick ? 2 : 10), async (seed) =>
        timedSolve(await generate('common-due-date', { size, seed, ...shape }), {
          solver: 'exact',
          timeLimit,
        }),
      );
      const summary = proofSummary(runs);
      return { figure: summary.figure, met: meets?.(summary) };
    },
  };
}

/** One instance for each theorem. Weights that fall as the times rise are agreeable. */
async function theoremCases(size) {
  const base = await generate('common-due-date', { size, seed: 1 });
  const withJobs = (change, due = base.due) => ({
    ...base,
    due,
    jobs: base.jobs.map((job) => ({ ...job, ...change(101 - job.time) })),
  });
  return [
    withJobs((weight) => ({ penalty: weight }), 0.5),
    withJobs((weight) => ({ award: weight }), 1e9),
    withJobs((weight) => ({ penalty: weight, award: weight })),
    withJobs(() => ({ penalty: 3, award: 2 })),
  ];
}

export default [
  {
    name: 'auto, a case of each theorem with 2,000 jobs',
    target: 'each proven within 1 s',
    async run() {
      const runs = await inTurn(await theoremCases(2000), (instance) => timedSolve(instance));
      return {
        figure: runs.map((run) => `${run.proof?.id ?? 'no proof'} ${duration(run.seconds)}`).join(', '),
        met: runs.every((run, at) => run.proof?.id === `theorem-${at + 1}` && run.seconds < 1),
      };
    },
  },
  proofRow(20, 'all proven within 5 s', 5, ({ allProven, worst }) => allProven && worst <= 5),
  proofRow(25, 'proven in a median of 30 s', 60, ({ median }) => median <= 30),
  proofRow(40, 'further goal: all proven within 60 s', 60, ({ allProven }) => allProven),
  proofRow(40, 'none', 60, undefined, { shape: { tightness: 1 }, fullOnly: true }),
  proofRow(40, 'none', 60, undefined, { shape: { workExponent: 2 }, fullOnly: true }),
  proofRow(50, 'none', 60, undefined, { fullOnly: true }),
  allProvenRow('untidy: 40 jobs, weights from 0.01 to 100', 10, spreadWeights),
  allProvenRow('larger: 80 jobs', 60, (seed) => generate('common-due-date', { size: 80, seed })),
];
