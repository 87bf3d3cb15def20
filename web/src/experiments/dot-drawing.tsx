import { scaleLinear } from 'd3-scale';
import type { Series } from '../common/line-plot.js';
import { formatNumber } from '../common/numbers.js';
import { extent, Line } from '../common/plot-parts.js';

const TOP = 22;
const AXIS = 26;
/** Between the series of one category. */
const LANE = 7;

const bandOf = (series: Series[]) => 8 + LANE * Math.max(2, series.length);

export const dotsHeight = (categories: string[], series: Series[]) =>
  TOP + categories.length * bandOf(series) + AXIS;

/** At 12 pixels. Chinese characters are about twice as wide as letters. */
const textWidth = (text: string) => [...text].reduce((sum, sign) => sum + (sign > '\u2e80' ? 12 : 7), 0);

interface Props {
  caption: string;
  categories: string[];
  /** A point's x is the index of its category. */
  series: Series[];
  width: number;
}

/** A row for each category, with a dot and a whisker for each series: for things that have no order. */
export function DotDrawing({ caption, categories, series, width }: Props) {
  const band = bandOf(series);
  const bottom = TOP + categories.length * band;
  const left = Math.min(width / 2, 12 + Math.max(...categories.map(textWidth)));
  const count = Math.max(2, (width - left) / 60);
  const values = series.flatMap(({ points }) => points.flatMap(([, value, ends = []]) => [value, ...ends]));
  const x = scaleLinear(extent([0, ...values]), [left, width - 16]).nice();
  const yOf = (category: number, index: number) =>
    TOP + (category + 0.5) * band + LANE * (index - (series.length - 1) / 2);
  return (
    <>
      <text y={12} font-weight={600}>
        {caption}
      </text>
      {categories.map((name, at) => (
        <g key={name} transform={`translate(0 ${TOP + at * band})`}>
          {at % 2 === 0 && <rect class="band" width={width - 6} height={band} />}
          <text x={4} y={band / 2} dy=".35em">
            {name}
          </text>
        </g>
      ))}
      {x.ticks(count).map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} 0)`}>
          <line y1={TOP} y2={bottom} />
          <text y={bottom + 15} text-anchor="middle">
            {formatNumber(tick)}
          </text>
        </g>
      ))}
      {series.map((one, index) => (
        <Line
          key={one.label}
          series={one}
          index={index}
          points={one.points.map(([at, value]) => [x(value), yOf(at, index)])}
          whiskers={one.points.flatMap(([at, , interval]) =>
            interval ? `M${x(interval[0])} ${yOf(at, index)}H${x(interval[1])}` : [],
          )}
        />
      ))}
    </>
  );
}
