import type { ComponentChildren } from 'preact';
import { useWidth } from './use-width.js';

/** How a series is named and drawn. */
export interface Look {
  label: string;
  /** Which colour and marker it takes. The default is its place in the list. */
  look?: number;
  /** Its markers are hollow too. */
  dashed?: boolean;
  /** The value holds until the next point. */
  stepped?: boolean;
  /** Its points have no order, so no line joins them. */
  unjoined?: boolean;
}

const MARKERS = [
  'm-3 0a3 3 0 106 0a3 3 0 10-6 0',
  'm-3-3h6v6h-6z',
  'm0-4l4 7h-8z',
  'm0-4l4 4l-4 4l-4-4z',
  'm0 4l4-7h-8z',
  'm-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z',
];
const MOST_MARKERS = 30;

export function extent(values: number[], log = false): [number, number] {
  if (values.length === 0) return [log ? 1 : 0, 10];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (low < high) return [low, high];
  return log ? [low / 10, high * 10] : [low - 1, high + 1];
}

interface LineProps {
  series: Look;
  index: number;
  /** In pixels. */
  points: [x: number, y: number][];
  /** Path data. */
  whiskers?: string[];
}

export function Line({ series, index, points, whiskers = [] }: LineProps) {
  const look = series.look ?? index;
  // When the colours come round again, they meet other markers.
  const marker = MARKERS[(look + Math.floor(look / MARKERS.length)) % MARKERS.length];
  const line = points.map(([x, y], at) =>
    at === 0 ? `M${x} ${y}` : series.stepped ? `H${x}V${y}` : `L${x} ${y}`,
  );
  const marked = points.length > MOST_MARKERS ? points.slice(-1) : points;
  return (
    <g class="series" style={{ color: `var(--series-${(look % MARKERS.length) + 1})` }}>
      {whiskers.length > 0 && <path class="whisker" d={whiskers.join('')} />}
      {!series.unjoined && (
        <path class="line" d={line.join('')} stroke-dasharray={series.dashed ? '5 4' : undefined} />
      )}
      <path
        class={series.dashed ? 'marker hollow' : 'marker'}
        d={marked.map(([x, y]) => `M${x} ${y}${marker}`).join('')}
      />
    </g>
  );
}

/** A series' mark in a legend, 32 by 10 pixels. */
export function Swatch({ series, index }: { series: Look; index: number }) {
  return (
    <g>
      {!series.unjoined && (
        <g style={{ color: `var(--series-${((series.look ?? index) % MARKERS.length) + 1})` }}>
          <path class="line" d="M0 5h32" stroke-dasharray={series.dashed ? '5 4' : undefined} />
        </g>
      )}
      <Line series={{ ...series, unjoined: true }} index={index} points={[[series.unjoined ? 26 : 16, 5]]} />
    </g>
  );
}

export function Legend({ series }: { series: Look[] }) {
  return (
    <ul class="plot-legend">
      {series.map((one, index) => (
        <li key={one.label}>
          <svg viewBox="0 0 32 10" aria-hidden="true">
            <Swatch series={one} index={index} />
          </svg>
          {one.label}
        </li>
      ))}
    </ul>
  );
}

export interface Drawing {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  height: number;
  draw(width: number): ComponentChildren;
}

/** A drawing as wide as its place on the page. */
export function Plot({ label, height, draw, children }: Drawing & { children?: ComponentChildren }) {
  const [ref, width] = useWidth<HTMLElement>();
  return (
    <figure class="plot" ref={ref}>
      {width > 0 && (
        <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
          {draw(width)}
        </svg>
      )}
      {children}
    </figure>
  );
}
