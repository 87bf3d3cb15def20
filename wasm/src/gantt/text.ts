import { type Attributes, element, escapeText } from './markup.js';

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;
/** How much wider bold type runs. */
export const BOLD = 1.12;

function emsOf(character: string): number {
  if (character >= '\u2190') return /\p{Extended_Pictographic}/u.test(character) ? 1.3 : 1;
  if (" .,:;'|!()ijlftrI-".includes(character)) return 0.37;
  if ('mwMW@%—…'.includes(character)) return 1;
  return character === character.toLowerCase() ? 0.63 : 0.73;
}

/** A generous estimate, since there is no DOM to measure with. Chinese characters are square. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * FONT_SIZE;
}

/** What stays on one line: a word or a Chinese character, with the punctuation and spaces after it. */
const WORD = /(?:[^\s\u2e80-\u{10ffff}-]+|\S)[-，。、；：）》」！？]*\s*/gu;

/** Breaks text into lines no wider than `width`, inside a word only if it must. Nothing is left out. */
export function wrap(text: string, width: number): string[] {
  if (textWidth(text) <= width) return [text];
  const pieces = (text.match(WORD) ?? []).flatMap((word) =>
    textWidth(word.trimEnd()) > width ? (word.match(/\S\p{M}*\s*/gu) ?? []) : word,
  );
  const lines = [''];
  let used = 0;
  for (const piece of pieces) {
    if (used > 0 && used + textWidth(piece.trimEnd()) > width) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += piece;
    used += textWidth(piece);
  }
  return lines;
}

/** As `wrap`, but with lines of about equal length where that takes no more of them. */
export function balanced(text: string, width: number): string[] {
  const lines = wrap(text, width);
  const even = Math.min(width, textWidth(text) / lines.length + FONT_SIZE);
  return (lines.length > 1 && fitted(text, even, lines.length)) || lines;
}

/** The text on at most `most` lines without breaking a word, or nothing if it needs more. */
export function fitted(text: string, width: number, most = 1): string[] | undefined {
  if (textWidth(text) <= width) return [text];
  if (most < 2 || text.match(WORD)?.some((word) => textWidth(word.trimEnd()) > width)) return undefined;
  const lines = wrap(text, width);
  return lines.length <= most ? lines : undefined;
}

/** One or more lines of text whose middle is at height `y`. */
export function label(text: string | string[], x: number, y: number, attributes: Attributes = {}): string {
  const lines = [text].flat();
  if (lines.length === 1)
    return element('text', { x, y, dy: '.35em', ...attributes }, escapeText(lines[0] as string));
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  const spans = lines.map((line, at) => {
    // The space at a break stays in the text, on the side where it does not shift the line.
    const before = lines[at - 1]?.endsWith(' ') ? ' ' : '';
    const spaced = attributes['text-anchor'] === 'end' ? before + line.trimEnd() : line;
    return element('tspan', { x, y: top + at * LINE_HEIGHT, dy: '.35em' }, escapeText(spaced));
  });
  return element('text', attributes, spans.join(''));
}
