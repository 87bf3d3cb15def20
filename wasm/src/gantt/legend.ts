import { inBar } from './bars.js';
import { ganttColor } from './colors.js';
import { dueLine, flagLevels, releaseLine } from './dates.js';
import { type Band, dateRowsOf, type Frame, MARGIN, partsOf } from './frame.js';
import { paragraph } from './heading.js';
import { itemSpacing, machineTag, showsWaiting } from './item-rows.js';
import { machineSpacing, WHISKER_HEIGHT } from './machine-rows.js';
import { criticalOperations, tear } from './marks.js';
import { type Attributes, box, element, path, timeText } from './markup.js';
import { gap, stack } from './rows.js';
import { markStyles } from './styles.js';
import { LINE_HEIGHT, label, textWidth, wrap } from './text.js';
import { BAR_INK } from './themes.js';
import type { View } from './view.js';

const PITCH = 20;
const SWATCH = box(0, 18, 4, 12);
const INDENT = 24;
/** A key to more jobs than this would be larger than the chart. */
const MOST_KEYED_ITEMS = 60;

interface Entry {
  text: string;
  symbol: string;
}

const mark = (text: string, style: Attributes, shape = SWATCH): Entry => ({
  text,
  symbol: path(shape, { ...style, class: undefined }),
});

function tagged(text: string, tag: string, fill: string): Entry {
  const letters = label(tag, 9, PITCH / 2, { fill: BAR_INK, 'font-size': 10, 'text-anchor': 'middle' });
  return { text, symbol: element('rect', { y: 3, width: 18, height: 14, rx: 2, fill }) + letters };
}

function markEntries(frame: Frame, views: View[]): Entry[] {
  const { words, options, isOverview } = frame;
  const styles = markStyles(frame);
  const list: Entry[] = [];
  const add = (applies: (view: View) => unknown, entry: Entry) => views.some(applies) && list.push(entry);
  add(() => isOverview, mark(words.busy, styles.busy));
  add(
    ({ has }) => has.machineRows && isOverview && !options.idleTime,
    mark(words.idle, { ...styles.lane, opacity: 0.12 }),
  );
  add(({ has }) => has.machineRows && options.idleTime, mark(words.idle, styles.idle));
  add(({ has }) => has.setups, mark(words.setup, styles.setup));
  add(({ has }) => has.blocking, mark(words.blocked, styles.blocked));
  add(
    ({ has, stations }) => has.machineRows && stations.some(({ available }) => available),
    mark(words.unavailable, styles.unavailable),
  );
  add(
    ({ interrupted }) => interrupted.length && !isOverview,
    mark(words.interrupted, styles.interrupted, tear(16, 2, 16)),
  );
  add(({ has }) => has.normalTimes && has.itemRows, mark(words.normal, styles.normal));
  add(
    (view) => !isOverview && machineSpacing(frame, view).hasWhiskers,
    mark(words.normal, { fill: ganttColor(0) }, box(0, 18, 8, WHISKER_HEIGHT)),
  );
  add(({ has }) => has.release && has.itemRows, mark(words.release, styles.release, releaseLine(11, 3, 14)));
  add((view) => showsWaiting(view) && !isOverview, mark(words.waiting, styles.waiting, box(0, 18, 9.5, 1)));
  add(
    ({ has, commonDue }) => has.due && (has.itemRows || commonDue !== undefined),
    mark(words.due, styles.due, dueLine(14, 3, 14)),
  );
  add(({ has }) => has.due, mark(words.late, styles.late, box(0, 18, 7, 6)));
  add((view) => criticalOperations(frame, view).length, mark(words.critical, styles.critical));
  return list;
}

