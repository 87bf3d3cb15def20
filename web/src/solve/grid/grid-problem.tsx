import type { ComponentChildren } from 'preact';
import type { SchedlabError } from 'schedlab';
import { explain, Problem } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { type Cell, keyOf } from './cells.js';
import type { Sheet } from './sheet.js';
import type { Cursor } from './use-cursor.js';

export interface Fault {
  error: SchedlabError;
  cell?: Cell;
}

interface Props {
  id: string;
  sheet: Sheet;
  faults: Fault[];
  cursor: Cursor;
  /** A button that mends the fault, if there is one. */
  children?: ComponentChildren;
}

/** The package speaks of `jobs[0]`, which the grid calls Job 1. */
function withItemLabels(message: string): string {
  return message.replace(
    /\b(jobs|batches)\[(\d+)\](?!\.\w)/g,
    (_, itemKey: 'jobs' | 'batches', item) => `${say(phrases.solve[itemKey])} ${Number(item) + 1}`,
  );
}

function explanation(sheet: Sheet, { error, cell }: Fault): string {
  if (!cell) return say(error.text);
  const label = sheet.labelOf(cell);
  return sheet.text(cell).trim() ? explain(error, label) : say(phrases.grid.isBlank(label));
}

/** Explains the fault at the cursor or, if there is none there, the first. */
export function GridProblem({ id, sheet, faults, cursor, children }: Props) {
  const isBlank = ({ cell }: Fault) => cell !== undefined && sheet.text(cell).trim() === '';
  const here = faults.find(({ cell }) => cell && keyOf(cell) === keyOf(cursor.cell));
  const fault = (here && !isBlank(here) ? here : faults.find((one) => !isBlank(one))) ?? here ?? faults[0];
  if (!fault) return null;
  const { cell } = fault;
  const goThere = cell && fault !== here && (
    <button type="button" class="link-button" onClick={() => cursor.moveTo(cell)}>
      {say(phrases.grid.goToCell)}
    </button>
  );
  // A table that is still being filled in is no mistake.
  if (isBlank(fault) && faults.length > 1)
    return (
      <p class="hint" id={id}>
        {say(phrases.grid.fillIn)} {goThere}
      </p>
    );
  return (
    <Problem id={id}>
      {withItemLabels(explanation(sheet, fault))}{' '}
      {faults.length > 1 && say(phrases.grid.moreErrors(faults.length - 1))} {goThere} {children}
    </Problem>
  );
}
