import { useRef, useState } from 'preact/hooks';
import type { Text } from 'schedlab';
import { isComposing } from '../../common/keys.js';
import { notify } from '../../common/notices.js';
import { isMisfit, isPlainBlock } from '../../import/misfit.js';
import { openText } from '../../import/opening.js';
import type { Draft } from '../state/draft.js';
import { edit, finishEdit, historyCommand, undo } from '../state/editing.js';
import { draft } from '../state/work.js';
import {
  type Block,
  blockBetween,
  type Cell,
  clamped,
  keyOf,
  nextCell,
  previousCell,
  textsIn,
} from './cells.js';
import { clipboardText, pastedCells, withPasted } from './paste.js';
import { isDraft, type Sheet } from './sheet.js';

const PAGE_ROWS = 10;

export interface Cursor {
  cell: Cell;
  /** The selected cells, which are more than one after Shift with an arrow or a click. */
  block: Block;
  isRange: boolean;
  /** True from a move until the grid has given the cell the focus. */
  wantsFocus: { current: boolean };
  moveTo(cell: Cell, extend?: boolean): void;
}

/** Where a key leads, in rows and columns. Left and right first move the caret through text being edited. */
function stepOf(event: KeyboardEvent, input: HTMLInputElement): [rows: number, columns: number] | undefined {
  const { selectionStart, selectionEnd, value } = input;
  const far = event.ctrlKey || event.metaKey ? Number.MAX_SAFE_INTEGER : 1;
  const whole = selectionStart === 0 && selectionEnd === value.length;
  const steps: Record<string, [number, number] | false> = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: (whole || selectionEnd === 0) && [0, -far],
    ArrowRight: (whole || selectionStart === value.length) && [0, far],
    Enter: [event.shiftKey ? -1 : 1, 0],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
  };
  return steps[event.key] || undefined;
}

function apply(outcome: Draft | Text, place?: string): void {
  if (isDraft(outcome)) edit(outcome, place);
  else notify(outcome, 'refusal');
}

/** The grid's current cell and selection, with the handlers that make it behave like a spreadsheet. */
export function useCursor(sheetOf: (draft: Draft) => Sheet, sheet: Sheet) {
  const [place, setPlace] = useState<{ cell: Cell; anchor?: Cell }>({ cell: { row: 0, column: 1 } });
  const wantsFocus = useRef(false);
  /** True once the current cell has been typed in. */
  const typed = useRef(false);
  /** True from the first typing until Escape, or until the focus leaves the grid. */
  const entering = useRef(false);
  const sweeping = useRef(false);
  const cell = clamped(sheet, place.cell);
  const anchor = clamped(sheet, place.anchor ?? cell);
  const block = blockBetween(cell, anchor);
  const isRange = keyOf(cell) !== keyOf(anchor);

  function moveTo(next: Cell, extend = false) {
    wantsFocus.current = true;
    setPlace({ cell: next, anchor: extend ? anchor : undefined });
  }

  function clear() {
    const blanks = textsIn(sheet, block).map((row) => row.map(() => ''));
    apply(sheet.write({ row: Math.max(block.top, 0), column: block.left }, blanks));
  }

  function commandOf(event: KeyboardEvent, input: HTMLInputElement): (() => void) | undefined {
    // Tab goes from cell to cell for someone who is entering data. Others can pass a grid that may have thousands.
    if (event.key === 'Tab') {
      const next = (event.shiftKey ? previousCell : nextCell)(sheet, cell);
      const moves = keyOf(next) !== keyOf(cell);
      return entering.current && (moves || typed.current) ? () => moveTo(next) : undefined;
    }
    const step = stepOf(event, input);
    if (step)
      return () =>
        moveTo(
          clamped(sheet, { row: cell.row + step[0], column: cell.column + step[1] }),
          event.shiftKey && event.key !== 'Enter',
        );
    if (event.ctrlKey || event.metaKey) return historyCommand(event);
    if (event.key === 'F2') return () => input.setSelectionRange(input.value.length, input.value.length);
    if (isRange && (event.key === 'Delete' || event.key === 'Backspace')) return clear;
    // With nothing to take back, Escape is left to close a dialog.
    if (event.key !== 'Escape' || !(entering.current || isRange)) return undefined;
    return () => {
      if (typed.current) undo();
      entering.current = false;
      moveTo(cell);
    };
  }

  function onCopy(event: ClipboardEvent) {
    if (!isRange) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', clipboardText(textsIn(sheet, block)));
    if (event.type === 'cut') clear();
  }

  const handlersOf = (own: Cell) => ({
    onFocus(event: { currentTarget: HTMLInputElement }) {
      event.currentTarget.select();
      if (!wantsFocus.current) setPlace({ cell: own });
    },
    onBlur() {
      typed.current = false;
      entering.current &&= wantsFocus.current;
      finishEdit();
    },
    onMouseDown(event: MouseEvent) {
      // The first click selects the cell; only a second one places the caret.
      if (document.activeElement === event.currentTarget && !isRange) return;
      event.preventDefault();
      moveTo(own, event.shiftKey);
      sweeping.current = true;
      addEventListener(
        'mouseup',
        () => {
          sweeping.current = false;
        },
        { once: true },
      );
    },
    onMouseEnter(event: MouseEvent) {
      if (event.buttons === 1 && sweeping.current) moveTo(own, true);
    },
    onKeyDown(event: KeyboardEvent) {
      const command = isComposing(event)
        ? undefined
        : commandOf(event, event.currentTarget as HTMLInputElement);
      if (!command) return;
      event.preventDefault();
      command();
      if (event.key === 'F2') return;
      typed.current = false;
      finishEdit();
    },
    onInput(event: { currentTarget: HTMLInputElement }) {
      typed.current = true;
      entering.current = true;
      // Keys may come faster than the grid is drawn, so the sheet is made afresh.
      apply(sheetOf(draft.peek()).write(own, [[event.currentTarget.value]]), `${sheet.id} ${keyOf(own)}`);
    },
    onCopy,
    onCut: onCopy,
    async onPaste(event: ClipboardEvent) {
      const corner = { row: block.top, column: block.left };
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const pasted = pastedCells(sheet, corner, text);
      const { selectionStart, selectionEnd, value } = event.currentTarget as HTMLInputElement;
      const isEditing = selectionStart !== 0 || selectionEnd !== value.length;
      if (isEditing && !pasted.headings && pasted.rows.flat().length === 1) return;
      event.preventDefault();
      const outcome = withPasted(sheet, corner, pasted);
      const paste = { text, pasted, at: corner, fits: isDraft(outcome) };
      if (!sheet.writeHeaded || isPlainBlock(paste)) return apply(outcome);
      const intoGrid = () => apply(withPasted(sheetOf(draft.peek()), corner, pasted));
      if (await isMisfit(paste)) openText(text, paste.fits ? intoGrid : undefined);
      else intoGrid();
    },
  });

  const cursor: Cursor = { cell, block, isRange, wantsFocus, moveTo };
  return { cursor, handlersOf };
}
