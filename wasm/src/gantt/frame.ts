import { SchedlabError } from '../errors.js';
import type { Result, ScheduledItem } from '../types/result.js';
import { textWidth } from './markup.js';
import type { GanttOptions } from './options.js';
import { THEMES, type Theme } from './palette.js';
import { WORDS, type Words } from './words.js';

export const MARGIN = 12;
const MIN_WIDTH = 200;
const MAX_ITEM_ROWS = 24;
/** Due dates and normal times may stretch the axis to this many times the length of the schedule. */
const MAX_STRETCH = 2;

/** What all the parts of one chart share: the horizontal layout, the colours and the language. */
export interface Frame {
  options: GanttOptions;
  theme: Theme;
  words: Words;
  width: number;
  left: number;
  right: number;
  from: number;
  to: number;
  /** The pixel of a time, held inside the plot. */
  x(time: number): number;
  /** Whether any of this stretch of time is in view. */
  shows(start: number, end?: number): boolean;
}

/** A piece of the chart, drawn from y = 0 down. */
export interface Band {
  markup: string;
  height: number;
}

export function itemOf(result: Result, index: number): ScheduledItem {
  return result.items[index] as ScheduledItem;
}

/** A short one-machine schedule also gets a row for each job or batch. */
export function hasItemRows(result: Result): boolean {
  return (
    result.model !== 'flow-shop' && result.machines.length === 1 && result.sequence.length <= MAX_ITEM_ROWS
  );
}

function horizon(result: Result): number {
  let end = 0;
  let wanted = 0;
  for (const operation of result.operations) {
    end = Math.max(end, operation.end);
    wanted = Math.max(wanted, operation.start + (operation.normalTime ?? 0));
  }
  for (const index of result.sequence) {
    const item = itemOf(result, index);
    wanted = Math.max(wanted, item.due ?? 0, hasItemRows(result) ? item.start + item.normalTime : 0);
  }
  return Math.max(end, Math.min(wanted, end * MAX_STRETCH)) || 1;
}

function rowNames(result: Result, options: GanttOptions, words: Words): string[] {
  return [
    ...result.machines,
    ...(hasItemRows(result) ? result.sequence.map((index) => itemOf(result, index).name) : []),
    ...(options.makespanParts && result.makespanParts ? [words.parts] : []),
  ];
}

function refuse(path: string, en: string, zh: string): never {
  throw new SchedlabError(
    'invalid-input',
    { en: `${path} must be ${en}.`, zh: `${path} 必须是${zh}。` },
    { path },
  );
}

export function createFrame(results: Result[], options: GanttOptions): Frame {
  results.forEach((result, index) => {
    if ([result?.operations, result?.items, result?.machines, result?.sequence].every(Array.isArray)) return;
    refuse(index ? 'compareWith' : 'result', 'a result of solve or evaluate', ' solve 或 evaluate 的结果');
  });
  const width = options.width ?? 960;
  if (!Number.isFinite(width) || width < MIN_WIDTH) {
    refuse('width', `a number of at least ${MIN_WIDTH}`, `不小于 ${MIN_WIDTH} 的数`);
  }
  const [from, to] = options.range ?? [0, Math.max(...results.map(horizon))];
  if (!(Number.isFinite(to - from) && from < to)) refuse('range', 'two rising times', '两个递增的时刻');
  const theme =
    THEMES[options.theme ?? 'light'] ?? refuse('theme', '"light" or "dark"', ' "light" 或 "dark"');
  const words = WORDS[options.language ?? 'en'] ?? refuse('language', '"en" or "zh"', ' "en" 或 "zh"');

  const names = results.flatMap((result) => rowNames(result, options, words));
  const left = MARGIN + Math.min(Math.max(...names.map(textWidth)), width * 0.18) + 10;
  const right = width - MARGIN;
  const scale = (right - left) / (to - from);
  return {
    options,
    theme,
    words,
    width,
    left,
    right,
    from,
    to,
    x: (time) => Math.min(right, Math.max(left, left + (time - from) * scale)),
    shows: (start, end = start) => end >= from && start <= to,
  };
}
