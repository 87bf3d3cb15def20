import type { Cell } from './cells.js';
import { FILLERS, LETTERS, type Meaning, MORE_WORDS, RELEASED_WORDS } from './words.js';

/** How labels are understood. */
export interface Vocabulary {
  meaningOf(cell: Cell): Meaning | undefined;
  /** Of the labels of one row or column, which settle each other's single letters. */
  meaningsOf(cells: Cell[]): (Meaning | undefined)[];
  isMachineLabel(cell: Cell): boolean;
  isJobLabel(cell: Cell): boolean;
  /** A cell that can head the names, such as "job" or "job\machine". */
  isCorner(cell: Cell): boolean;
  /** Whether a column with this meaning holds a value of each job. */
  isField(meaning: Meaning | undefined): boolean;
}

/** The cell without case, spacing, punctuation or a unit in brackets. A leading apostrophe stays, so it matches nothing. */
export function keyOf(cell: Cell): string {
  return String(cell)
    .slice(0, 80)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^#(?=.)|\(.*\)|\[.*\]|[\s_.:*\u200b-]/g, '');
}

const withoutAccents = (text: string) =>
  text
    .normalize('NFD')
    .replace(/([a-z])[\u0300-\u036f]+|[$`{}]/gi, '$1')
    .normalize();

function dictionaryOf(...lists: Partial<Record<Meaning, string>>[]): Map<string, Meaning> {
  const entries = lists.flatMap((list) => Object.entries(list) as [Meaning, string][]);
  // "iş" without its accent would be an English word.
  const spelled = (word: string) => (word.length > 2 ? withoutAccents(word) : word);
  return new Map(
    entries.flatMap(([meaning, words]) => words.split(/\s+/).map((word) => [spelled(word), meaning])),
  );
}

const RELEASED_MEANINGS = dictionaryOf(RELEASED_WORDS);
const MEANINGS = dictionaryOf(RELEASED_WORDS, MORE_WORDS);

/** The words of a label, also of one in camel case or in two scripts. */
export function wordsOf(cell: Cell): string[] {
  return (
    withoutAccents(String(cell).slice(0, 80).normalize('NFKC'))
      .replace(/\(.*\)|\[.*\]|^(工件|订单|作业|任务)的?(?=\p{Script=Han}{2})|\/(分钟|小时|天|秒)$/gu, ' ')
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/\p{Script=Han}+|\d+|[^\P{L}\p{Script=Han}]+/gu) ?? []
  );
}

/** Phrases that no machine is named with, whatever stands around them. */
const PHRASES: [RegExp, Meaning][] = [
  [
    /\b(due|deadlines?|duedates?|latest (finish|completion|end|delivery|date|time)|target date|thoi han|jatuh tempo)\b|^promised?( date| time| by)?$|fallig|liefertermin|срок|交货[期日]|交期|交付[日时]|截止|最[晚迟]|期限|納期|납기/,
    'due',
  ],
  [
    /\b(release|arrival|ready) (date|time|day)s?\b|\bearliest (start|begin|date|time)|(释放|到达|到货|就绪)[时日]|最早/,
    'release',
  ],
  [/\bearliness\b/, 'other'],
  [/权重/, 'weight'],
  [/\bpriority\b|优先级/, 'priority'],
  [/\b(qty|quantity)( ordered| required)?$|^(qty|quantity) |(订单|生产|计划|需求|加工)数量$/, 'size'],
  [
    /\b(costs?|prices?|profits?|penalty|rates?|speed|count|percent|instance|scenario|seed|week|shift|year|month|width|diameter|thickness|volume|workers|operators)( per .*)?$|(单价|价格|成本|费用|金额|率|人数|班次|数量|库存|产能)$/,
    'other',
  ],
];

function meaningByWords(cell: Cell): Meaning | undefined {
  const words = wordsOf(cell);
  const telling = words.filter((word) => !FILLERS.has(word));
  const hasTime = words.includes('time') || words.includes('times');
  if (telling.length === 0) return hasTime ? 'time' : undefined;
  const joined = telling.join('');
  if (hasTime && /^(mean|average|avg|expected)(processing)?$/.test(joined)) return 'time';
  const whole = (hasTime ? MEANINGS.get(`${joined}time`) : undefined) ?? MEANINGS.get(joined);
  if (whole) return hasTime && ['machine', 'step'].includes(whole) ? 'time' : whole;
  // Words that are run together, such as READYTIME.
  const bare = MEANINGS.get(joined.replace(/^(job|order|task)|(time|date|day)s?$/g, ''));
  if (bare && ['release', 'due', 'weight', 'priority', 'setup'].includes(bare)) return bare;
  // A word with its symbol, or in two languages.
  const meanings = new Set(telling.map((word) => MEANINGS.get(word) ?? LETTERS[word]));
  if (meanings.size === 1 && telling.some((word) => word.length > 1) && !meanings.has(undefined))
    return [...meanings][0];
  if (meanings.size === 2 && meanings.has('step') && meanings.has('time')) return 'time';
  const text = words.join(' ');
  const phrase = PHRASES.find(([pattern]) => pattern.test(text));
  if (phrase) return phrase[1];
  // Whatever has an id or a number is named by it.
  const [, stem] = /^(.+?)(?: (?:id|no|nr|number|code)|编号|编码|代码|代号|单号)$/.exec(text) ?? [];
  const named = stem === undefined ? undefined : (MEANINGS.get(stem.replaceAll(' ', '')) ?? 'name');
  return named && ['name', 'machine', 'step', 'batch', 'family', 'after'].includes(named) ? named : undefined;
}

function meaningOf(cell: Cell): Meaning | undefined {
  if (typeof cell === 'number' || cell.length > 200 || /^\s*'|^[\d\s.,-]*$/.test(cell)) return undefined;
  const key = keyOf(cell);
  // What a thing weighs is not how much it matters.
  if (/[(（[_ ](kg|g|lbs?|t|tons?|千克|公斤|吨)[)）\]]?$/i.test(cell) && /weight|重量/i.test(cell))
    return 'other';
  const listed = MEANINGS.get(key) ?? MEANINGS.get(withoutAccents(key));
  return listed ?? (key.length > 1 && !/\d/.test(key) ? meaningByWords(cell) : undefined);
}

function meaningsOf(cells: Cell[]): (Meaning | undefined)[] {
  const keys = cells.map((cell) => withoutAccents(keyOf(cell)));
  const isLetter = (key: string) => /^[a-z]$/.test(key);
  const letters = keys.filter(isLetter);
  const capitals = cells.map((cell) => String(cell).trim()).filter((cell) => /^[A-Z]$/.test(cell));
  const isRun = capitals.length > 1 && 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.includes(capitals.join(''));
  const areSymbols =
    !isRun && letters.every((letter) => letter in LETTERS) && new Set(letters).size === letters.length;
  return cells.map((cell, at) => {
    const key = keys[at] as string;
    // Arrival and burst time, as courses on operating systems write them.
    if (key === 'at' && keys.includes('bt')) return 'release';
    if (!isLetter(key)) return meaningOf(cell);
    return areSymbols && (at === 0 || LETTERS[key] !== 'name') ? LETTERS[key] : undefined;
  });
}

/** The number in a label such as M2 or 机器2. */
export function machineNumberOf(cell: Cell): number | undefined {
  const digits = /^(?:m|mc|machine|stage|station|机器|机床|设备|工序)m?#?(\d+)$/.exec(keyOf(cell))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const MACHINE =
  'machine|mach|stage|station|workstation|workcent(?:er|re)|operation|op|process|step|maquina|maq|maschine|macchina|maszyna|mesin|makine|станок|машина|기계|공정|機械|機器|機台|机器|机床|设备|工序|工位|阶段';
const COUNTED_MACHINE = new RegExp(
  `^(?:(?:proc(?:essing)?|加工)?(?:time|时间)(?:on|at|in)?)?(?:m\\d+|(?:${MACHINE})m?#?(?:\\d+|[ivx]{1,4}|[一二三四五六七八九十]))(?:(?:proc(?:essing)?|加工)?(?:time|时间))?$|^(?:machine|stage|station|maquina|maschine|mesin|机器|设备)[a-z]$|^p(?:\\d+,?j|j,?\\d+)$`,
);
const COUNTED_JOB =
  /^(?:trabajo|tarea|tarefa|auftrag|tache|zadanie|pekerjaan|работа|작업|ジョブ|作業|订单|零件)\d+$/;

function vocabulary(words: Omit<Vocabulary, 'isCorner' | 'isField'>, fields: Meaning[]): Vocabulary {
  const isHeading = (part: Cell) =>
    ['name', 'batch', 'machine'].includes(RELEASED_MEANINGS.get(keyOf(part)) ?? words.meaningOf(part) ?? '');
  return {
    ...words,
    isCorner: (cell) => String(cell).slice(0, 200).split(/[/\\]/, 3).every(isHeading),
    isField: (meaning) => meaning !== undefined && fields.includes(meaning),
  };
}

const RELEASED_FIELDS: Meaning[] = [
  'weight',
  'size',
  'due',
  'time',
  'penalty',
  'award',
  'learningIndex',
  'batchLearningIndex',
];

/** For the CSV files of version 1, which mark only the names that these words would mistake. */
export const RELEASED: Vocabulary = vocabulary(
  {
    meaningOf: (cell) => RELEASED_MEANINGS.get(keyOf(cell)),
    meaningsOf: (cells) => cells.map(RELEASED.meaningOf),
    isMachineLabel: (cell) =>
      machineNumberOf(cell) !== undefined || /^(machine|机器)[a-z]$/.test(keyOf(cell)),
    isJobLabel: (cell) => /^(?:(?:j|job|工件|作业)j?#?\d+|(?:job|工件)[a-z])$/.test(keyOf(cell)),
  },
  RELEASED_FIELDS,
);

export const CURRENT: Vocabulary = vocabulary(
  {
    meaningOf,
    meaningsOf,
    isMachineLabel: (cell) =>
      (RELEASED.isMachineLabel(cell) || COUNTED_MACHINE.test(withoutAccents(keyOf(cell)))) &&
      !/\d[\s:]+\d/.test(String(cell)),
    isJobLabel: (cell) => RELEASED.isJobLabel(cell) || COUNTED_JOB.test(withoutAccents(keyOf(cell))),
  },
  [...RELEASED_FIELDS, 'release', 'priority', 'family', 'after', 'tail', 'route'],
);
