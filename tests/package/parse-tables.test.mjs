import { catalog } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { fixture, MODELS, parseOne, refusalOf, timesIn } from './parsing.mjs';
import { cellsOf, workbook } from './workbook.mjs';

const eachLine = (text, change) => text.trimEnd().split('\n').map(change).join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

function turned(csv) {
  const rows = csv
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  const table = rows.filter((row) => row.length > 2);
  const columns = table[0].map((_, at) => table.map((row) => row[at]));
  return [...rows.filter((row) => row.length === 2), ...columns].join('\n');
}

const FORMS = {
  'as xlsx': (csv) => workbook(cellsOf(csv)),
  'as xlsx behind an empty sheet and a cover': (csv) => workbook([], [['Plan', 2024]], cellsOf(csv)),
  'in UTF-8 with a byte-order mark': (csv) => Buffer.from(`\ufeff${csv}`),
  'in UTF-16 with a byte-order mark': (csv) => utf16(`\ufeff${csv}`),
  'in big-endian UTF-16 without one': (csv) => utf16(csv).swap16(),
  'with Windows line endings': (csv) => csv.replaceAll('\n', '\r\n'),
  'with semicolons and decimal commas': (csv) => csv.replaceAll(',', ';').replaceAll('.', ','),
  'with spaces and Windows line endings': (csv) =>
    csv.replace('Café Größe', '"$&"').replaceAll(',', ' ').replaceAll('\n', '\r\n'),
  'with tabs': (csv) => csv.replaceAll(',', '\t'),
  'with full-width commas': (csv) => csv.replaceAll(',', '，'),
  'with spaces': (csv) => csv.replace('Café Größe', '"$&"').replaceAll(',', '   '),
  'with a sep= line': (csv) => `sep=|\n${csv.replaceAll(',', '|')}`,
  'with every cell quoted': (csv) => eachLine(csv, (line) => `"${line.replaceAll(',', '", "')}"`),
  'with a title': (csv) => `Plan for week 12, draft\n\n${csv}`,
  'with empty rows and a trailing empty column': (csv) => eachLine(csv, (line) => `${line},\n,,,`),
  'with an empty first column': (csv) => eachLine(csv, (line) => `,${line}`),
  'with headers in capitals and with spaces': (csv) =>
    csv.replace(/^(job|batch),.*/m, (line) =>
      line.replace(
        /job|batch|size|due|weight|time|penalty|award|learning|index/gi,
        (word) => ` ${word.toUpperCase()}`,
      ),
    ),
  'without its model row': (csv) => csv.replace(/^model.*\n/, ''),
  'turned to have a column for each job': (csv) => turned(csv.replace('job,Cut', 'machine,Cut')),
};

describe.each(MODELS)('a %s table gives the same instance', (model) => {
  const csv = fixture(`${model}.v1.csv`);
  const { version: _, ...instance } = JSON.parse(fixture(`${model}.v1.json`));

  test('as the version 1 files in CSV and JSON', async () => {
    expect(await parseOne(csv)).toEqual(instance);
    expect(await parseOne(fixture(`${model}.v1.json`))).toEqual(instance);
  });

  test.each(Object.keys(FORMS))('%s', async (form) => {
    expect(await parseOne(FORMS[form](csv))).toEqual(instance);
  });

  test.each(['en', 'zh'])("with the catalog's labels in %s", async (language) => {
    const { parameters, itemFields, name } = (await catalog()).find(({ id }) => id === model);
    const choices = parameters.flatMap((field) => field.choices);
    const labels = new Map(
      [...parameters, ...itemFields, ...choices].map((x) => [x.name ?? x.value, x.label]),
    );
    labels.set(model, name);
    expect(await parseOne(csv.replace(/[\w-]+/g, (word) => labels.get(word)?.[language] ?? word))).toEqual(
      instance,
    );
  });
});

