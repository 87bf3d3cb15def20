import fc from 'fast-check';
import { parse, SchedlabError, serialize, toCsv, validate } from 'schedlab';
import { expect, test } from 'vitest';
import { fixture, MODELS, parseOne } from './parsing.mjs';
import { cellsOf, workbook } from './workbook.mjs';

const RUNS = { seed: 7, numRuns: 250 };

const AWKWARD = [
  ...[
    '=1+1',
    '<b>R&D</b>',
    '@x',
    '-',
    "'",
    "'=1",
    "'t",
    '',
    ' ',
    ' a ',
    '"',
    'a,b',
    'a;b',
    'a\nb',
    'a\r\nb',
    '\t',
  ],
  ...[
    '1',
    '2',
    '007',
    '1,5',
    '1.250',
    '1，2',
    '#',
    '# x',
    '//',
    'M1',
    'M2',
    'J1',
    'job',
    'name',
    'weight',
    'Total',
  ],
  ...[
    'model',
    'due',
    'batch',
    'machine',
    'note',
    'job/machine',
    'height',
    'A',
    'a',
    '工件',
    '```',
    '{',
    'sep=;',
  ],
];
const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ unit: 'binary' }),
  fc.string(),
);
const amount = fc.oneof(
  fc.nat(3),
  fc.nat(9999).map((n) => n / 1000),
  fc.double({ min: 0, max: 1e9, noNaN: true }),
);
const share = fc.nat(1000).map((n) => n / 1000);
const index = fc.nat(3000).map((n) => (0 - n) / 1000);
const listOf = (item, length) => fc.array(item, { minLength: length ?? 1, maxLength: length ?? 5 });
const recordOf = (required, optional = {}) =>
  fc.record(
    { name, ...optional, ...required },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );

const FIELDS = {
  'flow-shop': (m) => ({ jobs: listOf(recordOf({ times: listOf(amount, m) })) }),
  'learning-flow-shop': (m) => ({
    learningIndex: index,
    truncation: share,
    jobs: listOf(recordOf({ times: listOf(amount, m) }, { weight: amount })),
  }),
  'batch-tardiness': () => ({
    unitTime: amount,
    learningIndex: index,
    batches: listOf(recordOf({ size: fc.integer({ min: 1, max: 9 }), due: amount }, { weight: amount })),
  }),
  'batch-forgetting': () => ({
    transfer: fc.constantFrom('none', 'total'),
    incompressibility: share,
    batches: listOf(recordOf({ times: listOf(amount), learningIndex: index }, { batchLearningIndex: index })),
  }),
  'common-due-date': () => ({
    due: amount,
    workExponent: share.map((x) => 1 + x),
    learningIndex: index,
    setupRate: share,
    jobs: listOf(recordOf({ time: share.map((x) => 1 + x), penalty: amount, award: amount })),
  }),
};

const instancesOf = (model) =>
  fc
    .integer({ min: 1, max: model.endsWith('flow-shop') ? 4 : 1 })
    .chain((m) =>
      recordOf({ model: fc.constant(model), ...FIELDS[model](m) }, { machines: listOf(name, m) }),
    );

const PAIRS = [
  ...MODELS.flatMap((model) => [
    [model, 'json'],
    [model, 'csv'],
  ]),
  ['flow-shop', 'taillard'],
];

test.each(PAIRS)('any %s comes back unchanged from %s', async (model, format) => {
  const comesBack = async (instance) => {
    expect(await parseOne(serialize(instance, format))).toStrictEqual(instance);
  };
  await fc.assert(fc.asyncProperty(instancesOf(model), comesBack), RUNS);
});

const SAMPLES = [
  ...MODELS.flatMap((model) => [fixture(`${model}.v1.csv`), fixture(`${model}.v1.json`)]),
  '3 2\n5 4 7\n3 6 2\n# names {"jobs":["a"]}',
  '2 2\n0 5 1 3\n0 4 1 6',
  workbook(cellsOf(fixture('flow-shop.v1.csv'))),
].map((sample) => [...Buffer.from(sample)]);

test('damaged input gives a valid instance or a SchedlabError, and nothing else', async () => {
  const byte = fc.oneof(fc.constantFrom(...Buffer.from(',;\t\n "-.0[]{}e')), fc.nat(255));
  const edits = listOf(fc.tuple(fc.nat(), fc.nat(12), fc.array(byte, { maxLength: 3 })));
  const isSound = async (sample, changes) => {
    const bytes = [...sample];
    for (const [at, removed, added] of changes) bytes.splice(at % (bytes.length + 1), removed, ...added);
    const outcome = await parse(Uint8Array.from(bytes)).catch((error) => error);
    if (Array.isArray(outcome)) expect(await validate(outcome[0])).toEqual([]);
    else expect(outcome).toBeInstanceOf(SchedlabError);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...SAMPLES), edits, isSound), { ...RUNS, numRuns: 1500 });
});

test('no text in a CSV file starts a formula, and numbers stay numbers', () => {
  expect(
    toCsv([
      ['=1+1', '@a', '<b>R&D</b>', 'a,"b"'],
      [-1.5, null, 0, '-'],
    ]),
  ).toBe(`'=1+1,'@a,<b>R&D</b>,"a,""b"""\n-1.5,,0,'-\n`);
  const shop = { model: 'flow-shop', name: '+x', machines: ['@m'], jobs: [{ name: '=1+1', times: [2] }] };
  expect(serialize(shop, 'csv')).toBe("model,flow-shop\nversion,1\nname,'+x\njob,'@m\n'=1+1,2\n");
});

test.each([
  [[{ times: [Number.NaN] }], 'json', 'jobs[0].times[0]'],
  [[{ times: [1, 2] }, { times: [1] }], 'taillard', 'jobs[1].times'],
  [[], 'csv', 'jobs'],
  [[{ times: [1] }], 'xml', 'format'],
])('the jobs %j cannot be written as %s', (jobs, format, path) => {
  expect(() => serialize({ model: 'flow-shop', jobs }, format)).toThrow(expect.objectContaining({ path }));
});

test("A written table whose first job looks like a benchmark's sizes is still a table", async () => {
  const jobs = [[1, 9], [2, 9], [1], [2, 11], [2, 6], [3, 4]].map(([time, due]) => ({
    time,
    ...(due && { due }),
  }));
  const instance = { model: 'single-machine', jobs };
  expect(await parse(serialize(instance, 'csv'))).toEqual([instance]);
});
