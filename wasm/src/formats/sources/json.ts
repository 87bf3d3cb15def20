import type { Place } from '../../errors.js';
import type { Limits } from '../../types/catalog.js';
import { excerpt, refusal, tooMany } from '../refusal.js';

// JSON.parse reads the values. It gives no portable position, so this walk finds the places for messages.
const TOKEN =
  /[ \t\r\n]*(?:([{}[\]:,])|("[^"\\\n\r\t]*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null))/y;

/** No instance is nested nearly this deep. */
export const DEEPEST = 64;

type Key = string | number;

/** The text at the same length without escapes, of which millions would overflow a pattern's stack. */
const masked = (text: string) => text.replace(/\\["\\/bfnrt]|\\u(?=[\da-fA-F]{4})/g, '__');

/** Shows each value to `visit` until it returns true. Returns the offset there, or of the first fault. */
function walk(json: string, visit: (keys: Key[]) => boolean): number {
  const text = masked(json);
  const keys: Key[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let justOpened = false;
  for (let at = 0; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, mark, string, scalar] = TOKEN.exec(text) ?? [];
    const token = mark ?? string ?? scalar;
    if (!token) return text.length - text.slice(at).trimStart().length;
    const offset = TOKEN.lastIndex - token.length;
    const last = keys.at(-1);
    const closer = typeof last === 'number' ? ']' : '}';
    if (mark === closer && last !== undefined && (justOpened || expected === ',')) {
      keys.pop();
      expected = ',';
    } else if (expected === 'key' && string) {
      keys[keys.length - 1] = string.slice(1, -1);
      expected = ':';
    } else if (mark === expected && last !== undefined) {
      if (typeof last === 'number') keys[keys.length - 1] = last + 1;
      expected = mark === ',' && closer === '}' ? 'key' : 'value';
    } else if (expected === 'value' && (!mark || mark === '{' || mark === '[')) {
      if (visit(keys) || keys.length > DEEPEST) return offset;
      if (mark) keys.push(mark === '[' ? 0 : '');
      expected = mark === '{' ? 'key' : mark === '[' ? 'value' : ',';
    } else return offset;
    justOpened = mark === '{' || mark === '[';
  }
}

export function placeAt(text: string, offset: number): Place {
  let [line, start] = [1, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', start)) {
    line++;
    start = at + 1;
  }
  return { line, column: offset - start + 1 };
}

export function placeOfValue(text: string, wanted: string[]): Place | undefined {
  const isWanted = (keys: Key[]) =>
    keys.length === wanted.length && keys.every((key, at) => String(key) === wanted[at]);
  // A wrong count of items has no one place, and walking a huge file would delay its refusal.
  const offset = text.length > 2 ** 21 ? text.length : walk(text, isWanted);
  return offset < text.length ? placeAt(text, offset) : undefined;
}

export function syntaxError(text: string, offset = walk(text, () => false)) {
  const found = excerpt(text.slice(offset, offset + 20).split('\n')[0]);
  return refusal((w) => (found ? w.badJson(found) : w.shortJson), placeAt(text, offset));
}

/** JSON.parse would keep the last of two equal keys, and say nothing. Takes valid JSON. */
export function checkKeysDiffer(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, 2: colon, index } of masked(text).matchAll(/[{}]|"([^"]*)"(\s*:)?/g)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!colon || key === undefined) continue;
    if (open.at(-1)?.has(key)) throw refusal((w) => w.givenTwice(excerpt(key)), placeAt(text, index));
    open.at(-1)?.add(key);
  }
}

/** Building millions of lists, or a deep pile of them, takes seconds. Counting them does not. */
export function checkNesting(text: string, { operations }: Limits): void {
  let [depth, lists, values] = [0, 0, 0];
  for (let at = 0, isQuoted = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += character === '\\' ? 1 : 0;
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      if (++depth > DEEPEST) throw syntaxError(text, at);
      lists++;
    }
  }
  if (lists > 1.1 * operations || values > 5 * operations) throw tooMany(operations, 'values');
}
