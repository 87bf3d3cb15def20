import { checkPlatform } from '../platform.js';
import type { Result } from '../types/result.js';
import { gridLines, timeAxis } from './axis.js';
import { type Band, createFrame, type Frame, hasItemRows, MARGIN } from './frame.js';
import { itemRows } from './item-rows.js';
import { legend } from './legend.js';
import { batchBrackets, machineRows } from './machine-rows.js';
import { dueMarks } from './marks.js';
import { element, FONT_SIZE, fitText, label, timeText } from './markup.js';
import type { GanttOptions } from './options.js';
import { partsRow } from './parts-row.js';
import { gap, stack } from './rows.js';
import { patterns } from './styles.js';

export type { GanttOptions } from './options.js';
export { ganttColor } from './palette.js';

function caption(frame: Frame, text: string | undefined): Band {
  if (!text) return gap(0);
  const markup = label(fitText(text, frame.right - frame.left), frame.left, 10, { 'font-weight': 600 });
  return { markup, height: 24 };
}

function schedule(frame: Frame, result: Result, index: number): Band {
  const parts = frame.options.makespanParts && result.makespanParts;
  const rows = stack([
    gap(6),
    machineRows(frame, result),
    parts ? partsRow(frame, result, parts) : gap(0),
    hasItemRows(result) ? itemRows(frame, result) : gap(0),
  ]);
  const duesInRows = hasItemRows(result) && result.model !== 'common-due-date';
  const markup =
    gridLines(frame, rows.height) + rows.markup + (duesInRows ? '' : dueMarks(frame, result, 0, rows.height));
  return stack([
    result.model === 'batch-forgetting' ? batchBrackets(frame, result) : gap(0),
    { markup: element('g', { 'data-schedule': index }, markup), height: rows.height },
  ]);
}

/** Draws a result as a standalone SVG document. It needs no DOM. */
export function ganttSvg(result: Result, options: GanttOptions = {}): string {
  checkPlatform();
  const results = options.compareWith ? [result, options.compareWith] : [result];
  const frame = createFrame(results, options);
  const summaries = results.map(({ solver, objective }) => `${solver}: ${timeText(objective)}`);
  const captions = options.captions ?? (options.compareWith ? summaries : []);
  const body = stack([
    ...results.flatMap((shown, index) => [
      gap(6),
      caption(frame, captions[index]),
      schedule(frame, shown, index),
    ]),
    timeAxis(frame),
    legend(frame, result),
    gap(MARGIN / 2),
  ]);
  const size = { width: frame.width, height: body.height };
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      role: 'img',
      'aria-label': [frame.words.chart, result.name, ...(options.captions ?? summaries)]
        .filter(Boolean)
        .join(', '),
      'data-from': String(frame.from),
      'data-to': String(frame.to),
      'font-family': 'system-ui, sans-serif',
      'font-size': FONT_SIZE,
      fill: frame.theme.ink,
    },
    patterns(frame) + element('rect', { ...size, fill: frame.theme.paper }) + body.markup,
  );
}
