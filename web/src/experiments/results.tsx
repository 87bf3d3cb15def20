import { useMemo } from 'preact/hooks';
import type { ExperimentRow } from 'schedlab';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { modelInfo } from '../common/models.js';
import { formatNumber } from '../common/numbers.js';
import { phrases } from '../text/phrases.js';
import type { Column, Panel, Spec } from './experiment.js';
import { type CaseField, caseFields, type Line, linesOf } from './lines.js';
import { PanelPlots } from './panel-plots.js';

function basisOf(rows: ExperimentRow[]): string {
  const used = rows.filter(({ samples }) => samples > 0);
  const unproven = used.find(({ gapTo }) => gapTo !== 'optimum');
  if (used.length === 0) return '';
  return say(
    unproven ? phrases.experiments.bestFound(unproven.proven, unproven.samples) : phrases.experiments.optimum,
  );
}

function Figures({ column, line, sign = '' }: { column: Column; line: Line; sign?: string }) {
  const [ours, printed] = [column.ours(line.rows), column.printed?.(line.which)];
  const written = (value: number, otherwise: (value: number) => string) =>
    column.digits === undefined ? otherwise(value) : value.toFixed(column.digits).replace('-', '−');
  const absent = <span class="muted">{ours === null ? say(phrases.experiments.notApplicable) : '–'}</span>;
  return (
    <>
      <td class="number">
        {column.isCutShort?.(line.rows) && '> '}
        {typeof ours === 'number' ? written(ours, formatNumber) : absent}
      </td>
      {column.printed && (
        <td class="printed">{printed !== undefined && `(${sign}${written(printed, String)})`}</td>
      )}
    </>
  );
}

interface TableProps {
  panel: Panel;
  lines: Line[];
  fields: CaseField[];
  isNumbered: boolean;
}

function PanelTable({ panel, lines, fields, isNumbered }: TableProps) {
  const bases = [...new Set(lines.map(({ rows }) => basisOf(rows)).filter(Boolean))];
  const hasBasisColumn = panel.hasGaps && bases.length > 1;
  const notes = [
    panel.columns.some(({ printed }) => printed) && say(phrases.experiments.key),
    panel.hasGaps &&
      bases.length === 1 &&
      say(phrases.experiments.pair(say(phrases.experiments.against), String(bases[0]))),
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
                <th key={label.en} colSpan={printed ? 2 : 1} class={printed ? 'paired' : 'number'}>
                  {say(label)}
                </th>
              ))}
              {hasBasisColumn && <th>{say(phrases.experiments.against)}</th>}
            </tr>
          </thead>
          <tbody>
            {lines.map((line, at) => (
              <tr key={at}>
                {isNumbered && <td class="muted">{at + 1}</td>}
                {fields.map((field) => (
                  <th key={field.name} scope="row">
                    {field.valueIn(line.which)}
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
function Caveats({ spec, rows }: { spec: Spec; rows: ExperimentRow[] }) {
  const caveats = modelInfo(spec.model).solvers.flatMap(({ id, name, condition }) => {
    const refusal = rows.find((row) => row.solver === id && row.refusal)?.refusal;
    if (!refusal) return [];
    return condition ? phrases.experiments.needs(name, condition) : refusal;
  });
  if (rows.some(({ runs }) => runs.some(({ gap }) => gap === null)))
    caveats.push(phrases.experiments.zeroBest);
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

export function Results(props: Props) {
  return useMemo(() => <Panels {...props} />, [props.spec, props.rows]);
}

function Panels({ spec, rows, panels, across = 'size' }: Props) {
  const lines = linesOf(spec, rows);
  const fields = caseFields(spec, lines);
  if (lines.length === 0) return null;
  return (
    <>
      {panels.map((panel) => (
        <section
          key={panel.title.en}
          class="card stack panel"
          data-narrow={fields.length === 1 && panel.columns.length === 1}
        >
          <PanelTable panel={panel} lines={lines} fields={fields} isNumbered={across === 'row'} />
          {panel.plot && rows.length > 0 && (
            <PanelPlots panel={panel} lines={lines} fields={fields} across={across} />
          )}
        </section>
      ))}
      <Caveats spec={spec} rows={rows} />
    </>
  );
}
