import { say } from '../common/language.js';
import { LineDrawing, type Series } from '../common/line-plot.js';
import type { Drawing, Look } from '../common/plot-parts.js';
import { phrases } from '../text/phrases.js';
import { DotDrawing, dotsHeight } from './dot-drawing.js';
import type { Case, Column, Estimate, Panel } from './experiment.js';
import type { CaseField, Line } from './lines.js';

const MOST_PLOTS = 12;

const pointAt = (x: number, figure: Estimate | null | undefined): Series['points'] =>
  figure ? [[x, figure.value, figure.interval ?? undefined]] : [];

function printedIn({ printed }: Column, { which }: Line): Estimate | undefined {
  const value = printed?.(which);
  return value === undefined ? value : { value };
}

/** A series for each column, along an option that has an order. */
function lineSeries({ printedIs }: Panel, columns: Column[], lines: Line[], across: string): Series[] {
  const pointsOf = (figureIn: (line: Line) => Estimate | null | undefined) =>
    lines.flatMap((line) => pointAt(Number(line.which[across]), figureIn(line))).sort(([a], [b]) => a - b);
  const ours = columns.map((column, look) => ({
    label: say(column.label),
    look,
    points: pointsOf(({ rows }) => column.ours(rows)),
  }));
  const printed = columns.map((column, look) => ({
    label: say(phrases.experiments.printed(column.label)),
    look,
    dashed: true,
    points: pointsOf((line) => printedIn(column, line)),
  }));
  if (printedIs !== 'least') return [...ours, ...printed];
  const claim = {
    label: say(phrases.experiments.claimed),
    look: 5,
    dashed: true,
    points: printed[0]?.points ?? [],
  };
  return [...ours, claim];
}

/** A series for each line, with the columns as its categories. */
function dotSeries(columns: Column[], lines: Line[], axis: CaseField | undefined): Series[] {
  return lines.flatMap((line, look) => [
    {
      label: axis ? valueCaption(axis, line.which) : say(phrases.experiments.ours),
      look,
      unjoined: true,
      points: columns.flatMap((column, at) => pointAt(at, column.ours(line.rows))),
    },
    {
      label: say(phrases.experiments.inPaper),
      look: look + 1,
      unjoined: true,
      dashed: true,
      points: columns.flatMap((column, at) => pointAt(at, printedIn(column, line))),
    },
  ]);
}

/** A word, such as "Partial", speaks for itself. A number needs its label. */
function valueCaption(field: CaseField, which: Case): string {
  const value = field.valueIn(which);
  return typeof which[field.name] === 'string' ? value : say(phrases.experiments.pair(field.label, value));
}

export interface Drawings {
  plots: Drawing[];
  legend: Look[];
}

/** One plot for each combination of the options other than `across`, with all line plots on one scale. */
export function drawingsOf(panel: Panel, lines: Line[], fields: CaseField[], across?: string): Drawings {
  const isDotted = panel.plot === 'dots';
  const logY = panel.plot === 'log';
  const along = across ?? (isDotted ? '' : 'size');
  const axis = fields.find(({ name }) => name === along);
  const others = fields.filter((field) => field !== axis);
  const columns = panel.columns.filter(({ isAside }) => !isAside);
  const captionOf = ({ which }: Line) => others.map((field) => valueCaption(field, which)).join(' · ');
  const captions = [...new Set(lines.filter(({ rows }) => rows.length > 0).map(captionOf))];
  const facets = captions.slice(0, MOST_PLOTS).map((caption) => {
    const own = lines.filter((line) => captionOf(line) === caption);
    const series = isDotted ? dotSeries(columns, own, axis) : lineSeries(panel, columns, own, along);
    return { caption, series: series.filter(({ points }) => points.length > 0) };
  });
  const series = facets.flatMap((facet) => facet.series);
  const values = series.flatMap(({ points }) => points.flatMap(([, y, interval = []]) => [y, ...interval]));
  const includes = logY ? values.filter((y) => y > 0) : [0, ...values];
  const categories = columns.map(({ label }) => say(label));

  const plots = facets.map(({ caption, series }): Drawing => {
    const label = `${say(panel.title)} ${caption}`;
    if (isDotted) {
      const draw = (width: number) => <DotDrawing {...{ caption, categories, series, width }} />;
      return { label, height: dotsHeight(categories, series), draw };
    }
    const height = facets.length > 1 ? 220 : 260;
    const labels = { xLabel: axis ? say(axis.label) : '', yLabel: caption || say(panel.title) };
    const draw = (width: number) => (
      <LineDrawing {...{ ...labels, series, width, height, logY }} yIncludes={includes} />
    );
    return { label, height, draw };
  });
  return { plots, legend: [...new Map(series.map((one) => [one.label, one])).values()] };
}