test('GBK and Windows-1252 are told apart', async () => {
  const gbk = Buffer.from('b9a4bcfe2cbbfac6f7312cbbfac6f7320ab3c4c9c02c352c33', 'hex');
  expect(await parseOne(gbk)).toEqual({ model: 'flow-shop', jobs: [{ name: '衬衫', times: [5, 3] }] });
  const western = Buffer.from('job;Fr\xe4sen;Gr\xf6\xdfe\n\x80 5;1;2', 'latin1');
  expect(await parseOne(western)).toMatchObject({ machines: ['Fräsen', 'Größe'], jobs: [{ name: '€ 5' }] });
});

test.each([
  '5,3\n4,6\n7,2',
  '5 3\n4 6\n7 2\n9 9',
  'A,5,3\nB,4,6\nC,7,2',
  'job,M1,M2\n1,5,3\n2,4,6\n3,7,2',
  '序号,工件,机器1,机器2,备注\n1,甲,5,3,急\n2,乙,4,6,\n3,丙,7,2,',
  'job,1,2\n1,5,3\n2,4,6\n3,7,2',
  ',0,1\n0,5,3\n1,4,6\n2,7,2',
  'Style,M1,M2\n1,5,3\n2,4,6\n3,7,2',
  'Job shop data\nJob M1 M2\nJ1 5 3\nJ2 4 6\nJ3 7 2',
  '# made by hand, in May\nname,Cut,Sew\nA,5,3\nB,4,6\nC,7,2',
  'M1,5,4,7\nM2,3,6,2',
  '   Cut Sew\nA  5   3\nB  4   6\nC  7   2',
  '#A,5,3\n#B,4,6\n#C,7,2',
  '# job,M1,M2\n4,5,3\n9,4,6\n2,7,2',
  'job,1,2,3\nM1,5,4,7\nM2,3,6,2',
  'J1,J2,J3\n5,4,7\n3,6,2',
  '\tM1\tM2\nA\t5\t3\nB\t4\t6\nC\t7\t2',
  '工件\\机器，M1，M2\n１，５，３\n２，４，６\n３，７，２',
])('names and numbering are not taken for times in %j', async (text) => {
  expect((await timesIn(text)).slice(0, 3)).toEqual([
    [5, 3],
    [4, 6],
    [7, 2],
  ]);
});

test.each([
  [
    '1,5,3\n2,4,6',
    'firstColumn',
    'names',
    [
      [5, 3],
      [4, 6],
    ],
  ],
  [
    '1,5,3\n2,4,6',
    'firstColumn',
    'values',
    [
      [1, 5, 3],
      [2, 4, 6],
    ],
  ],
  ['Style,M1\n104,5\n220,4', 'firstColumn', 'names', [[5], [4]]],
  ['0,1,2\n5,4,6', 'firstRow', 'names', [[5, 4, 6]]],
  [
    'job,1,2\nCut,5,4\nSew,3,6',
    'layout',
    'jobs-in-columns',
    [
      [5, 3],
      [4, 6],
    ],
  ],
  ['M1;M2\n1,250;3', 'decimal', ',', [[1.25, 3]]],
  ['M1;M2\n1.250;3,5', 'decimal', ',', [[1250, 3.5]]],
  [
    '2 2\n5 4\n3 6',
    'format',
    'taillard',
    [
      [5, 3],
      [4, 6],
    ],
  ],
])('%j could mean two things until %s is %s', async (text, option, value, times) => {
  const error = await refusalOf(text);
  expect(error.path).toBe(option);
  expect(error.message).toContain(option);
  expect(await timesIn(text, { [option]: value })).toEqual(times);
});

test("the layout 'ask' refuses only a table whose labels do not decide", async () => {
  expect((await refusalOf('5,3,1\n4,6,2', { layout: 'ask' })).path).toBe('layout');
  expect(await timesIn('M1,M2\n5,3', { layout: 'ask' })).toEqual([[5, 3]]);
});

test('other numbers in the table settle a doubtful one', async () => {
  expect(await timesIn('M1;M2\n1,250;3,5')).toEqual([[1.25, 3.5]]);
  expect(await timesIn('M1,M2,M3\n"1,250",3.5,1 000')).toEqual([[1250, 3.5, 1000]]);
});

