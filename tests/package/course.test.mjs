import { classify, evaluate, itemsOf, learningRateOf, refusals, solve } from 'schedlab';
import { expect, test } from 'vitest';
import { LESSONS } from '../../web/src/lessons/course/index.ts';

const RULES = ['fcfs', 'spt', 'lpt', 'wspt', 'edd', 'slack', 'critical-ratio', 'mwkr', 'atc'];
const sum = (values) => values.reduce((a, b) => a + b);
const order = ({ sequence, items }) => sequence.map((item) => items[item].name).join('');
const isHard = async (instance) => expect((await classify(instance)).difficulty).toBe('hard');
const asListed = (instance) => evaluate(instance, [...itemsOf(instance).keys()]);
const lateCount = ({ items }) => items.filter(({ tardiness }) => tardiness > 0).length;
const onMachine = ({ operations }, at) =>
  operations.filter(({ machine }) => machine === at).sort((a, b) => a.start - b.start);
const misses = (result, exact) => expect(result.objective).toBeGreaterThan(exact.objective + 1e-6);
const proves = ({ status }) => expect(status).toBe('optimal');
const meets = (result, exact) => expect(result.objective).toBeCloseTo(exact.objective, 9);

/** For a published claim: its method misses the optimum, and the lesson gives both values. */
const refuted =
  (more = () => []) =>
  async (example) => {
    const [printed] = Object.values(example);
    misses(printed, example.exact);
    return [printed, example.exact, ...(await more(example))];
  };

/**
 * For each lesson: checks what its words claim, and gives every number that stands in them. It gets each example's
 * results by solver, and its `instance`. A result stands for its objective.
 */
