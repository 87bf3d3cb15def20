import { catalog, evaluate, ganttSvg, generate, parse, refusals, serialize, solve } from 'schedlab';
import { duration, firstCallSeconds, inTurn, median, range, timed } from './measure.mjs';

const models = await catalog();
const CALLS = { parse, evaluate, ganttSvg };

const FEATURES = {
  objective: 'weighted-tardiness',
  releaseSpread: 0.5,
  maxSetup: 20,
  families: 50,
  learningIndex: -0.1,
};

/** Generator options that fill each limit, for a solver that takes `size` items. */
const LARGEST = {
  'flow-shop': (size) => [
    ...LARGEST['learning-flow-shop'](size),
    { size, machines: 100, buffers: 'blocking', ...FEATURES },
  ],
  'learning-flow-shop': (size) => [
    { size, machines: 2 },
    { size, machines: 100 },
    { size: Math.min(size, 1000), machines: 1000 },
  ],
  'batch-tardiness': (size) => [
    { size },
    { size, minSize: Math.floor(1e7 / size), maxSize: Math.floor(1e7 / size) },
  ],
  'batch-forgetting': (size) =>
    ['none', 'partial', 'total'].flatMap((transfer) => [
      { size, transfer },
      { size, transfer, minJobs: Math.floor(1e6 / size), maxJobs: Math.floor(1e6 / size) },
    ]),
  'common-due-date': (size) => [{ size }],
  'single-machine': (size) => [
    { size, objective: 'weighted-tardiness' },
    { size, ...FEATURES },
  ],
  'parallel-machines': (size) => [
    { size, machines: 1000 },
    { size, machines: 100, speeds: 'unrelated', ...FEATURES },
  ],
  'flexible-flow-shop': (size) => [
    { size, machines: 100, copies: 10 },
    { size, machines: 100, ...FEATURES },
  ],
  'job-shop': (size) => [
    { size, machines: 100 },
    { size, machines: 25, flexibility: 4, ...FEATURES },
  ],
  'open-shop': (size) => [
    { size, machines: 100 },
    { size: Math.min(size, 1000), machines: 1000, ...FEATURES },
  ],
};

/** The highest value of `measure` over every solver at the largest sizes that it accepts. */
async function worstOverSolvers(measure) {
  let worst = { seconds: -Infinity };
  for (const model of models) {
    for (const size of new Set(model.solvers.map((solver) => solver.sizeLimit))) {
      for (const options of LARGEST[model.id](size)) {
        const instance = await generate(model.id, options);
        const refused = await refusals(instance);
        for (const { id } of model.solvers.filter(
          ({ id, sizeLimit }) => sizeLimit === size && !refused[id],
        )) {
          // The limit runs from when a worker is up.
          await solve(await generate('flow-shop', { size: 1 }));
          const seconds = await measure(instance, id);
          const run = `${model.id} ${id} ${JSON.stringify(options)}`;
          if (process.env.VERBOSE) console.error(seconds.toFixed(3), run);
          if (seconds > worst.seconds) worst = { seconds, run };
        }
      }
    }
  }
  return worst;
}

async function overrun(instance, solver) {
  return (await timed(() => solve(instance, { solver, timeLimit: 1 }))).seconds - 1;
}

async function abortDelay(instance, solver) {
  const controller = new AbortController();
  let abortedAt;
  const onProgress = () => {
    abortedAt ??= performance.now();
    controller.abort();
  };
  await solve(instance, { solver, signal: controller.signal, onProgress });
  return (performance.now() - abortedAt) / 1000;
}

function worstRow(name, limit, measure) {
  return {
    name,
    target: duration(limit),
    fullOnly: true,
    async run() {
      const { seconds, run } = await worstOverSolvers(measure);
      return { figure: `${duration(seconds)} at worst (${run})`, met: seconds <= limit };
    },
  };
}

/** `argumentsFor` turns an instance into the arguments of the package's function `call`. */
function growthRow(name, call, argumentsFor) {
  return {
    name: `${name} 1,000 and 10,000 jobs on 20 machines`,
    target: 'about linear',
    async run({ quick }) {
      const [small, large] = await inTurn([1000, 10_000], async (size) => {
        const args = await argumentsFor(await generate('flow-shop', { size, machines: 20 }));
        const calls = await inTurn(
          range(1, 5),
          async () => (await timed(() => CALLS[call](...args))).seconds,
        );
        return { warm: median(calls), first: quick ? undefined : firstCallSeconds(call, ...args) };
      });
      const both = (kind) => `${duration(small[kind])} and ${duration(large[kind])}`;
      const figure = quick ? `warm ${both('warm')}` : `first call ${both('first')}, warm ${both('warm')}`;
      return { figure, met: large.warm < 20 * small.warm };
    },
  };
}

const inputOrder = (instance) => range(0, instance.jobs.length - 1);

export default [
  worstRow('overrun of a 1 s time limit, every solver at its largest sizes', 0.2, overrun),
  worstRow('delay of an abort, every solver at its largest sizes', 0.2, abortDelay),
  growthRow('parse CSV of', 'parse', (instance) => [serialize(instance, 'csv')]),
  growthRow('evaluate', 'evaluate', (instance) => [instance, inputOrder(instance)]),
  growthRow('draw', 'ganttSvg', async (instance) => [await evaluate(instance, inputOrder(instance))]),
  {
    name: 'refuse a million jobs, as an object and as CSV',
    target: '1 s',
    async run() {
      const jobs = range(1, 1e6).map(() => ({ times: [1, 2, 3] }));
      const calls = [() => solve({ model: 'flow-shop', jobs }), () => parse('1,2,3\n'.repeat(1e6))];
      const runs = await inTurn(calls, (call) => timed(() => call().catch((error) => error.code)));
      return {
        figure: runs.map((run) => `${run.value} in ${duration(run.seconds)}`).join(', '),
        met: runs.every((run) => run.value === 'too-large' && run.seconds <= 1),
      };
    },
  },
];
