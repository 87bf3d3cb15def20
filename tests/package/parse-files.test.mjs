import { readdirSync, readFileSync } from 'node:fs';
import { generate, parse, serialize, taillard } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { MODELS, parseOne, refusalOf, timesIn } from './parsing.mjs';
import { hasShared, sharedPath } from './shared-data.mjs';
import { cellsOf, workbook } from './workbook.mjs';

const SHOP = [
  [5, 3],
  [4, 6],
  [7, 2],
];

test.each([
  '3 2\n5 4 7\n3 6 2',
  '3 2\n5\n4 7\n3 6\n2',
  'number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 1 0 0\nprocessing times :\n5 4 7\n3 6 2',
  '3 2\n0 5 1 3\n0 4 1 6\n0 7 1 2',
  ' +++++\n instance small\n +++++\nA 3x2 shop\n 3 2\n0 5 1 3\n0 4 1 6\n0 7 1 2\n +++ END +++',
  'A small shop\n3 2\n1 5 2 3\n1 4 2 6\n1 7 2 2',
])('the benchmark text %j is recognised', async (text) => {
  expect(await timesIn(text)).toEqual(SHOP);
  expect(await timesIn(text.replaceAll('\n', '\r\n'))).toEqual(SHOP);
});

test.each([
  ['3 2\n5 4 7', 1, 'row 2'],
  ['3 2\n5 4 7 1 1\n3', 2, 'row 1'],
  ['3 2\n5 4 7\n3 6 2\n8 8 8', 4, 'jobs and machines'],
  ['3 2\n5 4 7\n3 6 2\n8 x 8', 4, 'not a number'],
  ['3 2\n5 4 7\n3 -6 2', 3, 'at least 0'],
  ['{ "model": "flow-shop",\n"jobs": [{ "times": [1, 2,] }] }', 2, 'not valid at ]'],
  ['{ "model": "flow-shop",\n"jobs": [{\n"tims": [1] }] }', 3, '"times"'],
  ['{ "model": "flow-shop", "jobs": [{ "times": [1],\n"times": [2] }] }', 2, 'twice'],
  [
    '[{ "model": "flow-shop", "jobs": [{ "times": [1] }] },\n{ "model": "flow-shop", "jobs": [] }]',
    2,
    'Instance 2',
  ],
  ['{\n"version": 2, "model": "open-shop" }', 2, 'newer'],
])('%j is refused at line %s', async (text, line, cause) => {
  const error = await refusalOf(text);
  expect([error.code, error.line]).toEqual(['invalid-input', line]);
  expect(error.message).toContain(cause);
});

test('size splits a weighted tardiness file into instances', async () => {
  const text = '4 5\n1 2\n9 8\n6 7 3 3 0 1';
  expect((await parse(text, { size: 2 })).map(({ batches }) => batches)).toEqual([
    [
      { size: 4, weight: 1, due: 9 },
      { size: 5, weight: 2, due: 8 },
    ],
    [
      { size: 6, weight: 3, due: 0 },
      { size: 7, weight: 3, due: 1 },
    ],
  ]);
  expect((await refusalOf(text, { format: 'orlib-tardiness' })).path).toBe('size');
});

test.each([
  [''],
  ['job,M1\n'],
  ['[]'],
  [undefined],
  [new Uint8Array([0x50, 0x4b, 3, 4, 9, 9])],
  [new Uint8Array(9)],
])('the input %j is invalid', async (input) => {
  expect((await refusalOf(input)).code).toBe('invalid-input');
});

test('a name of millions of escapes is read', async () => {
  const instance = { model: 'flow-shop', name: '"'.repeat(5_000_000), jobs: [{ times: [1] }] };
  expect((await parseOne(JSON.stringify(instance))).name).toHaveLength(5_000_000);
});

const row = (width) => `${'7,'.repeat(width - 1)}7\n`;

test.each([
  ['21 MB of text', () => ' '.repeat(21 * 2 ** 20)],
  ['21 MB of unpacked workbook', () => workbook(' '.repeat(21 * 2 ** 20))],
  ['a workbook with one far cell', () => workbook('<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>')],
  ['10,001 jobs', () => row(2).repeat(10_001)],
  ['a million jobs', () => row(2).repeat(1_000_000)],
  ['a row of a million cells', () => row(1_000_000)],
  ['1,001 machines', () => row(1001).repeat(2)],
  ['1,010,000 operations', () => row(101).repeat(10_000)],
  ['a header that announces a billion jobs', () => '1000000000 5\n1 2 3'],
  ['a time of 1e10', () => 'M1,M2\n1e10,1'],
  ['20 million units', () => 'unitTime,1\nlearningIndex,0\nsize,due\n10000000,1\n10000000,1'],
])('%s is too large', async (_, input) => {
  expect((await refusalOf(input())).code).toBe('too-large');
});

test('1,100,000 jobs in batches are refused by their count of rows, before they are split', async () => {
  const { code, message } = await refusalOf(`batch,time,learningIndex\n${row(3).repeat(1_100_000)}`);
  expect(code).toBe('too-large');
  expect(message).toContain('more than 1000000 rows');
});

test.each(MODELS)('10,000 items of %s are read back', async (model) => {
  const instance = await generate(model, { size: 10_000 });
  expect(JSON.stringify(await parseOne(serialize(instance, 'csv')))).toBe(JSON.stringify(instance));
});

test('a workbook of 10,000 jobs is read', async () => {
  const instance = await generate('flow-shop', { size: 10_000, machines: 3 });
  expect(await parseOne(workbook(cellsOf(serialize(instance, 'csv'))))).toEqual(instance);
});

describe.skipIf(!hasShared)('the public benchmark files open', () => {
  const open = (path) => parse(readFileSync(sharedPath(`data/${path}`)));

  test("Taillard's 120, under their usual names", async () => {
    const files = readdirSync(sharedPath('data/taillard')).filter((name) => name.endsWith('.txt'));
    const shops = (await Promise.all(files.map((name) => open(`taillard/${name}`)))).flat();
    expect(new Set(shops.map(({ name }) => name)).size).toBe(120);
    expect(shops.find(({ name }) => name === 'ta011')).toEqual(await taillard(11));
  });

  test("OR-Library's 31 flow shops", async () => {
    const shops = await open('orlib/flowshop1.txt');
    expect([shops.length, shops[0].name, shops[0].jobs[0].times]).toEqual([
      31,
      'car1',
      [375, 12, 142, 245, 412],
    ]);
  });

  test.each([
    [10, 5],
    [20, 10],
    [800, 60],
  ])('VRF with %i jobs and %i machines', async (jobs, machines) => {
    const [shop] = await open(`vrf/VFR${jobs}_${machines}_1_Gap.txt`);
    expect([shop.jobs.length, shop.jobs[0].times.length]).toEqual([jobs, machines]);
  });

  test('the weighted tardiness sets', async () => {
    const [small, large] = await Promise.all([open('orlib/wt40.txt'), open('orlib/wt100.txt')]);
    expect([small.length, large.length, large[124].batches.length]).toEqual([125, 125, 100]);
    expect(small[0]).toMatchObject({ model: 'batch-tardiness', unitTime: 1, learningIndex: 0 });
    expect(small[0].batches[0]).toEqual({ size: 26, weight: 1, due: 1588 });
  });
});
