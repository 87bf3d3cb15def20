import { scaleLinear, scaleLog } from 'd3-scale';
import { formatNumber } from './numbers.js';
import { useWidth } from './use-width.js';

export interface Series {
  label: string;
  points: [x: number, y: number][];
  /** Which of the six colours and markers it takes. The default is its place in the list. */
  look?: number;
  dashed?: boolean;
  /** The value holds until the next point. */
  stepped?: boolean;
}

interface Props {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  height?: number;
  /** Points that are not positive are left out. */
  logY?: boolean;
  /** Values that the axes must reach, besides the points. */
  xIncludes?: number[];
  yIncludes?: number[];
  /** For plots that share one `Legend`. */
  withoutLegend?: boolean;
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

function extent(values: number[], log = false): [number, number] {
  if (values.length === 0) return [log ? 1 : 0, 10];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  if (low < high) return [low, high];
  return log ? [low / 10, high * 10] : [low - 1, high + 1];
}

function Line({ series, index, points }: { series: Series; index: number; points: Series['points'] }) {
  const look = (series.look ?? index) % MARKERS.length;
  const line = points.map(([x, y], at) =>
    at === 0 ? `M${x} ${y}` : series.stepped ? `H${x}V${y}` : `L${x} ${y}`,
  );
  const marked = points.length > MOST_MARKERS ? points.slice(-1) : points;
  return (
    <g class="series" style={{ color: `var(--series-${look + 1})` }}>
      <path class="line" d={line.join('')} stroke-dasharray={series.dashed ? '5 4' : undefined} />
      <path
        class={series.dashed ? 'marker hollow' : 'marker'}
        d={marked.map(([x, y]) => `M${x} ${y}${MARKERS[look]}`).join('')}
      />
    </g>
  );
}

export function Legend({ series }: { series: Series[] }) {
  return (
    <ul class="plot-legend">
      {series.map((one, index) => (
        <li key={one.label}>
          <svg viewBox="0 0 32 10" aria-hidden="true">
            <Line
              series={one}
              index={index}
              points={[
                [-8, 5],
                [16, 5],
                [40, 5],
              ]}
            />
          </svg>
          {one.label}
        </li>
      ))}
    </ul>
  );
}

export function LinePlot({
  label,
  xLabel,
  yLabel,
  series,
  height = 260,
  logY,
  xIncludes = [],
  yIncludes = [],
  withoutLegend,
}: Props) {
  const [ref, width] = useWidth<HTMLElement>();
  const drawable = (one: Series) => one.points.filter(([x, y]) => Number.isFinite(x + y) && (!logY || y > 0));
  const points = series.flatMap(drawable);
  const xs = [...points.map(([x]) => x), ...xIncludes];
  const bottom = height - 38;

  const yCount = Math.max(2, Math.round(height / 60));
  const yDomain = extent([...points.map(([, y]) => y), ...yIncludes], logY);
  const y = logY ? scaleLog(yDomain, [bottom, 26]).nice() : scaleLinear(yDomain, [bottom, 26]).nice(yCount);
  const yTicks = y.ticks(yCount).filter((tick) => !logY || Number.isInteger(Math.log10(tick)));
  const left = 12 + 7 * Math.max(2, ...yTicks.map((tick) => formatNumber(tick).length));
  const x = scaleLinear(extent(xs), [left + 6, width - 16]);
  const whole = xs.every(Number.isInteger);
  const xTicks = x.ticks(Math.max(2, width / 90)).filter((tick) => !whole || Number.isInteger(tick));

  return (
    <figure class="plot" ref={ref}>
      {width > 0 && (
        <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
          <text y={12}>{yLabel}</text>
          {yTicks.map((tick) => (
            <g key={tick} transform={`translate(${left} ${y(tick)})`}>
              <line x2={width - left - 8} />
              <text x={-6} dy=".35em" text-anchor="end">
                {formatNumber(tick)}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <text key={tick} x={x(tick)} y={bottom + 17} text-anchor="middle">
              {formatNumber(tick)}
            </text>
          ))}
          <text x={(left + width) / 2} y={height - 4} text-anchor="middle">
            {xLabel}
          </text>
          {series.map((one, index) => (
            <Line
              key={one.label}
              series={one}
              index={index}
              points={drawable(one).map(([a, b]) => [x(a), y(b)])}
            />
          ))}
        </svg>
      )}
      {series.length > 1 && !withoutLegend && <Legend series={series} />}
    </figure>
  );
}
