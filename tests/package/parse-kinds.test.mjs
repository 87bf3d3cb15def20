import { parse, readings } from 'schedlab';
import { expect, test } from 'vitest';
import { ASKED, READ } from './kinds.mjs';
import { briefOf, parseOne, refusalOf } from './parsing.mjs';

test.each(READ)('a file with %s is read', async (_, input, brief) => {
  expect(briefOf(await parseOne(input))).toBe(brief);
});

test.each(ASKED)('a file with %s is a question', async (_, input, option, brief) => {
  expect((await refusalOf(input)).path).toBe(option);
  const [{ instances, options, certain }] = await readings(input);
  expect([briefOf(instances[0]), certain]).toEqual([brief, false]);
  expect(await parse(input, options)).toEqual(instances);
});

test.each([
  ['job,M1,M2,Delivery\nA,5,3,20\nB,4,6,30', 'flow-shop: 5 3 due=20, 4 6 due=30'],
  ['job,Cut,Sew,Ziel\nA,5,3,20\nB,4,6,30', 'flow-shop: 5 3 due=20, 4 6 due=30'],
  ['job,M1,M2\nA,5,0\nB,4,6', 'flexible-flow-shop: 5 -, 4 6'],
  ['job,M1,M2,M3\nA,5,-1,2\nB,4,6,-1', 'flexible-flow-shop: 5 - 2, 4 6 -'],
  ['3 2\n2 4\n5 3\n14 6\n7 2', 'flexible-flow-shop copies=[2,4]: 5 3, 14 6, 7 2'],
])('%j may also mean %s', async (input, brief) => {
  const found = await readings(input);
  expect(found[0].certain).toBe(false);
  expect(found.slice(0, 5).map(({ instances }) => briefOf(instances[0]))).toContain(brief);
});

test.each([
  ['Part,Cut,Sew\nMax,5,3\nMin,4,6\nTotal Ltd,7,2', 'flow-shop: 5 3, 4 6, 7 2'],
  ['job,M1,M2\nJ1,1,2\nJ2,2,1\nJ3,3,3\nJ4,6,6', 'flow-shop: 1 2, 2 1, 3 3, 6 6'],
  [';1;2\nJ1;5;3\nJ2;4;6\nJ3;7;2', 'flow-shop: 5 3, 4 6, 7 2'],
  ['machine,Design,Build,Release\nCut,5,4,7\nSew,3,6,2', 'flow-shop: 5 3, 4 6, 7 2'],
  ['M1,M2,M3,M4\n0,2,1,3\n2,8,2,1\n8,2,2,8', 'flow-shop: 0 2 1 3, 2 8 2 1, 8 2 2 8'],
  ['job,M1,M2\nDesign,5,3\nRelease,4,6', 'flow-shop: 5 3, 4 6'],
  ['job,Setup,Weigh,Height,Delivery\nA,5,3,1,2\nB,4,6,2,1', 'flow-shop: 5 3 1 2, 4 6 2 1'],
])('%j only resembles something else', async (input, brief) => {
  expect(briefOf(await parseOne(input))).toBe(brief);
});

test('a date without a year is the one nearest to the start', async () => {
  const options = { start: '2024-12-30', unit: 'days' };
  expect(briefOf(await parseOne('job,time,due\nA,1,31-Dec\nB,2,1月2日', options))).toBe(
    'single-machine: 1 due=1, 2 due=3',
  );
});

test('a misspelt setting in a saved file is never taken for a title', async () => {
  const error = await refusalOf(
    'model,flexible-flow-shop\nversion,1\ncopys,2,2\nobjective,\njob,M1,M2\nA,5,3',
  );
  expect(error.line).toBe(3);
  expect(error.message).toContain('"copies"');
});
