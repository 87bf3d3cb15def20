import { scaleLinear, scaleLog } from 'd3-scale';
import type { Interval } from 'schedlab';
import { formatNumber } from './numbers.js';
import { extent, Legend, Line, type Look, Plot } from './plot-parts.js';

export interface Series extends Look {
  /** A point with an interval gets a whisker. */
  points: [x: number, y: number, interval?: Interval][];
}

interface DrawingProps {
  xLabel: string;
  yLabel: string;
  series: Series[];
  width: number;
  height: number;
  /** Points that are not positive are left out. */
  logY?: boolean;
  /** Values that the axes must reach, besides the points. */
  xIncludes?: number[];
  yIncludes?: number[];
}

/** Series with whiskers stand this many pixels apart, so that none hides another's. */
const DODGE = 3;

/** The axes and the lines, to go inside an `<svg>`. */
export function LineDrawing(props: DrawingProps) {
  const { xLabel, yLabel, series, width, height, logY, xIncludes = [], yIncludes = [] } = props;
  const drawable = (one: Series) => one.points.filter(([x, y]) => Number.isFinite(x + y) && (!logY || y > 0));
  const points = series.flatMap(drawable);
  const xs = [...points.map(([x]) => x), ...xIncludes];
  const bottom = height - 38;

  const yCount = Math.max(2, Math.round(height / 60));
  const yDomain = extent([...points.map(([, y]) => y), ...yIncludes], logY);
  const y = logY ? scaleLog(yDomain, [bottom, 26]).nice() : scaleLinear(yDomain, [bottom, 26]).nice(yCount);
  const yTicks = y.ticks(yCount).filter((tick) => !logY || Number.isInteger(Math.log10(tick)));
  const left = 12 + 7 * Math.max(2, ...yTicks.map((tick) => formatNumber(tick).length));
  const x = scaleLinear(extent(xs), [left + 10, width - 18]);
  const whole = xs.every(Number.isInteger);
  const xTicks = x.ticks(Math.max(2, width / 90)).filter((tick) => !whole || Number.isInteger(tick));

  const whiskered = series.filter((one) => one.points.some(([, , interval]) => interval));
  const xIn = (one: Series, value: number) =>
    x(value) + (whiskered.includes(one) ? DODGE * (whiskered.indexOf(one) - (whiskered.length - 1) / 2) : 0);
  /** An end beyond the axis, as 0 always is on a log scale, runs off it without a cap. */
  function whisker(at: number, interval: Interval): string {
    const ends = interval.map((end) => (logY && end <= 0 ? Number.POSITIVE_INFINITY : y(end)));
    const [from, to] = ends.map((end) => Math.max(20, Math.min(bottom + 4, end)));
    const caps = ends.filter((end) => end === from || end === to).map((end) => `M${at - 2} ${end}h4`);
    return `M${at} ${from}V${to}${caps.join('')}`;
  }

  return (
    <>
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
          points={drawable(one).map(([a, b]) => [xIn(one, a), y(b)])}
          whiskers={drawable(one).flatMap(([a, , interval]) =>
            interval ? whisker(xIn(one, a), interval) : [],
          )}
        />
      ))}
    </>
  );
}

interface Props extends Omit<DrawingProps, 'width' | 'height'> {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  height?: number;
}

export function LinePlot({ label, height = 260, ...drawing }: Props) {
  return (
    <Plot
      label={label}
      height={height}
      draw={(width) => <LineDrawing {...drawing} width={width} height={height} />}
    >
      {drawing.series.length > 1 && <Legend series={drawing.series} />}
    </Plot>
  );
}
