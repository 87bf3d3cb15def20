import { evaluate, generate, SchedlabError, solve, validate } from 'schedlab';
import { expect, test } from 'vitest';

const shop = (...rows) => ({ model: 'flow-shop', jobs: rows.map((times) => ({ times })) });
const good = shop([1, 2, 3], [3, 2, 1]);
const many = (count, value) => new Array(count).fill(value);
const learning = { model: 'learning-flow-shop', learningIndex: -0.2, truncation: 0.7, jobs: good.jobs };
const tardiness = (...batches) => ({ model: 'batch-tardiness', unitTime: 1, learningIndex: 0, batches });
const partial = {
  model: 'batch-forgetting',
  transfer: 'partial',
  incompressibility: 0.5,
  batches: [{ times: [1], learningIndex: 0 }],
};

// What is wrong, the call, and the code, path and part of the message that it must give.
const REFUSALS = [
  ['no instance', () => solve(null), 'invalid-input', undefined, 'must be an object'],
  ['a misspelt model', () => solve({ ...good, model: 'flowshop' }), 'invalid-input', 'model', '"flow-shop"?'],
  [
    'a misspelt key',
    () => solve({ model: 'flow-shop', jobs: [{ time: [1] }] }),
    'invalid-input',
    'jobs[0].time',
    '"times"?',
  ],
  ['a later version', () => solve({ ...good, version: 2, extra: 1 }), 'invalid-input', 'version', 'newer'],
  ['no jobs', () => solve(shop()), 'invalid-input', 'jobs', 'empty'],
  ['no times', () => solve(shop([])), 'invalid-input', 'jobs[0].times', 'empty'],
  ['a ragged row', () => solve(shop([1, 2], [1])), 'invalid-input', 'jobs[1].times', 'first job has 2'],
  ['a negative time', () => solve(shop([1, -2])), 'invalid-input', 'jobs[0].times[1]', 'at least 0'],
  ['a time as text', () => solve(shop([1, '2'])), 'invalid-input', 'jobs[0].times[1]', 'a number'],
  ['a hole in the times', () => solve(shop(new Array(2))), 'invalid-input', 'jobs[0].times[0]', 'a number'],
  ['NaN', () => solve(shop([Number.NaN])), 'invalid-input', 'jobs[0].times[0]', 'finite'],
  ['infinity', () => solve(shop([1 / 0])), 'invalid-input', 'jobs[0].times[0]', 'finite'],
  [
    'too few machine names',
    () => solve({ ...good, machines: ['A'] }),
    'invalid-input',
    'machines',
    '3 machines',
  ],
  [
    'a positive learning index',
    () => solve({ ...learning, learningIndex: 0.3 }),
    'invalid-input',
    'learningIndex',
    'negative',
  ],
  [
    'a truncation above 1',
    () => solve({ ...learning, truncation: 2 }),
    'invalid-input',
    'truncation',
    'at most 1',
  ],
  ['half a unit', () => solve(tardiness({ size: 1.5, due: 1 })), 'invalid-input', 'batches[0].size', 'whole'],
  [
    'partial transfer without its index',
    () => solve(partial),
    'invalid-input',
    'batches[0].batchLearningIndex',
    'missing',
  ],
  ['a huge value', () => solve(shop([2e9])), 'too-large', 'jobs[0].times[0]', '1000000000'],
  ['too many jobs', () => solve(shop(...many(10_001, [1]))), 'too-large', 'jobs', '10000'],
  ['too many machines', () => solve(shop(many(1001, 1))), 'too-large', 'jobs[0].times', '1000'],
  ['too many operations', () => solve(shop(...many(1001, many(1000, 1)))), 'too-large', 'jobs', '1000000'],
  [
    'too many units',
    () => solve(tardiness(...many(2, { size: 6e6, due: 1 }))),
    'too-large',
    'batches',
    '10000000',
  ],
  ['a misspelt option', () => solve(good, { timelimit: 1 }), 'invalid-input', 'timelimit', '"timeLimit"?'],
  ['a negative time limit', () => solve(good, { timeLimit: -1 }), 'invalid-input', 'timeLimit', 'at least 0'],
  ['no workers', () => solve(good, { workers: 0 }), 'invalid-input', 'workers', 'whole number'],
  ['a misspelt solver', () => solve(good, { solver: 'nhe' }), 'invalid-input', 'solver', '"neh"?'],
  [
    'a parameter that the solver lacks',
    () => solve(good, { parameters: { x: 1 } }),
    'invalid-input',
    'parameters.x',
    'remove',
  ],
  ["another model's solver", () => solve(good, { solver: 'wedd' }), 'unsupported', 'solver', 'neh'],
  [
    'Johnson on three machines',
    () => solve(good, { solver: 'johnson' }),
    'unsupported',
    'solver',
    'two machines',
  ],
  [
    'enumerating 11 jobs',
    () => solve(shop(...many(11, [1])), { solver: 'enumerate' }),
    'unsupported',
    'solver',
    'auto',
  ],
  ['a short sequence', () => evaluate(good, [0]), 'invalid-input', 'sequence', 'not 2'],
  ['a repeated job', () => evaluate(good, [0, 0]), 'invalid-input', 'sequence[1]', 'repeats'],
  [
    'an index that would wrap round',
    () => evaluate(good, [0, 2 ** 32 + 1]),
    'invalid-input',
    'sequence[1]',
    'whole',
  ],
  ['a generator size of 0', () => generate('flow-shop', { size: 0 }), 'invalid-input', 'size', 'at least 1'],
  [
    'a huge generator size',
    () => generate('flow-shop', { size: 1e4, machines: 1e3 }),
    'too-large',
    'size',
    'operations',
  ],
  [
    'an upside-down range',
    () => generate('flow-shop', { minTime: 10 }),
    'invalid-input',
    'minTime',
    'maxTime',
  ],
];

test.each(REFUSALS)(
  'The error for %s names the place and the cause, and the next call works',
  async (_, call, code, path, cause) => {
    const error = await call().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SchedlabError);
    expect({ code: error.code, path: error.path }).toEqual({ code, path });
    expect(error.message).toContain(cause);
    expect(error.text.zh).toMatch(/\p{Script=Han}/u);
    expect((await solve(good)).objective).toBe(7);
  },
);

test('validate lists every bad cell', async () => {
  expect(await validate(good)).toEqual([]);
  const errors = await validate(shop([-1, 2], [3, Number.NaN]));
  expect(errors.map((error) => error.path)).toEqual(['jobs[0].times[0]', 'jobs[1].times[1]']);
});