test('options give or override parameters, and a missing one is named', async () => {
  const table = 'unitTime,2\ndue,size\n9,3';
  expect(await refusalOf(table)).toMatchObject({ code: 'invalid-input', path: 'learningIndex' });
  expect(await parseOne(table, { parameters: { learningIndex: -0.1, unitTime: 5 } })).toEqual({
    model: 'batch-tardiness',
    unitTime: 5,
    learningIndex: -0.1,
    batches: [{ size: 3, due: 9 }],
  });
  expect((await refusalOf(table, { parameters: { learningIndex: 0, unitTim: 5 } })).message).toContain(
    '"unitTime"',
  );
});

test("a batch's label and indices may be left blank below its first row", async () => {
  const text = 'transfer,none\nincompressibility,50%\nbatch,time,learningIndex\nA,7,-0.4\n,8,\nB,3,0';
  expect(await parseOne(text)).toMatchObject({
    incompressibility: 0.5,
    batches: [
      { name: 'A', times: [7, 8], learningIndex: -0.4 },
      { name: 'B', times: [3] },
    ],
  });
});

const LEARNING = 'learningIndex,-0.2\ntruncation,0.7\n';
const FORGETTING = 'transfer,none\nincompressibility,0\nbatch,time,learningIndex\n';

test.each([
  ['job,M1,M2\n\n"A\nB",1,2\nC,3,x', 5, 3, 'not a number'],
  ['job,M1,M2\nA,1,\nB,3,4', 2, 3, 'empty'],
  ['job,M1,M2\nA,1,2\nB,3', 3, 3, '2 cells'],
  ['5,2,1\n3,4,5,6\n7,8,9', 2, 4, '4 cells'],
  ['A,x,2\nB,3,4', 1, 2, 'not a number'],
  ['job,M1,M2\nA,1,-2', 2, 3, 'at least 0'],
  ['job,J1,J2\nM1,1,2\nM2,-3,4', 3, 2, 'jobs[0].times[1]'],
  ['job,M1,M2\nA,1,2\nTotal,1,2', 3, 1, 'sum'],
  ['job,M1,M2,Total\nA,1,2,3', 1, 4, 'no place'],
  ['model,flow-shop\nM1,award\n1,2', 2, 2, 'no place'],
  [`${LEARNING}M1,M2,wieght\n1,2,3`, 3, 3, '"weight"'],
  ['lerningIndex,-0.2\njob,M1,M2\nA,1,2', 1, 1, '"learningIndex"'],
  ['learningIndex,0.8\ntruncation,0\nM1,M2\n1,2', 1, 2, 'negative'],
  ['learningIndex = -0.2\nM1,M2\n1,2', 1, undefined, 'two cells'],
  ['Part,5,3\nB,4,6', 1, 1, 'firstRow'],
  ['model,flowshp\nM1,M2\n1,2', 1, 2, '"flow-shop"'],
  [`${FORGETTING}A,1,-0.1\nA,2,-0.2`, 5, 3, 'same value'],
  [`${FORGETTING}Red,1,0\nRED,2,0`, 5, 1, 'one batch or two'],
  ['job,M1\n"A,1\nB,2', 2, undefined, 'quote'],
])('%j is refused at line %s, column %s', async (text, line, column, cause) => {
  const error = await refusalOf(text);
  expect([error.code, error.line, error.column]).toEqual(['invalid-input', line, column]);
  expect(error.message).toContain(cause);
});

test.each(['<c r="B4" t="e"><v>#REF!</v></c>', '<c r="B4"><f>A4*2</f><v/></c>'])(
  'the workbook cell %s does not pass for the default weight',
  async (cell) => {
    const text = (address, value) => `<c r="${address}" t="str"><v>${value}</v></c>`;
    const rows = `<row r="3">${text('A3', 'M1')}${text('B3', 'weight')}</row><row r="4"><c r="A4"><v>5</v></c>${cell}</row>`;
    const error = await refusalOf(workbook(rows), { parameters: { learningIndex: 0, truncation: 0 } });
    expect([error.line, error.column]).toEqual([4, 2]);
  },
);
