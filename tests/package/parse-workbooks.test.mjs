import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { preview, readings, toXlsx } from 'schedlab';
import { expect, test } from 'vitest';
import { briefOf, parseOne, refusalOf } from './parsing.mjs';
import { cellsOf, workbook } from './workbook.mjs';

const SHEET = 'xl/worksheets/sheet1.xml';

/** The workbook with some of its parts rewritten or added. */
function edited(bytes, changes) {
  const parts = unzipSync(bytes);
  for (const [path, change] of Object.entries(changes))
    parts[path] = strToU8(change(parts[path] ? strFromU8(parts[path]) : ''));
  return zipSync(parts);
}

const withSheet = (csv, change) => edited(workbook(cellsOf(csv)), { [SHEET]: change });
const withCell = (csv, address, cell) =>
  withSheet(csv, (xml) => xml.replace(new RegExp(`<c r="${address}".*?</c>`), cell));
const merging =
  (...ranges) =>
  (xml) =>
    xml.replace(
      '</worksheet>',
      `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>$&`,
    );
const briefIn = async (input, options) => briefOf(await parseOne(input, options));

const TABLE = 'job,M1,M2\nA,5,3\nB,4,6';
const SHOP = 'flow-shop: 5 3, 4 6';

test('a merged value holds for all its cells, and a merged title stays one', async () => {
  const csv = 'Plan,,\njob,time,weight\nA,7,5\nB,8,\nC,9,';
  expect(await briefIn(withSheet(csv, merging('A1:C1', 'C3:C5')))).toBe(
    'single-machine: 7 weight=5, 8 weight=5, 9 weight=5',
  );
});

test('merged headings over two rows make one header', async () => {
  const csv = 'Job,Processing time,,Due date\n,Cut,Sew,\nA,5,3,20\nB,4,6,30';
  expect(await briefIn(withSheet(csv, merging('A1:A2', 'B1:C1', 'D1:D2')))).toBe(
    'flow-shop: 5 3 due=20, 4 6 due=30',
  );
});

test.each([
  '<f>B2+1</f>',
  '<f t="shared" si="0"/>',
  '<f t="shared" si="0"></f><v></v>',
  '<f t="array" ref="C3">B2*2</f><v/>',
])('the formula %s has no saved value, and is no blank weight', async (formula) => {
  const error = await refusalOf(withCell('job,time,weight\nA,7,5\nB,8,2', 'C3', `<c r="C3">${formula}</c>`));
  expect([error.line, error.column]).toEqual([3, 3]);
  expect(error.message).toContain('no saved value');
});

test('a formula gives its saved value', async () => {
  expect(await briefIn(withCell(TABLE, 'C3', '<c r="C3"><f t="shared" si="0"/><v>6</v></c>'))).toBe(SHOP);
});

test('rows and cells need no addresses', async () => {
  expect(await briefIn(withSheet(TABLE, (xml) => xml.replace(/ r="\w+"/g, '')))).toBe(SHOP);
});

test('a chart sheet does no harm', async () => {
  const relation = '<Relationship Id="c" Type="x/chartsheet" Target="chartsheets/sheet1.xml"/>';
  const bytes = edited(workbook(cellsOf(TABLE)), {
    'xl/workbook.xml': (xml) => xml.replace('<sheets>', '$&<sheet name="Chart" sheetId="9" r:id="c"/>'),
    'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</Relationships>', `${relation}$&`),
    'xl/chartsheets/sheet1.xml': () => '<chartsheet/>',
  });
  expect(await briefIn(bytes)).toBe(SHOP);
  expect((await preview(bytes)).sheets).toEqual(['Sheet1']);
});

test.each([
  ['a far cell', '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'],
  ['a formula without a value', '<row r="1"><c r="A1"><f>1+1</f></c></row>'],
])('%s on another sheet does no harm, before or after the table', async (_, other) => {
  expect(await briefIn(workbook(cellsOf(TABLE), other))).toBe(SHOP);
  expect(await briefIn(workbook(other, cellsOf(TABLE)))).toBe(SHOP);
});

function withFormat(csv, address, value, format) {
  const [id, codes] =
    typeof format === 'number'
      ? [format, '']
      : [164, `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>`];
  return edited(withCell(csv, address, `<c r="${address}" s="1"><v>${value}</v></c>`), {
    'xl/styles.xml': () =>
      `<styleSheet>${codes}<cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
  });
}

test.each([
  [20, 8 / 1440, 8],
  [21, 90 / 1440, 90],
  [46, 1.5, 2160],
  ['[h]:mm', 26 / 24, 1560],
  ['0.0 &quot;h&quot;', 2.5, 2.5],
])('in the format %s, %d is %d', async (format, value, minutes) => {
  expect(await briefIn(withFormat(TABLE, 'B2', value, format))).toBe(`flow-shop: ${minutes} 3, 4 6`);
});

test('a date is a question until start and unit are given', async () => {
  const bytes = withFormat('job,time,due\nA,5,1', 'C2', 45_353.5, 22);
  expect(await refusalOf(bytes)).toMatchObject({ path: 'start', line: 2, column: 3 });
  expect(await briefIn(bytes, { start: '2024-03-01', unit: 'hours' })).toBe('single-machine: 5 due=36');
});

test('a sheet is chosen by name or number, and the others are offered', async () => {
  const bytes = toXlsx({ March: cellsOf(TABLE), April: cellsOf('job,M1,M2\nC,1,2') });
  for (const sheet of ['April', 'april', 2]) expect(await briefIn(bytes, { sheet })).toBe('flow-shop: 1 2');
  expect((await refusalOf(bytes, { sheet: 'May' })).message).toContain('March, April');
  const [first, second] = await readings(bytes);
  expect([first.certain, second.options]).toEqual([false, { sheet: 'April' }]);
  expect(first.text.en).toContain('"April" is left out');
});

test('a sheet of jobs joins the sheet of their operations, with its dates', async () => {
  const bytes = toXlsx({
    Jobs: cellsOf('Job,Customer,Due date\nB,Acme,2024-03-03\nA,Zed,2024-03-02'),
    Operations: cellsOf('Job,Machine,Hours\nA,Saw,5\nA,Mill,3\nB,Mill,4'),
  });
  expect(await briefIn(bytes, { start: '2024-03-01', unit: 'hours' })).toBe(
    'job-shop: 0:5 1:3 due=24, 1:4 due=48',
  );
});
