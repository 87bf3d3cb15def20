import {
  catalog,
  generate,
  parse,
  preview,
  SchedlabError,
  serialize,
  toRows,
  toXlsx,
  validate,
} from 'schedlab';
import { describe, expect, test } from 'vitest';
import { ASKED, READ } from './kinds.mjs';
import { briefOf, encoded, parseOne } from './parsing.mjs';
import { workshop } from './shops.mjs';
import { LAYOUTS, randomFrom } from './spellings.mjs';

/** `FUZZ=100 npx vitest …` runs a hundred times as many seeds. */
const SCALE = Number(process.env.FUZZ ?? 1);
const LONG = { timeout: 120_000 * SCALE };
const shown = (input) =>
  JSON.stringify(typeof input === 'string' ? input : Buffer.from(input).toString('latin1'));

test.each(Object.keys(LAYOUTS))(
  'an instance written as %s, in random spellings, reads back',
  LONG,
  async (layout) => {
    for (let seed = 0; seed < 25 * SCALE; seed++) {
      const [instance, input] = LAYOUTS[layout](randomFrom(seed));
      const found = await parse(input).then(([first]) => briefOf(first), String);
      expect(found, `seed ${seed}: ${shown(input)}`).toBe(briefOf(instance));
    }
  },
);

const PIECES = [
  ...',;\t\n "-.0[]{}():>/#=&|',
  '\n\n',
  '1e999',
  '99999999',
  'Total',
  'due',
  'M1',
  'Job 1',
  '1:30',
  '2024-03-01',
  'setups',
  '工件',
  '\\\\',
  'param :=',
];
const OPTIONS = [
  {},
  {},
  {},
  { zero: 'skip', rest: 'ignore' },
  { layout: 'jobs-in-columns' },
  { model: 'open-shop' },
  { columns: ['name', 'machine'] },
  { columns: [null, 'route'], timesBy: 'machine' },
  { start: '2024-01-01', unit: 'days' },
  ...['fjs', 'job-shop', 'taillard', 'taillard-job-shop', 'routes', 'lists', 'records', 'lekin', 'json'].map(
    (format) => ({ format }),
  ),
];

function damaged(input, { below, pick }) {
  const bytes = [...Buffer.from(input)];
  for (let edits = 1 + below(4); edits > 0; edits--) {
    const [at, from] = [below(bytes.length), below(bytes.length)];
    const added = pick(
      [],
      [below(256)],
      bytes.slice(from, from + 30),
      ...[1, 2, 3].map(() => [...Buffer.from(pick(...PIECES))]),
    );
    bytes.splice(at, pick(0, 1, 3, 20, 400), ...added);
  }
  return Uint8Array.from(bytes);
}

test(
  'damaged input of any layout gives valid readings or a SchedlabError, and nothing else',
  LONG,
  async () => {
    const texts = [...READ, ...ASKED].filter(([, input]) => typeof input === 'string');
    const typed = Array(12).fill(({ pick }) => pick(...texts));
    const writers = [...Object.values(LAYOUTS), ...typed, () => [workshop, serialize(workshop, 'csv')]];
    for (let seed = 0; seed < 400 * SCALE; seed++) {
      const random = randomFrom(seed);
      const file = () => damaged(random.pick(...writers)(random)[1], random);
      const input =
        seed % 10 > 0
          ? file()
          : [
              { name: 'times.csv', data: file() },
              { name: random.pick('due.csv', 'machines.csv'), data: file() },
            ];
      const { readings, error } = await preview(input, random.pick(...OPTIONS)).catch((cause) => {
        throw new Error(`Seed ${seed}`, { cause });
      });
      if (readings.length === 0) expect(error, `seed ${seed}`).toBeInstanceOf(SchedlabError);
      for (const { instances } of readings) expect(await validate(instances[0]), `seed ${seed}`).toEqual([]);
    }
  },
);

const FEATURES = {
  objective: 'weighted-tardiness',
  releaseSpread: 0.5,
  maxSetup: 9,
  families: 2,
  learningIndex: -0.1,
};
const NAMES = {
  'utf-16le': ['Größe', '衬衫'],
  gbk: ['衬衫', '外套'],
  big5: ['襯衫', '齒輪'],
  'euc-kr': ['의자', '책상'],
  shift_jis: ['シャツ', 'コート'],
  'windows-1251': ['Стол', 'Корпус'],
  'windows-1252': ['Größe', 'Café'],
};
const eachWord = (csv, change) =>
  csv.replace(/[a-z][\w-]*/gi, (word) => (/^(Shirt|Coat)$/.test(word) ? word : change(word)));
const FORMS = {
  semicolons: (csv) => csv.replaceAll(',', ';').replaceAll('.', ','),
  tabs: (csv) => csv.replaceAll(',', '\t').replaceAll('\n', '\r\n'),
  bars: (csv) => csv.replaceAll(',', '|'),
  'full-width commas': (csv) => csv.replaceAll(',', '，'),
  quotes: (csv) => csv.replace(/[^,\n]+/g, '"$&"'),
  capitals: (csv) => eachWord(csv, (word) => word.toUpperCase()),
  'small letters': (csv) => eachWord(csv, (word) => word.toLowerCase()),
  'snake case': (csv) => eachWord(csv, (word) => word.replace(/(?<=[a-z])[A-Z]/g, '_$&')),
};

describe.each(await catalog())('a table of $id reads alike', async ({ id, groups }) => {
  const plain = await generate(id, { size: 2, ...(groups.includes('shop') && FEATURES) });
  const key = 'jobs' in plain ? 'jobs' : 'batches';
  const named = (names) => ({
    ...plain,
    name: undefined,
    [key]: plain[key].map((item, at) => ({ ...item, name: names[at] })),
  });
  const instance = named(['Shirt', 'Coat']);

  test('with other separators and letter cases, and as a workbook', async () => {
    for (const [form, write] of Object.entries(FORMS))
      expect(await parseOne(write(serialize(instance, 'csv'))), form).toEqual(instance);
    expect(await parseOne(toXlsx(toRows(instance)))).toEqual(instance);
  });

  test('in other encodings', async () => {
    for (const [encoding, names] of Object.entries(NAMES)) {
      const csv = serialize(named(names), 'csv');
      const bytes = encoding === 'utf-16le' ? Buffer.from(csv, encoding) : encoded(csv, encoding);
      expect(await parseOne(bytes), encoding).toEqual(named(names));
    }
  });
});
