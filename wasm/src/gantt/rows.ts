import { type Band, type Frame, MARGIN } from './frame.js';
import { type Attributes, element, fitText, label } from './markup.js';

/** Puts bands one below the other. */
export function stack(bands: Band[]): Band {
  let markup = '';
  let height = 0;
  for (const band of bands) {
    if (band.markup) markup += element('g', { transform: `translate(0 ${height})` }, band.markup);
    height += band.height;
  }
  return { markup, height };
}

export function gap(height: number): Band {
  return { markup: '', height };
}

/** The strip behind a row's bars. Its data attributes tell a page what lies under the pointer. */
export function lane(frame: Frame, y: number, height: number, attributes: Attributes): string {
  return element('rect', {
    class: 'lane',
    x: frame.left,
    y,
    width: frame.right - frame.left,
    height,
    ...attributes,
  });
}

export function rowName(frame: Frame, name: string, middle: number, attributes: Attributes = {}): string {
  const text = fitText(name, frame.left - MARGIN - 9);
  return label(text, frame.left - 10, middle, { 'text-anchor': 'end', ...attributes });
}

/** An item's opacity, which is less than full while another is highlighted. */
export function fade(frame: Frame, item: number): number | undefined {
  const { highlight } = frame.options;
  return highlight === undefined || highlight === item ? undefined : 0.4;
}
