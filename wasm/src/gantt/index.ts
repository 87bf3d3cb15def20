import { checkPlatform } from '../platform.js';
import type { Result } from '../types/result.js';
import { clockLine, gridLines, timeAxis } from './axis.js';
import { checkChart } from './check.js';
import { dateLines, dateRow } from './dates.js';
import { type Band, createFrame, dateRowsOf, type Frame, MARGIN, partsOf } from './frame.js';
import { captionBand, summary, titleBand } from './heading.js';
import { itemRows } from './item-rows.js';
import { legend } from './legend.js';
import { batchBrackets, machineRows } from './machine-rows.js';
import { element, pixels } from './markup.js';
import type { GanttOptions } from './options.js';
import { partsRow } from './parts-row.js';
import { gap, stack } from './rows.js';
import { patterns } from './styles.js';
import { FONT_SIZE } from './text.js';
import { type View, viewOf } from './view.js';

export { ganttColor } from './colors.js';
export type { GanttOptions } from './options.js';

function schedule(frame: Frame, view: View, index: number): Band {
  const { has } = view;
  const parts = partsOf(view, frame.options);
  const rows = stack([
    gap(6),
    has.machineRows ? machineRows(frame, view) : gap(0),
    parts ? partsRow(frame, view, parts) : gap(0),
    has.itemRows ? itemRows(frame, view) : gap(0),
  ]);
  const { height } = rows;
  const markup =
    gridLines(frame, height) + rows.markup + dateLines(frame, view, height) + clockLine(frame, height);
  return stack([
    ...dateRowsOf(view).flatMap((kind, at) => [gap(at ? 4 : 0), dateRow(frame, view, kind)]),
    has.batches && has.machineRows ? batchBrackets(frame, view) : gap(0),
    { markup: element('g', { 'data-schedule': index }, markup), height },
  ]);
}

/** Draws a result as a standalone SVG document. It needs no DOM. */
export function ganttSvg(result: Result, options: GanttOptions = {}): string {
  checkPlatform();
  checkChart(result, options);
  const { compareWith, title } = options;
  const views = [viewOf(result, options)];
  if (compareWith)
    views.push(viewOf(compareWith, { ...options, operations: undefined, emphasis: undefined }));
  const frame = createFrame(views, options);
  const summaries = views.map((view) => (view.isPartial ? '' : summary(frame, view.result)));
  const captions = options.captions ?? (compareWith ? summaries : []);
  const body = stack([
    titleBand(frame, result),
    ...views.flatMap((view, index) => [
      gap(6),
      captionBand(frame, captions[index]),
      schedule(frame, view, index),
    ]),
    timeAxis(frame),
    legend(frame, views),
    gap(MARGIN / 2),
  ]);
  const size = { width: frame.width, height: body.height };
  const description = [
    frame.words.name,
    typeof title === 'string' ? title : result.name,
    ...(options.captions ?? summaries),
  ];
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: size.width * frame.zoom,
      height: size.height * frame.zoom,
      viewBox: `0 0 ${pixels(size.width)} ${size.height}`,
      role: 'img',
      'aria-label': description.filter(Boolean).join(', '),
      'data-from': String(frame.from),
      'data-to': String(frame.to),
      'data-left': frame.left,
      'data-right': frame.right,
      'font-family': 'system-ui, sans-serif',
      'font-size': FONT_SIZE,
      fill: frame.theme.ink,
    },
    patterns(frame) + element('rect', { ...size, fill: frame.theme.paper }) + body.markup,
  );
}
