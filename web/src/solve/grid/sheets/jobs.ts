import type { SchedlabError, Text } from 'schedlab';
import { say } from '../../../common/language.js';
import { modelInfo } from '../../../common/models.js';
import { phrases } from '../../../text/phrases.js';
import { type Column, columnsOf, type Draft, machineName, seriesOf } from '../../state/draft.js';
import { defaultName } from '../../state/names.js';
import { countOf, grownTo, withNames } from '../../state/reshaping.js';
import { type Cell, HEADER_ROW } from '../cells.js';
import { placed, remsFor, type Sheet, type SheetColumn, widthOf } from '../sheet.js';
import { withHeadedJobs } from './headed-jobs.js';

/** The part that has a column for each member, and so can grow under a wide block. */
export function growingPart(draft: Draft): 'machine' | 'step' | undefined {
  const series = seriesOf(draft);
  return series === 'time' ? 'machine' : series;
}

function write(draft: Draft, at: Cell, block: string[][]): Draft | Text {
  const part = growingPart(draft);
  const extra = at.column + widthOf(block) - 1 - columnsOf(draft).length;
  if (extra > 0 && (!part || at.column > countOf(draft, part))) return phrases.grid.doesNotFit;
  const tall = grownTo(draft, [['job', at.row + block.length]]);
  const grown = tall && part ? grownTo(tall, [[part, countOf(tall, part) + extra]]) : tall;
  if (!grown) return phrases.grid.doesNotFit;

  // Names go in first: the old cells follow them, and the new cells are written in their terms.
  const textAt = placed(at, block);
  let next = withNames(grown, 'job', (row) => textAt(row, 0));
  if (part === 'machine') next = withNames(next, 'machine', (machine) => textAt(HEADER_ROW, machine + 1));
  const rows = next.rows.map((cells, row) =>
    block[row - at.row] ? cells.map((text, column) => textAt(row, column) ?? text) : cells,
  );
  return { ...next, rows };
}

/** The cell that a path such as `jobs[3].times[1]` points to, if any. */
function cellOf(draft: Draft, columns: Column[], { path = '' }: SchedlabError): Cell | undefined {
  const [, item, name, index = 0] = /^(?:jobs|batches)\[(\d+)\](?:\.(\w+)(?:\[(\d+)\])?)?/.exec(path) ?? [];
  const [row, cells] = [Number(item), draft.rows[Number(item)]];
  if (!cells) return undefined;
  const places = columns.flatMap(({ field }, at) =>
    field.name === (name ?? columns[0]?.field.name) ? [at + 1] : [],
  );
  // A blank cell in a route is no operation.
  const counted =
    columns[(places[0] ?? 0) - 1]?.holds === 'step' ? places.filter((at) => cells[at]?.trim()) : places;
  const column = counted[Number(index)] ?? places[0] ?? (name === 'name' ? 0 : undefined);
  return column === undefined ? undefined : { row, column };
}

function headingOf(draft: Draft, { field, holds, index = 0 }: Column): string {
  if (holds === 'time') return machineName(draft, index);
  return say(holds === 'step' ? phrases.grid.stepNumber(index + 1) : field.label);
}

function sheetColumns(draft: Draft, columns: Column[]): SheetColumn[] {
  const sample = draft.rows.slice(0, 12);
  const cellsAt = (at: number) => sample.map((row) => row[at]);
  // The columns of a series are equally wide, which lets the grid draw only those in view.
  const seriesRems =
    seriesOf(draft) === 'step'
      ? remsFor(
          sample.flatMap((row) => row.slice(1, 1 + Math.min(draft.steps, 5))),
          4.5,
          11,
        )
      : remsFor(draft.machines, 3.5, 6, 1);
  const heads = {
    heading: say(phrases.solve[modelInfo(draft.model).itemKey]),
    holdsText: true,
    rems: remsFor(cellsAt(0), 4.5, 8, 2.25),
  };
  const others = columns.map((column, at): SheetColumn => {
    const { field, holds, index = 0 } = column;
    if (holds === 'time') return { heading: defaultName('machine', index), rems: seriesRems, isNamed: true };
    const heading = headingOf(draft, column);
    if (holds === 'step') return { heading, rems: seriesRems, holdsText: true };
    if (holds === 'number') return { heading, symbol: field.symbol, rems: 4.75 };
    return {
      heading,
      symbol: holds === 'numbers' ? field.symbol : '',
      holdsText: true,
      rems: remsFor(cellsAt(at + 1), holds === 'numbers' ? 7 : 4.75, 10),
    };
  });
  return [heads, ...others];
}

/** A row for each job or batch. */
export function jobSheet(draft: Draft): Sheet {
  const { itemKey, nullTime } = modelInfo(draft.model);
  const columns = columnsOf(draft);
  return {
    id: 'jobs',
    label: say(phrases.grid.grid),
    rowCount: draft.rows.length,
    columns: sheetColumns(draft, columns),
    isOfItems: true,
    text: ({ row, column }) =>
      (row === HEADER_ROW ? draft.machines[column - 1] : draft.rows[row]?.[column]) ?? '',
    placeholder({ row, column }) {
      const { field, holds } = columns[column - 1] ?? {};
      if (!field) return defaultName('job', row);
      if (holds === 'family') return draft.families[row] || defaultName('family', row);
      return holds === 'time' && nullTime ? '–' : String(field.default ?? '');
    },
    labelOf({ row, column }) {
      if (row === HEADER_ROW) return say(phrases.grid.machineName(column));
      const target = columns[column - 1];
      return say(
        phrases.grid.cell(
          phrases.solve[itemKey],
          row + 1,
          target ? headingOf(draft, target) : phrases.grid.name,
        ),
      );
    },
    write: (at, block) => write(draft, at, block),
    writeHeaded: (at, pasted) => withHeadedJobs(draft, at, pasted, jobSheet),
    cellOf: (error) => cellOf(draft, columns, error),
  };
}
