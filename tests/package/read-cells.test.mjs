import { readCells } from 'schedlab';
import { expect, test } from 'vitest';

const shown = ({ rows }) => rows.map((cells) => cells.join('|')).join('/');

test.each([
  ['"Shirt\nblue"\t8\t7\r\n', 'Shirt\nblue|8|7', true],
  ['1\u202f250', '1250', false],
  ['1\u202f250 7', '1250|7', false],
  ['1,5\n\n2,25', '1.5//2.25', false],
  ['8 7\n5 4 ', '8|7/5|4', false],
  ['1,250\t3', '1,250|3', false],
  ['1,250\t3,5\t80%', '1.25|3.5|80%', false],
  ['5" pipe\t3\n"a" b\t4', '5" pipe|3/"a" b|4', true],
])('the paste %j gives the cells %j', (text, cells, hasNames) => {
  const read = readCells(text);
  expect([shown(read), read.hasNames, read.headings]).toEqual([cells, hasNames, undefined]);
});

test('a pasted header is set apart, with what its headings mean', () => {
  const read = readCells('Job\tCut\tDue date\n007\t8\t9');
  expect([shown(read), read.hasNames]).toEqual(['007|8|9', true]);
  expect(read.headings.map(({ meaning }) => meaning)).toEqual(['name', undefined, 'due']);
});

test('names with spaces stay whole where only tabs separate', () => {
  expect(shown(readCells('Blue shirt\nRed coat', { tabsOnly: true }))).toBe('Blue shirt/Red coat');
});
