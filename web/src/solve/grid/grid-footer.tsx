import type { SchedlabError, Text } from 'schedlab';
import { explain, Problem } from '../../common/field-form.js';
import { IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Toolbar } from '../../common/toolbar.js';
import { phrases } from '../../text/phrases.js';
import { type Draft, hasMachineColumns } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { draft, model } from '../state/work.js';
import { type Cell, keyOf } from './cells.js';
import {
  firstMachineColumn,
  withMachinesAdded,
  withoutMachines,
  withoutRows,
  withRowAdded,
} from './edits.js';
import type { Cursor } from './use-cursor.js';

interface StepperProps {
  thing: Text;
  count: number;
  most: number;
  /** The selected ones, which Remove takes away. */
  first: number;
  last: number;
  onAdd(): void;
  without(draft: Draft, first: number, last: number): Draft;
}

function Stepper({ thing, count, most, onAdd, without, ...selected }: StepperProps) {
  const [first = 0, last = 0] = [selected.first, selected.last].map((at) =>
    Math.max(0, Math.min(at, count - 1)),
  );
  const remove = () => edit(without(draft.peek(), first, last));
  return (
    <div class="stepper">
      <IconButton
        icon="minus"
        removes
        label={say(phrases.grid.remove(thing, first + 1, last + 1))}
        idle={last - first + 1 === count}
        onClick={remove}
      />
      <span aria-hidden="true">{say(thing)}</span>
      <IconButton icon="plus" label={say(phrases.grid.add(thing))} idle={count >= most} onClick={onAdd} />
    </div>
  );
}

export function GridSteppers({ cursor }: { cursor: Cursor }) {
  const { itemKey, limits } = model.value;
  const current = draft.value;
  const { rows, machines } = current;
  const { top, bottom, left, right } = cursor.block;
  const offset = firstMachineColumn(current);

  function addRow() {
    edit(withRowAdded(current));
    cursor.moveTo({ row: rows.length, column: 1 });
  }
  function addMachine() {
    edit(withMachinesAdded(current, 1, '0'));
    cursor.moveTo({ row: 0, column: offset + machines.length });
  }

  return (
    <Toolbar label={say(phrases.grid.tools)}>
      <Stepper
        thing={phrases.solve[itemKey]}
        count={rows.length}
        most={limits.items}
        first={top}
        last={bottom}
        onAdd={addRow}
        without={withoutRows}
      />
      {hasMachineColumns(model.value) && (
        <Stepper
          thing={phrases.grid.machine}
          count={machines.length}
          most={limits.machines}
          first={left - offset}
          last={right - offset}
          onAdd={addMachine}
          without={withoutMachines}
        />
      )}
    </Toolbar>
  );
}

export interface Fault {
  error: SchedlabError;
  cell?: Cell;
}

export const GRID_PROBLEM_ID = 'grid-problem';

/** Explains the fault at the cursor or, if there is none there, the first. */
export function GridProblem({
  faults,
  cursor,
  labelOf,
}: {
  faults: Fault[];
  cursor: Cursor;
  labelOf(cell: Cell): string;
}) {
  const here = faults.find(({ cell }) => cell && keyOf(cell) === keyOf(cursor.cell));
  const fault = here ?? faults[0];
  if (!fault) return null;
  const { error, cell } = fault;
  const text = cell ? explain(error, labelOf(cell)) : say(error.text);
  return (
    <Problem id={GRID_PROBLEM_ID}>
      {text} {faults.length > 1 && say(phrases.grid.moreErrors(faults.length - 1))}{' '}
      {cell && !here && (
        <button type="button" class="link-button" onClick={() => cursor.moveTo(cell)}>
          {say(phrases.grid.goToCell)}
        </button>
      )}
    </Problem>
  );
}
