import { ganttColor } from './colors.js';
import type { Band, Frame } from './frame.js';
import { element, escapeText, path, pixels, timeText } from './markup.js';
import { fade, namedRow } from './rows.js';
import { markStyles } from './styles.js';
import { FONT_SIZE, label, textWidth } from './text.js';
import { BAR_INK } from './themes.js';
import type { View } from './view.js';

type DateKind = 'release' | 'due';

const FLAG_HEIGHT = 14;
const FLAG_TYPE = 10;
const POLE_FOOT = 4;
/** Flags that would need more levels to stay clear of each other give way to plain ticks. */
const MOST_LEVELS = 4;

/** Path data for a due date: a line under a small arrowhead. */
export function dueLine(x: number, top: number, height: number): string {
  return `M${pixels(x)} ${pixels(top + height)}V${pixels(top + 3)}l-2.5 -3h5l-2.5 3z`;
}

/** Path data for a release: a line with a pennant that points forward in time. */
export function releaseLine(x: number, top: number, height: number): string {
  return `M${pixels(x)} ${pixels(top + height)}V${pixels(top)}l6 3.5l-6 3.5z`;
}

function datesOf(view: View, kind: DateKind): { item: number; time: number }[] {
  return view.items
    .flatMap((item) => {
      const time = view.item(item)[kind];
      return time === undefined ? [] : { item, time };
    })
    .sort((a, b) => a.time - b.time);
}

/** A release's flag flies forward in time and a due date's back, unless it would leave the plot. */
function placeFlags(frame: Frame, view: View, kind: DateKind, dates: { item: number; x: number }[]) {
  const ends: number[] = [];
  const flags = [];
  for (const { item, x } of dates) {
    const width = (textWidth(view.tag(item)) * FLAG_TYPE) / FONT_SIZE + 7;
    const fliesBack = kind === 'due' ? x - width >= frame.left : x + width > frame.right;
    const left = fliesBack ? x - width : x;
    const free = ends.findIndex((end) => end + 2 <= left);
    const level = free < 0 ? ends.length : free;
    if (level >= MOST_LEVELS) return undefined;
    ends[level] = left + width;
    flags.push({ item, x, left, width, level });
  }
  return { flags, levels: ends.length };
}

/** How many levels the flags need with the whole schedule in view, or 0 if they are too many. */
export function flagLevels(frame: Frame, view: View, kind: DateKind): number {
  const dates = datesOf(view, kind)
    .map(({ item, time }) => ({ item, x: frame.left + time * frame.wholeScale }))
    .filter(({ x }) => x >= frame.left && x <= frame.right + 0.01);
  return placeFlags(frame, view, kind, dates)?.levels ?? 0;
}

/** A row above the machines, with a flag in each job's colour at its release or its due date. */
export function dateRow(frame: Frame, view: View, kind: DateKind): Band {
  const levels = flagLevels(frame, view, kind);
  const dates = datesOf(view, kind)
    .filter(({ time }) => frame.shows(time))
    .map(({ item, time }) => ({ item, x: frame.x(time) }));
  const placed = placeFlags(frame, view, kind, dates);
  const height = Math.max(1, levels) * (FLAG_HEIGHT + 1) + POLE_FOOT;
  const pole = { class: kind, stroke: frame.theme.ink };
  return namedRow(frame, frame.words[kind], height, (top) => {
    const foot = top + height;
    if (!placed || placed.levels > levels) {
      const columns = new Set(dates.map(({ x }) => Math.round(x)));
      return path([...columns].map((x) => `M${x} ${foot - 2}V${top + 5}`).join(''), {
        ...pole,
        opacity: 0.55,
      });
    }
    let [poles, cloths] = ['', ''];
    for (const { item, x, left, width, level } of placed.flags) {
      const y = foot - POLE_FOOT - (level + 1) * (FLAG_HEIGHT + 1);
      const shared = { 'data-item': item, opacity: fade(frame, item) };
      const { name, [kind]: time = 0 } = view.item(item);
      const tooltip =
        frame.options.tooltips === false
          ? ''
          : element('title', {}, escapeText(`${name} · ${frame.words[kind]} ${timeText(time)}`));
      const cloth = element(
        'rect',
        { x: left, y, width, height: FLAG_HEIGHT, fill: ganttColor(item) },
        tooltip,
      );
      poles += path(`M${pixels(x)} ${foot}V${y}`, { ...pole, ...shared, 'stroke-width': 1.5 });
      cloths += element(
        'g',
        { class: 'flag', ...shared },
        cloth + label(view.tag(item), left + width / 2, y + FLAG_HEIGHT / 2),
      );
    }
    return poles + element('g', { fill: BAR_INK, 'font-size': FLAG_TYPE, 'text-anchor': 'middle' }, cloths);
  });
}

/** Lines through all the rows: at a due date that all jobs share, and at the dates of the highlighted job. */
export function dateLines(frame: Frame, view: View, height: number): string {
  const styles = markStyles(frame);
  const { highlight } = frame.options;
  const chosen = highlight === undefined || view.has.itemRows ? undefined : view.result.items[highlight];
  const line = (time: number | undefined, shape: typeof dueLine) =>
    time !== undefined && frame.shows(time) ? shape(frame.x(time), 0, height) : '';
  return (
    path(line(chosen?.release, releaseLine), styles.release) +
    path(line(view.commonDue ?? chosen?.due, dueLine), styles.due)
  );
}
