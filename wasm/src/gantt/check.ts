import { SchedlabError } from '../errors.js';
import { phrase, WORDS, type Words } from '../text/phrase.js';
import type { Operation, Result } from '../types/result.js';
import type { GanttOptions } from './options.js';
import { THEMES } from './themes.js';

export const MIN_WIDTH = 200;
const MIN_FONT_SIZE = 6;
const CHOICES = {
  theme: Object.keys(THEMES),
  language: Object.keys(WORDS),
  rows: ['machines', 'jobs', 'both'],
};

function refuse(path: string, expect: (expected: Words['chart']['expected']) => string): never {
  const text = phrase(({ chart }) => chart.mustBe(path, expect(chart.expected)));
  throw new SchedlabError('invalid-input', text, { path });
}

function checkResult(result: Result, path: string): void {
  if ([result?.operations, result?.items, result?.machines, result?.sequence].every(Array.isArray)) return;
  refuse(path, (expected) => expected.result);
}

function checkList<T>(
  path: string,
  list: readonly T[] | undefined,
  isValid: (entry: T) => boolean,
  kind: 'operation' | 'operationIndex',
): void {
  if (list === undefined) return;
  if (!Array.isArray(list)) refuse(path, (expected) => expected.list);
  const wrong = list.findIndex((entry) => !isValid(entry));
  if (wrong >= 0) refuse(`${path}[${wrong}]`, (expected) => expected[kind]);
}

/** Refuses what cannot be drawn, and names it. */
export function checkChart(result: Result, options: GanttOptions): void {
  const { compareWith, range, clock, title, operations, emphasis } = options;
  checkResult(result, 'result');
  if (compareWith) checkResult(compareWith, 'compareWith');
  for (const [name, least] of [
    ['width', MIN_WIDTH],
    ['fontSize', MIN_FONT_SIZE],
    ['rowHeight', 4],
  ] as const) {
    const value = options[name] ?? least;
    if (!Number.isFinite(value) || value < least) refuse(name, (expected) => expected.atLeast(least));
  }
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value && !choices.includes(value))
      refuse(name, (expected) => expected.oneOf(choices.map((one) => `"${one}"`)));
  }
  if (range && !(Number.isFinite(range[1] - range[0]) && range[0] < range[1]))
    refuse('range', (expected) => expected.range);
  if (clock !== undefined && !Number.isFinite(clock)) refuse('clock', (expected) => expected.time);
  if (title && title !== true && typeof title !== 'string') refuse('title', (expected) => expected.title);

  const has = (list: readonly unknown[], index: number) =>
    Number.isInteger(index) && list[index] !== undefined;
  const belongs = (one: Operation) =>
    has(result.items, one?.item) &&
    has(result.machines, one.machine) &&
    Number.isFinite(one.end - one.start) &&
    one.start <= one.end;
  checkList('operations', operations, belongs, 'operation');
  checkList('emphasis', emphasis, (index) => has(operations ?? result.operations, index), 'operationIndex');
}
