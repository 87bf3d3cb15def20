import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ganttColor, type Text } from 'schedlab';
import { say } from '../../common/language.js';
import { PrintedPart, SpacerRow } from '../../common/long-table.js';
import { ROW_REMS, remsToPixels, revealRow, visibleSlice } from '../../common/windowing.js';
import { phrases } from '../../text/phrases.js';
import { errors } from '../state/check.js';
import { type Column, columnsOf, hasMachineColumns, machineName } from '../state/draft.js';
import { highlighted } from '../state/entries.js';
import { draft, model } from '../state/work.js';
import { type Cell, cellOfError, contains, HEADER_ROW, keyOf } from './cells.js';
import './grid.css';
import { GRID_PROBLEM_ID, GridProblem, GridSteppers } from './grid-footer.js';
import { useCursor } from './use-cursor.js';

const NAME_REMS = 4.5;
const COLUMN_REMS = 3.5;
const FIELD_REMS = 4.75;
const VISIBLE_ROWS = 14;
const VISIBLE_COLUMNS = 16;

function revealColumn(scroller: HTMLElement, column: number): void {
  if (column === 0) return;
  const start = remsToPixels((column - 1) * COLUMN_REMS);
  const least = start + remsToPixels(NAME_REMS + COLUMN_REMS) - scroller.clientWidth;
  scroller.scrollLeft = Math.min(start, Math.max(scroller.scrollLeft, least));
}

function SpacerCell({ rems }: { rems: number }) {
  return rems > 0 ? <td style={{ width: `${rems}rem` }} /> : null;
}

/** The instance as a small spreadsheet. Only the cells in view exist. */
export function Grid() {
  const current = draft.value;
  const { itemKey, parameters } = model.value;
  const columns = columnsOf(current);
  const scroller = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ scrollTop: 0, scrollLeft: 0 });
  const { cursor, handlersOf } = useCursor(current);
  const rows = visibleSlice(current.rows.length, ROW_REMS, scroll.scrollTop, VISIBLE_ROWS);
  const across = visibleSlice(columns.length, COLUMN_REMS, scroll.scrollLeft, VISIBLE_COLUMNS);

  const faults = errors.value
    .filter(({ path }) => !parameters.some(({ name }) => name === path))
    .map((error) => ({ error, cell: cellOfError(error, columns) }));
  const faulty = new Set(faults.map(({ cell }) => cell && keyOf(cell)));

  const followScroll = ({ scrollTop, scrollLeft }: HTMLElement) => setScroll({ scrollTop, scrollLeft });
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || !cursor.wantsFocus.current) return;
    if (cursor.cell.row !== HEADER_ROW) revealRow(box, cursor.cell.row);
    revealColumn(box, cursor.cell.column);
    const input = box.querySelector<HTMLInputElement>(`[data-cell="${keyOf(cursor.cell)}"]`);
    // A distant cell exists only after one more drawing, at the new scroll position.
    if (!input) return followScroll(box);
    input.focus();
    input.select();
    cursor.wantsFocus.current = false;
  });

  function labelOf({ row, column }: Cell): string {
    const { field, machine } = columns[column - 1] ?? {};
    if (row === HEADER_ROW) return say(phrases.grid.machineName((machine ?? 0) + 1));
    const name = machine === undefined ? undefined : machineName(current, machine);
    const heading: Text = name ? { en: name, zh: name } : (field?.label ?? phrases.grid.name);
    return say(phrases.grid.cell(phrases.solve[itemKey], row + 1, heading));
  }

  const cursorInView =
    (cursor.cell.row === HEADER_ROW || rows.indices.includes(cursor.cell.row)) &&
    [-1, ...across.indices].includes(cursor.cell.column - 1);
  const tabStop = keyOf(cursorInView ? cursor.cell : { row: rows.indices[0] ?? 0, column: 0 });

  function input(cell: Cell, text = '', placeholder = '') {
    const key = keyOf(cell);
    return (
      <input
        type="text"
        size={1}
        autocomplete="off"
        spellcheck={false}
        data-cell={key}
        data-selected={cursor.isRange ? contains(cursor.block, cell) : undefined}
        data-cursor={key === keyOf(cursor.cell)}
        tabIndex={key === tabStop ? 0 : -1}
        aria-label={labelOf(cell)}
        aria-invalid={faulty.has(key) || undefined}
        aria-describedby={faulty.has(key) ? GRID_PROBLEM_ID : undefined}
        value={text.replace(/\r?\n/g, ' ')}
        placeholder={placeholder}
        {...handlersOf(cell)}
      />
    );
  }

  function heading(at: number) {
    const { field, machine } = columns[at] as Column;
    const named = field.type === 'list' ? 2 * COLUMN_REMS : FIELD_REMS;
    const rems = machine === undefined ? named : COLUMN_REMS;
    return (
      <th key={at} scope="col" style={{ '--width': `${rems}rem` }} title={say(field.label)}>
        {machine === undefined ? (
          <span>
            {say(field.label)} <var>{field.symbol}</var>
          </span>
        ) : (
          input({ row: HEADER_ROW, column: at + 1 }, current.machines[machine], `M${machine + 1}`)
        )}
      </th>
    );
  }

  return (
    <>
      <div class="scroller grid" ref={scroller} onScroll={(event) => followScroll(event.currentTarget)}>
        <table class="table" aria-label={say(phrases.grid.grid)}>
          <thead>
            <tr>
              <th scope="col" style={{ width: `${NAME_REMS}rem` }}>
                <span>{say(phrases.solve[itemKey])}</span>
              </th>
              <SpacerCell rems={across.before} />
              {across.indices.map(heading)}
              <SpacerCell rems={across.after} />
            </tr>
          </thead>
          <tbody>
            <SpacerRow rems={rows.before} />
            {rows.indices.map((row) => (
              <tr key={row} class={row === highlighted.value ? 'current' : undefined}>
                <th scope="row" style={{ '--item': ganttColor(row) }}>
                  {input({ row, column: 0 }, current.rows[row]?.[0], String(row + 1))}
                </th>
                <SpacerCell rems={across.before} />
                {across.indices.map((at) => (
                  <td key={at}>
                    {input(
                      { row, column: at + 1 },
                      current.rows[row]?.[at + 1],
                      String(columns[at]?.field.default ?? ''),
                    )}
                  </td>
                ))}
                <SpacerCell rems={across.after} />
              </tr>
            ))}
            <SpacerRow rems={rows.after} />
          </tbody>
        </table>
      </div>
      <PrintedPart rows={current.rows.length} />
      <GridProblem faults={faults} cursor={cursor} labelOf={labelOf} />
      {!hasMachineColumns(model.value) && columns.some(({ field }) => field.type === 'list') && (
        <p class="hint screen-only">{say(phrases.grid.listHint)}</p>
      )}
      <GridSteppers cursor={cursor} />
    </>
  );
}
