import { ganttSvg, type Result } from 'schedlab';
import { language } from '../../common/language.js';
import { chartOptions, zoom } from '../schedule/chart-options.js';

const CHART_WIDTH = 1200;
const PNG_SCALE = 2;
/** Browsers refuse a canvas much taller than this. */
const TALLEST_PNG = 8000;

/** The chart as it is on screen, but always light, for slides and papers. */
export function chartSvg(result: Result): string {
  const view = zoom.value;
  const range: [number, number] | undefined = view ? [view.from, view.to] : undefined;
  return ganttSvg(result, { ...chartOptions.value, range, width: CHART_WIDTH, language: language.value });
}

export async function chartPng(result: Result): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([chartSvg(result)], { type: 'image/svg+xml' }));
  await image.decode();
  const scale = Math.min(PNG_SCALE, TALLEST_PNG / image.height);
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
