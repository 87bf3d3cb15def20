import { CURRENT } from '../table/vocabulary.js';
import { FREQUENT } from './frequent-characters.js';

// A table has a few short names, too few for statistics on byte pairs. So each code page decodes them, and is
// scored by how much they then look like words of its languages: 1 for each likely character, less for others.

const SAMPLE_BYTES = 2 ** 15;
const UNLIKELY = -0.5;

/** Scores the character at a place in a word. */
type Scorer = (word: string[], at: number, encoding: string) => number;

const everyday = new Map<string, Set<string>>();

/** The characters that a double-byte code page puts in its block of everyday ones. */
function everydayIn(encoding: string, firstLead: number, lastLead: number, firstTrail: number): Set<string> {
  if (!everyday.has(encoding)) {
    const bytes = [];
    for (let lead = firstLead; lead <= lastLead; lead++)
      for (let trail = firstTrail; trail <= 0xfe; trail++) bytes.push(lead, trail, 0x20);
    everyday.set(encoding, new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes))));
  }
  return everyday.get(encoding) as Set<string>;
}

function eastAsian(frequent: string, ...block: [number, number, number]): Scorer {
  return (word, at, encoding) => {
    const character = word[at] as string;
    if (frequent.includes(character)) return 1;
    if (/[、。（）：，；－０-９Ａ-Ｚ①-⑩Ⅰ-Ⅹα-γ—×→]/.test(character)) return 0.8;
    return everydayIn(encoding, ...block).has(character) ? 0.6 : UNLIKELY;
  };
}

const isAscii = (character = '') => character < '\x80';
const isMiscased = (word: string[], at: number) => /^\p{Ll}\p{Lu}$/u.test(`${word[at - 1]}${word[at]}`);

/** Accented letters stand among plain ones, and signs stand apart from them. */
function latin(letters: string): Scorer {
  return (word, at) => {
    const character = word[at] as string;
    const neighbours = [word[at - 1], word[at + 1]];
    if (/[€£°µ²³§×½¼¾·–—‘’“”„«»…\u00a0]/.test(character)) {
      const isInWord =
        neighbours.every((other = '') => /\p{L}/u.test(other)) && !/[’–\u00a0]/.test(character);
      return neighbours.every(isAscii) && !isInWord ? 0.9 : UNLIKELY;
    }
    if (!letters.includes(character.toLowerCase()[0] as string) || isMiscased(word, at)) return UNLIKELY;
    if (word.length === 1) return 0.8;
    return word.some((other) => /[a-z]/i.test(other)) && neighbours.some(isAscii) ? 1 : 0;
  };
}

/** Whole words of one alphabet, with vowels in them. */
function alphabet(frequent: string, others: string, vowels: RegExp): Scorer {
  return (word, at) => {
    const character = (word[at] as string).toLowerCase();
    if (/[№«»–—\u00a0]/.test(character)) return 0.8;
    const isBesideLatin = /[a-z]/i.test(`${word[at - 1] ?? ''}${word[at + 1] ?? ''}`);
    if (isBesideLatin || isMiscased(word, at)) return -2;
    const score = frequent.includes(character) ? 1 : others.includes(character) ? 0.6 : -1;
    const isCapitals = word.length > 1 && word.join('') === word.join('').toUpperCase();
    return score - (vowels.test(word.join('')) ? 0 : 0.5) - (isCapitals ? 0.25 : 0);
  };
}

const cyrillic = alphabet('оеаинтсрвлкмдпуяыьзбгі', 'чйхжшюцщэфъёїєґ', /[аеиоуыэюяії]/i);
const japanese = `${FREQUENT.japanese}${FREQUENT.kana}`;

/** With what is added to each score, for how often such files are met. */
const CODE_PAGES: [encoding: string, scorer: Scorer, bonus: number][] = [
  ['windows-1252', latin('àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšžºª'), 0.1],
  ['gb18030', eastAsian(FREQUENT.simplified, 0xb0, 0xd7, 0xa1), 0.1],
  ['euc-kr', eastAsian(FREQUENT.hangul, 0xb0, 0xc8, 0xa1), 0],
  ['big5', eastAsian(FREQUENT.traditional, 0xa4, 0xc6, 0x40), 0],
  ['shift_jis', eastAsian(japanese, 0x88, 0x98, 0x40), 0],
  ['windows-1251', cyrillic, 0],
  ['windows-1250', latin('ąćęłńóśźżáčďéěíňřšťúůýžäôľĺőűöüăâîşţđ'), -0.1],
  ['windows-1254', latin('çğıöşüâîûi'), -0.1],
  ['euc-jp', eastAsian(japanese, 0xb0, 0xcf, 0xa1), -0.2],
  ['windows-1253', alphabet('αοιετσνηυρπκμλςάέίόή', 'ωδγχθφβξζψύώϊ', /[αεηιουωάέήίόύώ]/i), -0.2],
  ['koi8-r', cyrillic, -0.2],
  ['ibm866', cyrillic, -0.2],
];

const cellsIn = (text: string) => [
  ...new Set(text.split(/[,;\t\r\n"|，]/).filter((cell) => /\P{ASCII}/u.test(cell))),
];

/** A few of the cells that an encoding changes. */
export function namesIn(text: string): string[] {
  return cellsIn(text.slice(0, SAMPLE_BYTES))
    .slice(0, 3)
    .map((cell) => cell.trim().slice(0, 20));
}

function scoreOf(text: string, encoding: string, scorer: Scorer): number {
  const cells = cellsIn(text).slice(0, 100);
  const words = cells
    .flatMap((cell) => cell.slice(0, 60).split(/[^A-Za-z\P{ASCII}]+/u))
    .map((word) => [...word]);
  const scores = words.flatMap((word) =>
    word.flatMap((character, at) => (isAscii(character) ? [] : [scorer(word, at, encoding)])),
  );
  const isHeading = (cell: string) =>
    (CURRENT.meaningOf(cell) || CURRENT.isMachineLabel(cell) || CURRENT.isJobLabel(cell)) &&
    /[^\p{Script=Latin}\p{Script=Common}]{2}/u.test(cell.replace(/\(.*\)|\[.*\]/g, ''));
  return (
    scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1) + (cells.some(isHeading) ? 1 : 0)
  );
}

/** The code pages that can decode the bytes, the most plausible first. Of those that agree, one is listed. */
export function codePagesFor(bytes: Uint8Array): { encoding: string; score: number; names: string[] }[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - 20);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const found = CODE_PAGES.flatMap(([encoding, scorer, bonus]) => {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true });
      return [{ encoding, text, score: scoreOf(text, encoding, scorer) + bonus, names: namesIn(text) }];
    } catch {
      return [];
    }
  }).sort((a, b) => b.score - a.score);
  return found.filter(({ text }, at) => found.findIndex((other) => other.text === text) === at);
}
