import { tooMany } from '../refusal.js';
import { DEEPEST, syntaxError } from './json.js';

// Data as it stands in Python, JavaScript, MATLAB, MiniZinc or OPL: lists, tuples, dictionaries and assignments.

const GAP = /(?:\s+|(?:#|\/\/|%)[^\n]*|\/\*[\s\S]{0,5000}?\*\/)?/y;
const TOKEN = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|"[^"\n]*"|'[^'\n]*'|[\p{L}_][\p{L}\w.]*|./suy;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', '<': '>' };
const CONSTANTS = new Map<string, unknown>([
  ['null', null],
  ['none', null],
  ['true', true],
  ['false', false],
]);
const MOST_TOKENS = 2_500_000;

class Scanner {
  token = '';
  /** Whether a line break comes before the token. */
  startsLine = false;
  private start = 0;
  private end = 0;
  private count = 0;

  constructor(private readonly text: string) {
    this.next();
  }

  next(): string {
    const { token, text } = this;
    this.startsLine = false;
    for (let gap = ' '; gap; this.end += gap.length) {
      if (++this.count > 2 * MOST_TOKENS) throw tooMany(MOST_TOKENS, 'values');
      GAP.lastIndex = this.end;
      gap = GAP.exec(text)?.[0] ?? '';
      this.startsLine ||= gap.includes('\n');
    }
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(text)?.[0] ?? '';
    this.start = this.end;
    this.end += this.token.length;
    return token;
  }

  skip(...tokens: string[]): boolean {
    return tokens.includes(this.token) && this.next() !== '';
  }

  fault() {
    return syntaxError(this.text, this.start);
  }
}

const isNumber = (token: string) => /^[-+.]*\d/.test(token);
const isWord = (token: string) => /^[\p{L}_]/u.test(token);

/** A semicolon or a bar ends a row of a matrix. So does a line's end between numbers with no comma. */
function listUntil(closer: string, scanner: Scanner, depth: number): unknown {
  const rows: unknown[][] = [[]];
  const entries: [string, unknown][] = [];
  while (!scanner.skip(closer)) {
    if (scanner.skip(';', '|')) rows.push([]);
    else {
      const value = valueFrom(scanner, depth + 1);
      if (scanner.skip(':', '=')) entries.push([String(value), valueFrom(scanner, depth + 1)]);
      else rows.at(-1)?.push(value);
      if (!scanner.skip(',') && scanner.startsLine && typeof value === 'number') rows.push([]);
    }
  }
  const filled = rows.filter((row) => row.length > 0);
  if (entries.length === 0) return filled.length > 1 ? filled : (filled[0] ?? []);
  if (filled.length > 0 || new Set(entries.map(([key]) => key)).size < entries.length) throw scanner.fault();
  return Object.fromEntries(entries);
}

function valueFrom(scanner: Scanner, depth: number): unknown {
  const closer = CLOSERS[scanner.token.slice(0, 1)];
  const isQuoted = /^["']./.test(scanner.token);
  if (depth > DEEPEST || !(closer || isQuoted || isNumber(scanner.token) || isWord(scanner.token)))
    throw scanner.fault();
  const token = scanner.next();
  if (closer) return listUntil(closer, scanner, depth);
  if (isQuoted) return token.slice(1, -1);
  if (isNumber(token)) return Number(token);
  if (/^(np|numpy)\.(as)?array$/.test(token) && scanner.skip('(')) {
    const list = valueFrom(scanner, depth + 1);
    if (scanner.skip(')')) return list;
    throw scanner.fault();
  }
  return CONSTANTS.has(token.toLowerCase()) ? CONSTANTS.get(token.toLowerCase()) : token;
}

/** The text's one value, a list of its values, or an object of its assignments. */
export function literalIn(text: string): unknown {
  const scanner = new Scanner(text);
  if (CLOSERS[scanner.token.slice(0, 1)]) {
    const values = [];
    do {
      values.push(valueFrom(scanner, 0));
      scanner.skip(';', ',');
    } while (/^[[{]/.test(scanner.token));
    if (scanner.token) throw scanner.fault();
    return values.length > 1 ? values : values[0];
  }
  const assigned = new Map<string, unknown>();
  while (scanner.token) {
    const words = [];
    while (isWord(scanner.token) && words.length < 6) words.push(scanner.next());
    const key = words.filter((word) => !/^(const|let|var|int|float)$/.test(word)).join(' ');
    if (!key || assigned.has(key) || !scanner.skip('=', ':')) throw scanner.fault();
    assigned.set(key, valueFrom(scanner, 0));
    scanner.skip(';', ',');
  }
  return Object.fromEntries(assigned);
}
