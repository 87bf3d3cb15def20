import type { Result } from '../types/result.js';
import { type Band, type Frame, hasItemRows, itemOf } from './frame.js';
import { showsNormalTimes } from './machine-rows.js';
import { dueLine, WHISKER_HEIGHT } from './marks.js';
import { type Attributes, box, element, label, path, textWidth, timeText } from './markup.js';
import { ganttColor } from './palette.js';
import { markStyles } from './styles.js';

const LINE = 20;
const SWATCH = box(0, 18, 4, 12);

type Entry = [text: string, style: Attributes, shape?: string];

function entries(frame: Frame, result: Result): Entry[] {
  const { words, options } = frame;
  const styles = markStyles(frame);
  const list: Entry[] = [];
  if (result.operations.some(({ kind }) => kind === 'setup')) list.push([words.setup, styles.setup]);
  if (showsNormalTimes(frame, result)) {
    const whisker: Entry = [words.normal, { fill: ganttColor(0) }, box(0, 18, 8, WHISKER_HEIGHT)];
    list.push(hasItemRows(result) ? [words.normal, styles.normal] : whisker);
  }
  if (result.sequence.some((index) => itemOf(result, index).due !== undefined)) {
    list.push([words.due, styles.due, dueLine(12, 3, 14)], [words.late, styles.late, box(0, 18, 7, 6)]);
  }
  if (options.criticalPath && result.criticalPath) list.push([words.critical, styles.critical]);
  if (options.idleTime) list.push([words.idle, styles.idle]);
  if (options.makespanParts && result.makespanParts) {
    for (const part of ['firstJob', 'lastMachineWork', 'lastMachineIdle'] as const) {
      const values = [result, options.compareWith].flatMap((shown) => shown?.makespanParts?.[part] ?? []);
      const style = part === 'lastMachineIdle' ? styles.idle : styles[part];
      list.push([`${words[part]} ${values.map(timeText).join(' / ')}`, style]);
    }
  }
  return list;
}

export function legend(frame: Frame, result: Result): Band {
  let markup = '';
  let x = frame.left;
  let y = 6;
  for (const [text, style, shape = SWATCH] of entries(frame, result)) {
    const width = 24 + textWidth(text);
    if (x > frame.left && x + width > frame.right) [x, y] = [frame.left, y + LINE];
    const content = path(shape, { ...style, class: undefined }) + label(text, 24, LINE / 2);
    markup += element('g', { transform: `translate(${Math.round(x)} ${y})` }, content);
    x += width + 14;
  }
  if (!markup) return { markup, height: 0 };
  return { markup: element('g', { class: 'legend', fill: frame.theme.muted }, markup), height: y + LINE };
}
