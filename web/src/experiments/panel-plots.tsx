import { say } from '../common/language.js';
import { Legend, LinePlot, type Series } from '../common/line-plot.js';
import { phrases } from '../text/phrases.js';
import type { Case, Panel } from './experiment.js';
import type { CaseField, Line } from './lines.js';

const MOST_PLOTS = 12;

function seriesOf({ columns }: Panel, lines: Line[], xOf: (line: Line) => number): Series[] {
  const pointsOf = (yOf: (line: Line) => number | null | undefined) =>
    lines
      .flatMap((line): Series['points'] => {
        const y = yOf(line);
        return typeof y === 'number' ? [[xOf(line), y]] : [];
      })
      .sort(([a], [b]) => a - b);
  const plotted = columns.filter(({ isAside }) => !isAside);
  const ours = plotted.map((column, look) => ({
    label: say(column.label),
    look,
    points: pointsOf(({ rows }) => column.ours(rows)),
  }));
  const printed = plotted.map((column, look) => ({
    label: say(phrases.experiments.printed(say(column.label))),
    look,
    dashed: true,
    points: pointsOf(({ which }) => column.printed?.(which)),
  }));
  // Dashed twins help beside one or two lines, and would bury more.
  const hasRoom = plotted.length <= 2;
  return [...ours, ...(hasRoom ? printed : [])].filter(({ points }) => points.length > 0);
}

/** A word, such as "Partial", speaks for itself. A number needs its label. */
function valueCaption(field: CaseField, which: Case): string {
  const value = field.valueIn(which);
  return typeof which[field.name] === 'string'
    ? value
    : say(phrases.experiments.pair(say(field.label), value));
}

interface Props {
  panel: Panel;
  lines: Line[];
  fields: CaseField[];
  across: string;
}

/** One plot for each combination of the options that are not on the x axis, all on one scale. */
export function PanelPlots({ panel, lines, fields, across }: Props) {
  const axis = fields.find(({ name }) => name === across);
  const others = axis ? fields.filter((field) => field !== axis) : [];
  const captionOf = ({ which }: Line) => others.map((field) => valueCaption(field, which)).join(' · ');
  const xOf = (line: Line) => (axis ? Number(line.which[across]) : lines.indexOf(line) + 1);
  const captions = [...new Set(lines.filter(({ rows }) => rows.length > 0).map(captionOf))];
  const plots = captions.slice(0, MOST_PLOTS).map((caption) => ({
    caption,
    series: seriesOf(
      panel,
      lines.filter((line) => captionOf(line) === caption),
      xOf,
    ),
  }));
  const heights = plots.flatMap(({ series }) => series.flatMap(({ points }) => points.map(([, y]) => y)));
  const keyed = new Map(plots.flatMap(({ series }) => series.map((one) => [one.label, one])));
  const logY = panel.plot === 'log';
  return (
    <div class="panel-plots">
      {plots.map(({ caption, series }) => (
        <LinePlot
          key={caption}
          label={`${say(panel.title)} ${caption}`}
          xLabel={say(axis?.label ?? phrases.experiments.row)}
          yLabel={caption || say(panel.title)}
          height={plots.length > 1 ? 220 : 260}
          logY={logY}
          yIncludes={logY ? heights.filter((y) => y > 0) : [0, ...heights]}
          series={series}
          withoutLegend
        />
      ))}
      {keyed.size > 1 && (
        <div class="plot shared-legend">
          <Legend series={[...keyed.values()]} />
        </div>
      )}
    </div>
  );
}
