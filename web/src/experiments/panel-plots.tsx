import type { Field } from 'schedlab';
import { say } from '../common/language.js';
import { LinePlot, type Series } from '../common/line-plot.js';
import type { Panel } from './experiment.js';
import { caseValue, type Line } from './lines.js';
import { messages } from './messages.js';

const MOST_PLOTS = 12;

function seriesOf({ columns }: Panel, lines: Line[], xOf: (line: Line) => number): Series[] {
  const pointsOf = (yOf: (line: Line) => number | null | undefined) =>
    lines
      .flatMap((line): Series['points'] => {
        const y = yOf(line);
        return typeof y === 'number' ? [[xOf(line), y]] : [];
      })
      .sort(([a], [b]) => a - b);
  const plotted = columns.filter(({ isTally }) => !isTally);
  const ours = plotted.map((column, look) => ({
    label: say(column.label),
    look,
    points: pointsOf(({ rows }) => column.ours(rows)),
  }));
  const printed = plotted.map((column, look) => ({
    label: say(messages.printed(say(column.label))),
    look,
    dashed: true,
    points: pointsOf(({ which }) => column.printed?.(which)),
  }));
  // Dashed twins help beside one or two lines, and would bury more.
  const hasRoom = plotted.length <= 2;
  return [...ours, ...(hasRoom ? printed : [])].filter(({ points }) => points.length > 0);
}

interface Props {
  panel: Panel;
  lines: Line[];
  fields: Field[];
  across: string;
}

/** One plot for each combination of the options that are not on the x axis. */
export function PanelPlots({ panel, lines, fields, across }: Props) {
  const axis = fields.find(({ name }) => name === across);
  const others = axis ? fields.filter((field) => field !== axis) : [];
  const captionOf = ({ which }: Line) =>
    others.map((field) => `${say(field.label)} ${caseValue(field, which)}`).join(' · ');
  const xOf = (line: Line) => (axis ? Number(line.which[across]) : lines.indexOf(line) + 1);
  const captions = [...new Set(lines.filter(({ rows }) => rows.length > 0).map(captionOf))];
  return (
    <div class="panel-plots">
      {captions.slice(0, MOST_PLOTS).map((caption) => (
        <LinePlot
          key={caption}
          label={`${say(panel.title)} ${caption}`}
          xLabel={say(axis?.label ?? messages.row)}
          yLabel={caption || say(panel.title)}
          height={captions.length > 1 ? 220 : 260}
          logY={panel.plot === 'log'}
          yIncludes={panel.plot === 'log' ? [] : [0]}
          series={seriesOf(
            panel,
            lines.filter((line) => captionOf(line) === caption),
            xOf,
          )}
        />
      ))}
    </div>
  );
}
