import type { ExperimentRow, Field } from 'schedlab';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { formatNumber } from '../common/numbers.js';
import type { Column, Panel, Spec } from './experiment.js';
import { caseFields, caseValue, type Line, linesOf } from './lines.js';
import { messages } from './messages.js';
import { PanelPlots } from './panel-plots.js';

function basisOf(rows: ExperimentRow[]): string {
  const used = rows.filter(({ samples }) => samples > 0);
  const unproven = used.find(({ gapTo }) => gapTo !== 'optimum');
  if (used.length === 0) return '';
  return say(unproven ? messages.bestFound(unproven.proven, unproven.samples) : messages.optimum);
}

function Figures({ column, line, sign = '' }: { column: Column; line: Line; sign?: string }) {
  const [ours, printed] = [column.ours(line.rows), column.printed?.(line.which)];
  return (
    <td class="number">
      {typeof ours === 'number' ? (
        formatNumber(ours)
      ) : (
        <span class="muted">{ours === null ? say(messages.notApplicable) : '–'}</span>
      )}
      {column.printed && (
        <span class="printed">{printed !== undefined && ` (${sign}${String(printed)})`}</span>
      )}
    </td>
  );
}

interface TableProps {
  panel: Panel;
  lines: Line[];
  fields: Field[];
  isNumbered: boolean;
}

function PanelTable({ panel, lines, fields, isNumbered }: TableProps) {
  const bases = [...new Set(lines.map(({ rows }) => basisOf(rows)).filter(Boolean))];
  const hasBasisColumn = panel.hasGaps && bases.length > 1;
  const notes = [
    panel.columns.some(({ printed }) => printed) && say(messages.key),
    panel.hasGaps && bases.length === 1 && `${say(messages.against)}: ${bases[0]}`,
  ];
  return (
    <>
      <div class="card-head">
        <h3>{say(panel.title)}</h3>
        <p class="hint">{notes.filter(Boolean).join(' · ')}</p>
      </div>
      <Scroller label={say(panel.title)}>
        <table class="table figures">
          <thead>
            <tr>
              {isNumbered && <th>#</th>}
              {fields.map(({ name, label }) => (
                <th key={name}>{say(label)}</th>
              ))}
              {panel.columns.map(({ label, printed }) => (
                <th key={label.en} class={printed ? 'number paired' : 'number'}>
                  {say(label)}
                </th>
              ))}
              {hasBasisColumn && <th>{say(messages.against)}</th>}
            </tr>
          </thead>
          <tbody>
            {lines.map((line, at) => (
              <tr key={at}>
                {isNumbered && <td class="muted">{at + 1}</td>}
                {fields.map((field) => (
                  <th key={field.name} scope="row">
                    {caseValue(field, line.which)}
                  </th>
                ))}
                {panel.columns.map((column) => (
                  <Figures key={column.label.en} column={column} line={line} sign={panel.printedSign} />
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

/** What the figures leave out. */
function Caveats({ rows }: { rows: ExperimentRow[] }) {
  const refusals = new Map(rows.flatMap(({ label, refusal }) => (refusal ? [[label, refusal]] : [])));
  const caveats = [...refusals.values()].map(messages.partly);
  if (rows.some(({ runs }) => runs.some(({ gap }) => gap === null))) caveats.push(messages.zeroBest);
  if (caveats.length === 0) return null;
  return (
    <div class="hint">
      {caveats.map((text) => (
        <p key={text.en}>{say(text)}</p>
      ))}
    </div>
  );
}

interface Props {
  spec: Spec;
  rows: ExperimentRow[];
  panels: Panel[];
  across?: string;
}

export function Results({ spec, rows, panels, across = 'size' }: Props) {
  const lines = linesOf(spec, rows);
  const fields = caseFields(spec, lines);
  if (lines.length === 0) return null;
  return (
    <>
      {panels.map((panel) => (
        <section key={panel.title.en} class="card stack panel">
          <PanelTable panel={panel} lines={lines} fields={fields} isNumbered={across === 'row'} />
          {panel.plot && rows.length > 0 && (
            <PanelPlots panel={panel} lines={lines} fields={fields} across={across} />
          )}
        </section>
      ))}
      <Caveats rows={rows} />
    </>
  );
}
