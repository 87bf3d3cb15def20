import { WORDS, type Words } from '../text/phrase.js';
import type { Language } from '../types/text.js';
import { MIN_WIDTH } from './check.js';
import type { GanttOptions } from './options.js';
import { BOLD, FONT_SIZE, textWidth } from './text.js';
import { THEMES, type Theme } from './themes.js';
import type { View } from './view.js';

export const MARGIN = 12;
export const NAME_GAP = 10;
/** Names wrap beyond this share of the width, or this many units. */
const NAME_SHARE = 0.24;
const WIDEST_NAME = 160;
const MOST_BARS = 2000;
/** More than this many bars are noise if they are narrower than `NARROW` on average. */
const MANY_BARS = 400;
const NARROW = 3;

/** What all the parts of one chart share: the horizontal layout, the colours and the language. */
export interface Frame {
  options: GanttOptions;
  theme: Theme;
  language: Language;
  words: Words['chart'];
  /** Pixels for each unit of the drawing, which is laid out for type of size 12. */
  zoom: number;
  width: number;
  left: number;
  right: number;
  /** The room for a row's name. */
  nameWidth: number;
  from: number;
  to: number;
  /** Units for each unit of time with the whole schedule in view. Heights follow this, and so hold still while zooming. */
  wholeScale: number;
  /** Too much is in view for a bar each, so rows show busy and idle time. */
  isOverview: boolean;
  showsCriticalPath: boolean;
  /** The place of a time, held inside the plot. */
  x(time: number): number;
  /** Whether any of this stretch of time is in view. */
  shows(start: number, end?: number): boolean;
}

/** A piece of the chart, drawn from y = 0 down. */
export interface Band {
  markup: string;
  height: number;
}

export function partsOf(view: View, options: GanttOptions) {
  return options.makespanParts && !view.isPartial ? view.result.makespanParts : undefined;
}

/** Due dates and releases get a row of flags, unless the jobs have rows to hold them. */
export function dateRowsOf({ has, commonDue }: View): ('release' | 'due')[] {
  if (has.itemRows) return [];
  return (['release', 'due'] as const).filter(
    (kind) => has[kind] && (kind !== 'due' || commonDue === undefined),
  );
}

function widestName(view: View, options: GanttOptions, words: Words['chart']): number {
  const plain = [
    ...(view.has.itemRows ? view.items.map((index) => view.item(index).name) : []),
    ...(partsOf(view, options) ? [words.parts] : []),
    ...dateRowsOf(view).map((kind) => words[kind]),
  ];
  const bold = view.has.machineRows ? view.result.machines : [];
  return Math.max(0, ...plain.map(textWidth), ...bold.map((name) => BOLD * textWidth(name)));
}

function isCrowded({ operations }: View, from: number, to: number, room: number): boolean {
  let [count, time] = [0, 0];
  for (const { kind, start, end } of operations) {
    if (kind === 'setup' || end < from || start > to) continue;
    if (++count > MOST_BARS) return true;
    time += end - start;
  }
  return count > MANY_BARS && (time / count / (to - from)) * room < NARROW;
}

export function createFrame(views: View[], options: GanttOptions): Frame {
  const language = options.language || 'en';
  const words = WORDS[language].chart;
  const fullWidth = options.width ?? 960;
  const zoom = Math.min((options.fontSize ?? FONT_SIZE) / FONT_SIZE, fullWidth / MIN_WIDTH);
  const width = fullWidth / zoom;
  const horizon = Math.max(...views.map((view) => view.horizon));
  const [from, to] = options.range ?? [0, horizon];
  const widest = Math.max(...views.map((view) => widestName(view, options, words)));
  const nameWidth = Math.ceil(Math.min(widest, width * NAME_SHARE, WIDEST_NAME));
  const left = MARGIN + nameWidth + NAME_GAP;
  const right = width - MARGIN;
  const scale = (right - left) / (to - from);
  const isLarge = (view: View) =>
    view.result.machines.length > 1 && isCrowded(view, 0, horizon, right - left);
  return {
    options,
    theme: THEMES[options.theme || 'light'],
    language,
    words,
    zoom,
    width,
    left,
    right,
    nameWidth,
    from,
    to,
    wholeScale: (right - left) / horizon,
    isOverview: views.some((view) => isCrowded(view, from, to, right - left)),
    showsCriticalPath: options.criticalPath ?? views.some(isLarge),
    x: (time) => Math.min(right, Math.max(left, left + (time - from) * scale)),
    shows: (start, end = start) => end >= from && start <= to,
  };
}
