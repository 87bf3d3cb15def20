import { MODELS } from '../../instance/models.js';
import { editDistance, unknownName } from '../../instance/nearest.js';
import { phrase } from '../../text/phrase.js';
import type { Feature, Field } from '../../types/catalog.js';
import type { Text } from '../../types/text.js';
import { excerpt, placed, refusal } from '../refusal.js';
import { type Cell, filled, isBlank, type Row } from './cells.js';
import type { NumberReader } from './numbers.js';
import { isNumeric } from './values.js';
import { CURRENT, keyOf, RELEASED, type Vocabulary } from './vocabulary.js';

/** A `key,value` row above the table. Only a list has several values. */
export interface Setting {
  values: Cell[];
  line: number;
  column: number;
}

export type Settings = Map<string, Setting>;

/** The rows that hold the parts of `learning`. */
export const LEARNING_KEYS = { curve: 'learningCurve', index: 'learningIndex', floor: 'learningFloor' };

const FEATURES = MODELS.flatMap(({ features }) => features);
const namesOf = (fields: (Field | Feature)[]) => fields.map(({ name }) => name);
const LISTS = namesOf(FEATURES.filter(({ type }) => type === 'list'));
const KEYS = [
  ...new Set([
    'model',
    'version',
    ...namesOf(MODELS.flatMap(({ parameters }) => parameters)),
    ...namesOf(FEATURES.filter(({ type }) => type !== 'group' && type !== 'tables')),
    ...Object.values(LEARNING_KEYS),
    'machineCount',
    'jobCount',
  ]),
];
const LABELLED = new Map(
  FEATURES.flatMap(({ name, label }) => Object.values(label).map((text) => [keyOf(text), name])),
);

export const isLabel = (cell: Cell, words: Vocabulary) =>
  words.meaningOf(cell) !== undefined || words.isMachineLabel(cell) || words.isJobLabel(cell);

function settingNamed(cell: Cell, words: Vocabulary): string | undefined {
  const name = words.meaningOf(cell) ?? (words === CURRENT ? LABELLED.get(keyOf(cell)) : undefined);
  return KEYS.includes(name ?? '') ? name : undefined;
}

const COUNTS = new Map(
  Object.entries({ jobs: 'jobCount', n: 'jobCount', machines: 'machineCount', m: 'machineCount' }),
);

/** The key of a row that is a setting, given the filled cells of it and of the next row. */
export function settingKeyOf(cells: Cell[], next: Cell[], words: Vocabulary): string | undefined {
  const [key = '', value = '', extra] = cells;
  const name = settingNamed(key, words);
  if (words === CURRENT && keyOf(key) === 'machinenames') return 'machines';
  if (name && LISTS.includes(name))
    return cells.length > 1 && cells.slice(1).every(isNumeric) ? name : undefined;
  if (extra !== undefined) return undefined;
  // `name,Oven` over rows of two cells is a header, and so is `due,size`.
  if (['name', '名称'].includes(keyOf(key))) {
    const isSetting = next.length > 2 || !next.some(isNumeric) || settingNamed(next[0] ?? '', words);
    return isSetting && !isLabel(value, words) ? 'name' : undefined;
  }
  if (keyOf(key) === 'machinename') return 'machines';
  if (name === 'model') return words.isMachineLabel(value) ? undefined : name;
  const count = words === CURRENT && /^\s*\d+\s*$/.test(String(value)) ? COUNTS.get(keyOf(key)) : undefined;
  if (count) return count;
  return name && (!isLabel(value, words) || ['transfer', 'objective', 'learningCurve'].includes(name))
    ? name
    : undefined;
}

/** The count in a line such as `machines: 3` or `# Number of jobs = 12`. */
export function countIn(text: string): { key: string; count: number; label: string } | undefined {
  const [, label = '', count = ''] =
    /^#? ?([\p{L} _.]{1,30}?)\s?[:=：,;\s]\s*(\d+)[,;\s]*$/u.exec(text.slice(0, 80)) ?? [];
  const key = label ? settingKeyOf([label, count], [], CURRENT) : undefined;
  if (key === 'copies') return { key: 'machineCount', count: Number(count), label: 'machineCount' };
  return key?.endsWith('Count') ? { key, count: Number(count), label } : undefined;
}

/** A title is ignored, but a misspelt setting or a stray row of data must not be. */
export function checkTitle({ line, cells }: Row, words: Vocabulary): void {
  const [key = '', ...values] = filled(cells);
  const [, typed = ''] = /^([^:=：#]{1,40})[:=：] *-?[\d.]+ *$/.exec(String(key)) ?? [];
  if (settingNamed(typed, words)) throw refusal((w) => w.twoCells(typed.trim()), { line });
  if (values.length === 0) return;
  if (settingNamed(key, words) && !values.some((value) => isLabel(value, words)) && values.some(isNumeric)) {
    throw refusal((w) => w.oneValue(excerpt(key), values.length), { line });
  }
  const isNear = (known: string) => editDistance(keyOf(key), known.toLowerCase()) <= known.length / 4;
  const isSymbol = keyOf(key).length <= 2 && values.every(isNumeric);
  if (values.length === 1 && !RELEASED.isCorner(key) && (isSymbol || KEYS.some(isNear))) {
    throw placed(unknownName(String(key), KEYS, String(key)), { line, column: 1 });
  }
}

/** In what `serialize` wrote, every row from `version` to `objective` is a setting. */
export function checkOwnSettings(rows: Row[], keys: (string | undefined)[]): void {
  const [from, to] = [keys.indexOf('version'), keys.indexOf('objective')];
  const stray =
    from < 0
      ? undefined
      : rows.find(({ cells }, at) => at > from && at < to && !keys[at] && cells.some(isNumeric));
  const key = String(filled(stray?.cells ?? [])[0]);
  if (!stray || rows.slice(from, to).some(({ cells }) => /^(job|batch)$/i.test(String(cells[0])))) return;
  checkTitle(stray, CURRENT);
  throw placed(unknownName(key, KEYS, key), { line: stray.line, column: 1 });
}

export function addSetting(settings: Settings, key: string, { line, cells }: Row): void {
  const values = filled(cells).slice(1);
  if (values.length === 0) return;
  if (settings.has(key)) throw refusal((w) => w.givenTwice(key), { line });
  settings.set(key, { values, line, column: cells.findLastIndex((cell) => !isBlank(cell)) + 1 });
}

/** The choice that a setting names, by its id or by its label in either language. */
export function chosen(key: string, setting: Setting, choices: { value: string; label: Text }[]): string {
  const [typed = ''] = setting.values;
  const spellings = ({ value, label }: (typeof choices)[number]) =>
    [value, ...Object.values(label)].map(keyOf);
  const choice = choices.find((other) => spellings(other).includes(keyOf(typed)));
  if (choice) return choice.value;
  const values = choices.map(({ value }) => value);
  throw placed(unknownName(String(typed).trim(), values, key), setting);
}

const FLAGS = [
  { value: 'true', label: phrase((words) => words.formats.yes) },
  { value: 'false', label: phrase((words) => words.formats.no) },
];

export function valueOfSetting(field: Field | Feature, setting: Setting, numberIn: NumberReader): unknown {
  if (field.type === 'choice') return chosen(field.name, setting, field.choices);
  if (field.type === 'flag') return chosen(field.name, setting, FLAGS) === 'true';
  const { line, column, values } = setting;
  const numbers = values.map((cell, at) =>
    numberIn(cell, () => ({ line, column: column + at + 1 - values.length })),
  );
  return field.type === 'list' ? numbers : numbers[0];
}