const FACTS = {
  'first-schedule'({ fcfs, spt }) {
    proves(spt);
    return [fcfs.measures.makespan, spt.measures.makespan, fcfs, spt];
  },
  weights({ spt, wspt }) {
    proves(wspt);
    expect([order(spt).at(-1), order(wspt)[0]]).toEqual(['C', 'C']);
    return [spt, wspt];
  },
  'due-dates'({ edd }, { edd: counted, 'moore-hodgson': moore }) {
    [edd, moore].forEach(proves);
    expect(order(moore).at(-1)).toBe('B');
    return [edd, counted, moore, moore.items[1].lateness];
  },
  waiting({ edd, exact }, { 'preemptive-edd': interrupted }) {
    proves(interrupted);
    expect([order(edd)[0], order(exact)[0]]).toEqual(['A', 'B']);
    expect(interrupted.operations.map(({ item }) => item)).toEqual([0, 1, 0, 2]);
    return [edd, edd.items[1].lateness, exact, interrupted];
  },
  async 'branch-and-bound'({ edd, 'lateness-branch-and-bound': tree, instance }) {
    await isHard(instance);
    proves(tree);
    expect(order(tree)).toBe('BCAD');
    const orders = (jobs) => (jobs > 1 ? jobs * orders(jobs - 1) : 1);
    expect(Math.floor(orders(15) / 1e12)).toBe(1);
    return [orders(instance.jobs.length), 15, edd, tree, await solve({ ...instance, preemptive: true })];
  },
  setups({ spt, exact, instance }, fewer) {
    expect(order(exact)).toBe('ABC');
    return [instance.setups[0].times[0][2], spt, exact, fewer.exact];
  },
  async lpt({ lpt, multifit, instance }) {
    await isHard(instance);
    proves(multifit);
    expect(lpt.objective / multifit.objective).toBeCloseTo(4 / 3 - 1 / (3 * instance.machineCount));
    const work = sum(instance.jobs.map(({ time }) => time));
    return [work, work / 3, lpt, multifit];
  },
  preemption({ exact, instance }, { mcnaughton }) {
    proves(mcnaughton);
    return [sum(instance.jobs.map(({ time }) => time)), exact, mcnaughton];
  },
  async johnson({ johnson, instance }) {
    proves(johnson);
    const times = (machine) => instance.jobs.map(({ times }) => times[machine]);
    const bound = [sum(times(0)), Math.min(...times(1))];
    expect(sum(bound)).toBe(johnson.objective);
    return [await asListed(instance), johnson, ...bound];
  },
  async heuristics({ gupta, cds, neh, exact, instance }) {
    await isHard(instance);
    return [gupta, cds, neh, exact];
  },
  buffers(...examples) {
    expect(examples[1].exact.operations.some(({ blockedUntil }) => blockedUntil)).toBe(true);
    return examples.map(({ exact }) => exact);
  },
  async overtaking({ exact, fcfs, instance }, free) {
    misses(free.fcfs, free.exact);
    expect([0, 1, 2, 3].map((machine) => onMachine(free.exact, machine)[0].item)).toEqual([1, 1, 0, 0]);
    return [exact, fcfs, await evaluate(instance, [1, 0]), free.exact];
  },
  async 'job-shop'({ spt, mwkr, exact, instance }) {
    const refused = await refusals(instance);
    for (const solver of RULES.filter((rule) => !refused[rule]))
      misses(await solve(instance, { solver }), exact);
    const [c, b, a] = onMachine(exact, 1);
    expect([c.item, b.item, a.item]).toEqual([2, 1, 0]);
    expect(exact.operations.find(({ item, step }) => item === 0 && step === 1).end).toBeLessThan(c.end);
    return [spt, mwkr, exact, c.end, b.start];
  },
  bottleneck({ mwkr, 'shifting-bottleneck': shifting, exact }) {
    meets(shifting, exact);
    return [mwkr, shifting];
  },
  'open-shop'({ lapt, instance }, { johnson }) {
    proves(lapt);
    return [johnson, lapt, sum(instance.jobs.map(({ times }) => times[0]))];
  },
  learning({ lpt, spt, exact, instance }, plain) {
    meets(spt, exact);
    const { index } = instance.learning;
    const percent = (share) => Math.round(100 * share);
    const [, second, , fourth] = spt.operations.map(
      ({ start, end, normalTime }) => (end - start) / normalTime,
    );
    const curve = [learningRateOf(index), second, fourth].map(percent);
    return [...curve, String(index), plain.lpt, plain.spt, lpt, spt];
  },
  'learning-weights'({ wspt, exact }, plain) {
    proves(plain.wspt);
    expect([plain.wspt, wspt, exact].map(order)).toEqual(['BAC', 'BAC', 'ABC']);
    return [wspt, exact];
  },
  'learning-due-dates'({ edd, exact }, plain) {
    proves(plain.edd);
    expect([order(edd)[0], order(exact)[0]]).toEqual(['B', 'A']);
    expect(exact.items[1].completion).toBeLessThan(edd.items[1].completion);
    return [edd, exact];
  },
  'flow-shop'({ palmer, 'tang-huang': tang, exact }) {
    expect([palmer.status, tang.status]).toEqual(['feasible', 'feasible']);
    return [palmer, tang, exact];
  },
  'learning-flow-shop'({ 'wang-heuristic': wang, exact }) {
    const without = ({ sequence }) => sequence.filter((job) => job !== 6);
    expect(without(wang)).toEqual(without(exact));
    const printedErrors = [13, 21];
    return [wang, exact, Math.round(100 * (wang.objective / exact.objective - 1)), ...printedErrors];
  },
  'batch-tardiness'({ wspt, edd, 'hu-annealing': annealing, exact, instance }) {
    meets(annealing, exact);
    expect([lateCount(edd), annealing.status]).toEqual([instance.batches.length, 'feasible']);
    const last = exact.sequence.slice(-2).map((batch) => instance.batches[batch].size);
    expect(last.sort()).toEqual([80, 86]);
    return [wspt, edd, exact];
  },
  'batch-forgetting'({ 'algorithm-a': a, 'algorithm-b': b }) {
    proves(b);
    return [a, b];
  },
  'common-due-date'({ 'yu-heuristic': heuristic, exact }) {
    expect(exact.sequence).toEqual([0, 1, 2, 3]);
    const printed = [-142.6, -128.2];
    return [...printed, exact, heuristic];
  },
  'algorithm-a': refuted(({ 'weighted-spt': mended }) => [mended]),
  corollary: refuted(({ 'algorithm-b': b }) => [b]),
  'algorithm-b': refuted(),
  pruning: refuted(({ exact, instance }) => {
    expect(instance.jobs[exact.sequence[0]]).toMatchObject({ time: 2, award: 1 });
    return [];
  }),
  'theorem-2': refuted(({ 'wspt-award': rule, instance }) => {
    expect(lateCount(rule)).toBe(1);
    const theorem = 2;
    return [theorem, sum(instance.jobs.map(({ time }) => time)), instance.due];
  }),
};

/** The numbers in a text, but for the years of its citations. */
const numbersIn = (text) =>
  new Set(
    text
      .replace(/\b(19|20)\d\d[)）]/g, '')
      .match(/−?\d+(\.\d+)?/g)
      ?.map((number) => number.replace('−', '-')),
  );

const written = (fact) =>
  typeof fact === 'string' ? fact : String(Number((fact.objective ?? fact).toFixed(2)));

test.each(LESSONS)('the lesson $id says what the solvers find, in each language', async (lesson) => {
  const examples = [];
  for (const { instance, solvers } of lesson.examples) {
    const results = {};
    for (const solver of [...solvers, 'exact']) results[solver] = await solve(instance, { solver });
    proves(results.exact);
    examples.push({ ...results, instance });
  }
  const facts = new Set((await FACTS[lesson.id](...examples)).map(written));
  const words = [lesson.title, ...lesson.text, lesson.moral, lesson.task];
  for (const language of Object.keys(lesson.title))
    expect(numbersIn(words.map((text) => text[language]).join(' ')), language).toEqual(facts);
  expect(lesson.names?.length ?? 1).toBe(lesson.examples.length);
});

test('no lesson has gone, and no two share an id', () => {
  expect(LESSONS.map(({ id }) => id).sort()).toEqual(Object.keys(FACTS).sort());
});
