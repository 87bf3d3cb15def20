import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ganttColor, type SchedlabError } from 'schedlab';
import { PrintedPart, SpacerRow } from '../../common/long-table.js';
import { ROW_REMS, remsToPixels, revealRow, visibleSlice } from '../../common/windowing.js';
import type { Draft } from '../state/draft.js';
import { highlighted } from '../state/entries.js';
import { draft } from '../state/work.js';
import { type Cell, contains, firstColumn, HEADER_ROW, keyOf } from './cells.js';
import './grid.css';
import { GridProblem } from './grid-problem.js';
import type { Sheet, SheetColumn } from './sheet.js';
import { type Cursor, useCursor } from './use-cursor.js';

const VISIBLE_ROWS = 14;
const VISIBLE_COLUMNS = 16;

const pixelsOf = (columns: SheetColumn[]) => remsToPixels(columns.reduce((sum, { rems }) => sum + rems, 0));

function revealColumn(scroller: HTMLElement, { columns }: Sheet, column: number): void {
  if (column === 0) return;
  const least = pixelsOf(columns.slice(0, column + 1)) - scroller.clientWidth;
  scroller.scrollLeft = Math.min(pixelsOf(columns.slice(1, column)), Math.max(scroller.scrollLeft, least));
}

function SpacerCell({ rems }: { rems: number }) {
  return rems > 0 ? <td style={{ width: `${rems}rem` }} /> : null;
}

interface Props {
  sheetOf(draft: Draft): Sheet;
  /** Each is shown at the cell that its path names, or else under the grid. */
  errors: SchedlabError[];
  /** Stands beside the explanation of an error. */
  remedy?: ComponentChildren;
  /** The tools under the grid. */
  children?(cursor: Cursor): ComponentChildren;
}

/** A part of the draft as a small spreadsheet. Only the cells in view exist. */
export function Grid({ sheetOf, errors, remedy, children }: Props) {
  const sheet = sheetOf(draft.value);
  const { columns, rowCount } = sheet;
  const scroller = useRef<HTMLDivElement>(null);
  const problemId = useId();
  const [scroll, setScroll] = useState({ scrollTop: 0, scrollLeft: 0 });
  const { cursor, handlersOf } = useCursor(sheetOf, sheet);
  const rows = visibleSlice(rowCount, ROW_REMS, scroll.scrollTop, VISIBLE_ROWS);
  const across = visibleSlice(columns.length - 1, columns[1]?.rems ?? 1, scroll.scrollLeft, VISIBLE_COLUMNS);
  const shownColumns = across.indices.map((at) => at + 1);
  const faults = errors.map((error) => ({ error, cell: sheet.cellOf(error) }));
  const faulty = new Set(faults.map(({ cell }) => cell && keyOf(cell)));

  const followScroll = ({ scrollTop, scrollLeft }: HTMLElement) => setScroll({ scrollTop, scrollLeft });
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || !cursor.wantsFocus.current) return;
    if (cursor.cell.row !== HEADER_ROW) revealRow(box, cursor.cell.row);
    revealColumn(box, sheet, cursor.cell.column);
    const input = box.querySelector<HTMLInputElement>(`[data-cell="${keyOf(cursor.cell)}"]`);
    // A distant cell exists only after one more drawing, at the new scroll position.
    if (!input) return followScroll(box);
    input.focus();
    input.select();
    cursor.wantsFocus.current = false;
  });

  const cursorInView =
    (cursor.cell.row === HEADER_ROW || rows.indices.includes(cursor.cell.row)) &&
    [0, ...shownColumns].includes(cursor.cell.column);
  const firstInView = { row: rows.indices[0] ?? 0, column: firstColumn(sheet) && (shownColumns[0] ?? 1) };
  const tabStop = keyOf(cursorInView ? cursor.cell : firstInView);

  function input(cell: Cell, placeholder = sheet.placeholder(cell)) {
    const key = keyOf(cell);
    const text = sheet.text(cell);
    return (
      <input
        type="text"
        size={1}
        autocomplete="off"
        spellcheck={false}
        data-cell={key}
        data-selected={cursor.isRange ? contains(cursor.block, cell) : undefined}
        data-cursor={key === keyOf(cursor.cell)}
        data-blank={faulty.has(key) && !text ? true : undefined}
        tabIndex={key === tabStop ? 0 : -1}
        aria-label={sheet.labelOf(cell)}
        aria-invalid={faulty.has(key) || undefined}
        aria-describedby={faulty.has(key) ? problemId : undefined}
        value={text.replace(/\r?\n/g, ' ')}
        placeholder={placeholder}
        {...handlersOf(cell)}
      />
    );
  }

  const alignment = (column: number) => (columns[column]?.holdsText ? 'text' : undefined);

  function heading(column: number) {
    const { heading, symbol, rems, isNamed } = columns[column] as SheetColumn;
    return (
      <th key={column} scope="col" class={alignment(column)} style={{ '--width': `${rems}rem` }}>
        {isNamed ? (
          input({ row: HEADER_ROW, column }, heading)
        ) : (
          <span>
            {heading} {symbol && <var>{symbol}</var>}
          </span>
        )}
      </th>
    );
  }

  return (
    <>
      <div
        class="scroller grid"
        data-sheet={sheet.id}
        ref={scroller}
        onScroll={(event) => followScroll(event.currentTarget)}
      >
        <table class="table" aria-label={sheet.label}>
          <thead>
            <tr>
              {heading(0)}
              <SpacerCell rems={across.before} />
              {shownColumns.map(heading)}
              <SpacerCell rems={across.after} />
            </tr>
          </thead>
          <tbody>
            <SpacerRow rems={rows.before} />
            {rows.indices.map((row) => (
              <tr key={row} class={sheet.isOfItems && row === highlighted.value ? 'current' : undefined}>
                <th
                  scope="row"
                  class={sheet.isOfItems ? 'item' : undefined}
                  style={sheet.isOfItems ? { '--item': ganttColor(row) } : undefined}
                >
                  {sheet.hasFixedHeads ? (
                    <span>{sheet.placeholder({ row, column: 0 })}</span>
                  ) : (
                    input({ row, column: 0 })
                  )}
                </th>
                <SpacerCell rems={across.before} />
                {shownColumns.map((column) => (
                  <td key={column} class={alignment(column)}>
                    {input({ row, column })}
                  </td>
                ))}
                <SpacerCell rems={across.after} />
              </tr>
            ))}
            <SpacerRow rems={rows.after} />
          </tbody>
        </table>
      </div>
      <PrintedPart rows={rowCount} />
      <GridProblem id={problemId} sheet={sheet} faults={faults} cursor={cursor}>
        {remedy}
      </GridProblem>
      {children?.(cursor)}
    </>
  );
}
