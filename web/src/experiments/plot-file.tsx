import { type ComponentChild, render } from 'preact';
import { Swatch } from '../common/plot-parts.js';
import type { Drawings } from './drawings.js';

const WIDTH = 1080;
const MARGIN = 24;
const LINE = 20;
const ACROSS = 3;

/** The page's styles in the light theme go into attributes, which slide and drawing programs read too. */
function standalone(picture: ComponentChild): string {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'plot' }));
  try {
    dataset.theme = 'light';
    render(picture, host);
    const svg = host.firstElementChild as Element;
    svg.setAttribute('font-family', getComputedStyle(svg).fontFamily);
    for (const shape of svg.querySelectorAll('text, line, path, rect')) {
      const style = getComputedStyle(shape);
      for (const name of ['fill', 'stroke', 'stroke-width'])
        shape.setAttribute(name, style.getPropertyValue(name));
    }
    for (const group of svg.querySelectorAll('[style]')) group.removeAttribute('style');
    return new XMLSerializer().serializeToString(svg);
  } finally {
    dataset.theme = theme;
    render(null, host);
    host.remove();
  }
}

/** A panel's plots as one SVG, with its legend, under a title and lines that say how it was made. */
export function plotSvg({ plots, legend }: Drawings, title: string, notes: string[]): string {
  const room = WIDTH - 2 * MARGIN;
  const across = Math.min(plots.length === 4 ? 2 : ACROSS, plots.length);
  const rowHeight = Math.max(...plots.map(({ height }) => height)) + 12;
  const plotsTop = MARGIN + (notes.length + 2) * LINE;
  const legendTop = plotsTop + Math.ceil(plots.length / across) * rowHeight;
  const height = legendTop + Math.ceil(legend.length / ACROSS) * LINE + MARGIN;
  const place = (at: number, count: number, top: number, step: number) =>
    `translate(${MARGIN + ((at % count) * room) / count} ${top + Math.floor(at / count) * step})`;
  return standalone(
    <svg width={WIDTH} height={height} viewBox={`0 0 ${WIDTH} ${height}`} font-size={12} role="img">
      <title>{title}</title>
      <rect class="paper" width={WIDTH} height={height} />
      <text class="title" x={MARGIN} y={MARGIN + 12} font-size={17} font-weight={600}>
        {title}
      </text>
      {notes.map((note, at) => (
        <text key={note} x={MARGIN} y={MARGIN + 14 + (at + 1) * LINE}>
          {note}
        </text>
      ))}
      {plots.map(({ label, draw }, at) => (
        <g key={label} transform={place(at, across, plotsTop, rowHeight)}>
          {draw(room / across - 12)}
        </g>
      ))}
      {legend.map((series, at) => (
        <g key={series.label} transform={place(at, ACROSS, legendTop, LINE)}>
          <Swatch series={series} index={at} />
          <text x={38} y={9}>
            {series.label}
          </text>
        </g>
      ))}
    </svg>,
  );
}
