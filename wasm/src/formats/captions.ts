import { CURRENT, keyOf, wordsOf } from './table/vocabulary.js';

// What a line of text, or the name of a sheet, says of the numbers below it.

export type SectionKind = 'due' | 'release' | 'weight' | 'reldue' | 'setup' | 'copies';

const LISTS = ['due', 'release', 'weight', 'copies'] as const;

export function sectionKindOf(caption: string): SectionKind | undefined {
  const words = caption ? wordsOf(caption) : [];
  if (words.length === 0 || words.length > 8) return undefined;
  if (keyOf(caption) === 'reldue') return 'reldue';
  const meanings = words.map(CURRENT.meaningOf);
  if (meanings.includes('setup') || CURRENT.meaningOf(caption) === 'setup') return 'setup';
  if (new Set(meanings.filter(CURRENT.isField)).size > 2) return undefined;
  return LISTS.find((kind) => kind === CURRENT.meaningOf(caption));
}

export const isMachinesCaption = (text: string) =>
  ['machine', 'route'].includes(CURRENT.meaningOf(text) ?? '') ||
  /^(operation|job|processing)?(sequence|order)s?$/.test(keyOf(text));

export const isTimesCaption = (text: string) =>
  CURRENT.meaningOf(text) === 'time' && !/[,;\t].*\p{L}/u.test(text);

/** A line that only says what the block below it holds. */
export function isCaption(text: string): boolean {
  const meanings = text
    .split(/\s+/, 9)
    .map(CURRENT.meaningOf)
    .filter((meaning) => meaning && meaning !== 'time');
  if (/^(routes?|machines?|sequences?) (of|for) /i.test(text)) return true;
  if (new Set(meanings).size > 1)
    return keyOf(text).startsWith('setup') || /^machines? (sequence|order|route)s?:?$/i.test(text);
  if (sectionKindOf(text) !== undefined || isMachinesCaption(text)) return true;
  return isTimesCaption(text) && /times|matrix|:|时间|\s/i.test(text) && meanings.length === 0;
}

/** A known result, which people keep below the data. */
export const isAnswer = (text: string) =>
  /^[\s#/*%]*(?:(?:best|optim(?:al|um|o)|opt|makespan|c_?max|upper bound|lower bound|[ul]b|bks|solution|result|answer|neh|seed|eof|end of)(?![a-z])|最优|答案|结果)/i.test(
    text.slice(0, 80),
  );
