import type { RefObject } from 'preact';
import { useState } from 'preact/hooks';
import type { Preview } from 'schedlab';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { mend, openText, type Pending } from './opening.js';

const EXAMPLE = 'job, M1, M2, M3, due\nA, 8, 7, 1, 20\nB, 5, 4, 2, 12';
/** A text box with more than this takes seconds to lay out, so it is shown only when asked for. */
const MOST_SHOWN_UNASKED = 300_000;

/** Where in its line the faulty cell starts and ends, or the whole line if its cells do not tell. */
function spanIn(line: string, cells: string[], column: number): [number, number] {
  let [start, end] = [0, -1];
  for (const cell of cells.slice(0, column)) {
    start = line.indexOf(cell, end + 1);
    if (start < 0) break;
    end = start + cell.length;
  }
  return start < 0 || column < 1 || column > cells.length ? [0, line.length] : [start, end];
}

/** Puts the cursor on the fault, so that typing replaces it. */
export function selectFault(box: HTMLTextAreaElement, { error, rows }: Preview): void {
  const { line = 0, column = 0 } = error ?? {};
  const lines = box.value.split('\n');
  const before = lines.slice(0, Math.max(0, line - 1)).reduce((sum, text) => sum + text.length + 1, 0);
  const cells = rows.find((row) => row.line === line)?.cells ?? [];
  const [start, end] = spanIn(lines[line - 1] ?? '', cells, column);
  box.focus();
  box.setSelectionRange(before + start, before + end);
  box.scrollTop = (box.scrollHeight * (line - 2.5)) / lines.length;
}

interface Props {
  current: Pending;
  box: RefObject<HTMLTextAreaElement | null>;
}

/** The input as text. It unfolds when there is something to type or to mend. */
export function SourceText({ current, box }: Props) {
  const text = current.mended ?? current.seen?.text;
  const [wasOpened, setOpened] = useState<boolean>();
  if (text === undefined) return null;
  const isOpen = wasOpened ?? (!current.seen?.readings.length && text.length <= MOST_SHOWN_UNASKED);
  const { fileText, pastedText, text: invitation } = phrases.importing;
  const label = say(current.files[0]?.name ? fileText : text.trim() ? pastedText : invitation);
  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData?.getData('text/plain');
    if (text?.trim() || !pasted) return;
    event.preventDefault();
    openText(pasted);
  }
  return (
    <details open={isOpen} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>{label}</summary>
      {isOpen && (
        <textarea
          ref={box}
          aria-label={label}
          rows={5}
          wrap="off"
          spellcheck={false}
          placeholder={EXAMPLE}
          value={text}
          onPaste={onPaste}
          onInput={(event) => mend(current, event.currentTarget.value)}
        />
      )}
    </details>
  );
}
