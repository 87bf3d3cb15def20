import type { ExperimentRow } from 'schedlab';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { phrases } from '../text/phrases.js';
import { type Cell, cellsOf, written } from './cells.js';
import type { Panel } from './experiment.js';
import type { CaseField, Line } from './lines.js';

const SIGNS = { rough: '≈ ', least: '≥ ' };
const ARROWS = { above: '▲', below: '▼' };

function basisOf(rows: ExperimentRow[]): string {
  const used = rows.filter(({ samples }) => samples > 0);
  const unproven = used.find(({ gapTo }) => gapTo !== 'optimum');
  if (used.length === 0) return '';
  return say(
    unproven ? phrases.experiments.bestFound(unproven.proven, unproven.samples) : phrases.experiments.optimum,
  );
}

function Printed({ cell: { column, printed, side }, panel }: { cell: Cell; panel: Panel }) {
  if (printed === undefined) return <span />;
  const isOutside = side === 'above' || side === 'below';
  const sign = panel.printedIs ? SIGNS[panel.printedIs] : '';
  return (
    <span class="printed" data-side={side}>
      ({sign}
      {column.digits === undefined || sign ? printed : written(printed, column)})
      {isOutside && (
        <span role="img" aria-label={say(phrases.experiments[side])} title={say(phrases.experiments[side])}>
          {ARROWS[side]}
        </span>
      )}
    </span>
  );
}

function Figures({ cell, panel, isBest }: { cell: Cell; panel: Panel; isBest: boolean }) {
  const { column, ours } = cell;
  const [low, high] = ours?.interval?.map((end) => written(end, column)) ?? [];
  return (
    <td class="figure" data-best={isBest || undefined}>
      <div class={column.printed && 'pair'}>
        <span class={ours ? 'ours' : 'ours muted'}>
          {ours?.isCutShort && '> '}
          {ours ? written(ours.value, column) : ours === null ? say(phrases.experiments.notApplicable) : '–'}
        </span>
        {column.printed && <Printed cell={cell} panel={panel} />}
      </div>
      {low && <div class="interval">{ours?.isCutShort ? `[${low}, ∞)` : `[${low}, ${high}]`}</div>}
    </td>
  );
}

function Tally({ cells }: { cells: Cell[] }) {
  const count = (side: string) => cells.filter((cell) => cell.side === side).length;
  const [above, below] = [count('above'), count('below')];
  const compared = above + below + count('inside');
  if (compared === 0) return null;
  return (
    <p class="tally">
      {say(
        above + below > 0
          ? phrases.experiments.outside(above + below, compared, above, below)
          : phrases.experiments.noneOutside(compared),
      )}
    </p>
  );
}

export function PanelTable({ panel, lines, fields }: { panel: Panel; lines: Line[]; fields: CaseField[] }) {
  const bases = [...new Set(lines.map(({ rows }) => basisOf(rows)).filter(Boolean))];
  const hasBasisColumn = panel.hasGaps && bases.length > 1;
  const table = lines.map((line) => ({ line, cells: cellsOf(panel, line) }));
  const notes = [
    panel.columns.some(({ printed }) => printed) ? phrases.experiments.key : phrases.experiments.ownKey,
    panel.note,
    panel.hasGaps && bases.length === 1 && phrases.experiments.againstIs(String(bases[0])),
  ];
  const bestOf = (cells: Cell[]) =>
    panel.best &&
    Math[panel.best === 'least' ? 'min' : 'max'](...cells.flatMap(({ ours }) => ours?.value ?? []));
  return (
    <>
      <div class="panel-notes">
        <Tally cells={table.flatMap(({ cells }) => cells)} />
        <p class="hint">{notes.flatMap((note) => (note ? say(note) : [])).join(' ')}</p>
      </div>
      <Scroller label={say(panel.title)}>
        <table class="table figures">
          <thead>
            <tr>
              {fields.map(({ name, label }) => (
                <th key={name}>{say(label)}</th>
              ))}
              {panel.columns.map(({ label }) => (
                <th key={label.en} class="figure">
                  {say(label)}
                </th>
              ))}
              {hasBasisColumn && <th>{say(phrases.experiments.against)}</th>}
            </tr>
          </thead>
          <tbody>
            {table.map(({ line, cells }, at) => (
              <tr key={at}>
                {fields.map((field) => (
                  <th key={field.name} scope="row">
                    {field.valueIn(line.which)}
                  </th>
                ))}
                {cells.map((cell) => (
                  <Figures
                    key={cell.column.label.en}
                    cell={cell}
                    panel={panel}
                    isBest={Boolean(cell.ours) && cell.ours?.value === bestOf(cells)}
                  />
                ))}
                {hasBasisColumn && <td>{basisOf(line.rows)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