function partEntries(frame: Frame, views: View[]): Entry[] {
  const styles = markStyles(frame);
  const all = views.flatMap((view) => partsOf(view, frame.options) ?? []);
  if (all.length === 0) return [];
  return (['firstJob', 'lastMachineWork', 'lastMachineIdle'] as const).map((part) =>
    mark(
      `${frame.words[part]} ${all.map((parts) => timeText(parts[part])).join(' / ')}`,
      part === 'lastMachineIdle' ? styles.idle : styles[part],
    ),
  );
}

/** Whether, with the whole schedule in view, some bar is too small for its text. */
function lacksRoom(
  frame: Frame,
  { result }: View,
  barHeight: number,
  textOf: (item: number, machine: number) => string,
): boolean {
  return result.operations.some(
    ({ item, machine, kind, start, end }) =>
      kind === 'process' && !inBar(textOf(item, machine), (end - start) * frame.wholeScale - 1, barHeight),
  );
}

/** The full names behind the numbers and letters on bars and flags. */
function keyEntries(frame: Frame, views: View[]): Entry[] {
  const [view] = views as [View];
  const { machines } = view.result;
  if (view.has.itemRows) {
    const { barHeight } = itemSpacing(view);
    const isShortened = (one: View) =>
      lacksRoom(frame, one, barHeight, (_, machine) => machines[machine] as string);
    if (machines.length === 1 || !machineTag(view, 0) || frame.isOverview || !views.some(isShortened))
      return [];
    return machines.map((name, machine) => tagged(name, machineTag(view, machine), '#dfe2e7'));
  }
  const name = (item: number) => view.item(item).name;
  if (
    view.items.length > MOST_KEYED_ITEMS ||
    frame.isOverview ||
    view.items.every((item) => view.tag(item) === name(item))
  )
    return [];
  const isShortened = (one: View) =>
    dateRowsOf(one).some((kind) => flagLevels(frame, one, kind)) ||
    lacksRoom(frame, one, machineSpacing(frame, one).barHeight, (item) => one.item(item).name);
  if (!views.some(isShortened)) return [];
  return view.items
    .toSorted((a, b) => a - b)
    .map((item) => tagged(name(item), view.tag(item), ganttColor(item)));
}

/** An overview has no labels, so the highlighted job is named here. */
function chosenEntries(frame: Frame, view: View): Entry[] {
  const { highlight = -1 } = frame.options;
  const chosen = frame.isOverview && view.result.items[highlight];
  return chosen
    ? [mark(frame.words.highlighted(chosen.name), { fill: ganttColor(highlight), stroke: frame.theme.ink })]
    : [];
}

/** Entries side by side, on as many lines as they need. */
function flowed(frame: Frame, entries: Entry[], left: number): Band {
  let markup = '';
  let [x, y, bottom] = [left, 0, 0];
  for (const { text, symbol } of entries) {
    const width = INDENT + textWidth(text);
    if (x > left && x + width > frame.right) [x, y] = [left, bottom];
    const lines = wrap(text, frame.right - left - INDENT);
    const height = PITCH + (lines.length - 1) * LINE_HEIGHT;
    markup += element(
      'g',
      { transform: `translate(${Math.round(x)} ${y})` },
      symbol + label(lines, INDENT, height / 2),
    );
    x += width + 12;
    bottom = y + height;
  }
  return { markup, height: bottom && bottom + 3 };
}

export function legend(frame: Frame, views: View[]): Band {
  if (frame.options.legend === false) return gap(0);
  const left = frame.width < 600 ? MARGIN : frame.left;
  const parts = partEntries(frame, views);
  const { markup, height } = stack([
    flowed(frame, [...markEntries(frame, views), ...chosenEntries(frame, views[0] as View)], left),
    flowed(frame, keyEntries(frame, views), left),
    flowed(frame, parts, left),
    parts.length > 0 ? paragraph(frame, frame.words.partsExplained, left, {}) : gap(0),
  ]);
  if (!markup) return gap(0);
  return stack([
    gap(6),
    { markup: element('g', { class: 'legend', fill: frame.theme.muted }, markup), height },
  ]);
}
