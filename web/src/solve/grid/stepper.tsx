import { IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { stationNoun } from '../state/draft.js';
import { edit } from '../state/editing.js';
import { countOf, mostOf, type Part, withAtLeast, without, withoutStepsOf } from '../state/reshaping.js';
import { draft, model } from '../state/work.js';
import type { Cell } from './cells.js';
import type { Cursor } from './use-cursor.js';

interface Props {
  part: Part;
  cursor: Cursor;
  /** Whether the members are the grid's rows or its columns from 1 on. */
  along: 'rows' | 'columns';
  /** The job whose steps are removed, if not every job's. */
  job?: number;
}

/** A new job copies the numbers of the last, so that the instance stays valid and the chart stays up. */
function withOneMore(part: Part) {
  const current = draft.peek();
  const count = countOf(current, part);
  const next = withAtLeast(current, part, count + 1, model.peek().nullTime || part !== 'machine' ? '' : '0');
  const last = next.rows.at(-2);
  return part === 'job' && last ? { ...next, rows: next.rows.with(count, last.with(0, '')) } : next;
}

/** Adds a job, machine, step or family at the end, and removes the selected ones. */
export function Stepper({ part, cursor, along, job }: Props) {
  const nouns = {
    ...phrases.grid,
    job: phrases.solve[model.value.itemKey],
    machine: stationNoun(draft.value),
  };
  const thing = nouns[part];
  const count = countOf(draft.value, part);
  const { top, bottom, left, right } = cursor.block;
  const [first = 0, last = 0] = (along === 'rows' ? [top, bottom] : [left - 1, right - 1]).map((at) =>
    Math.max(0, Math.min(at, count - 1)),
  );
  const added: Cell = along === 'rows' ? { row: count, column: 1 } : { row: 0, column: count + 1 };
  function remove() {
    edit(
      job === undefined
        ? without(draft.peek(), part, first, last)
        : withoutStepsOf(draft.peek(), job, first, last),
    );
  }
  function add() {
    edit(withOneMore(part));
    cursor.moveTo(added);
  }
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
      <IconButton
        icon="plus"
        label={say(phrases.grid.add(thing))}
        idle={count >= mostOf(draft.value, part)}
        onClick={add}
      />
    </div>
  );
}
