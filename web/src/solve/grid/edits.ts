import { modelInfo } from '../../common/models.js';
import { columnsOf, type Draft, hasMachineColumns } from '../state/draft.js';
import { type Block, type Cell, contains, HEADER_ROW } from './cells.js';

const blanks = (count: number, text = '') => Array<string>(Math.max(0, count)).fill(text);

/** The grid column of the first machine. */
export function firstMachineColumn(draft: Draft): number {
  return 1 + columnsOf(draft).findIndex(({ machine }) => machine === 0);
}

export function withCell(draft: Draft, { row, column }: Cell, text: string): Draft {
  if (row === HEADER_ROW)
    return { ...draft, machines: draft.machines.with(column - firstMachineColumn(draft), text) };
  return { ...draft, rows: draft.rows.with(row, draft.rows[row]?.with(column, text) ?? []) };
}

/** The new row copies the numbers of the last, so that the instance stays valid and the chart stays up. */
export function withRowAdded(draft: Draft): Draft {
  return { ...draft, rows: [...draft.rows, draft.rows.at(-1)?.with(0, '') ?? []] };
}

export function withoutRows(draft: Draft, first: number, last: number): Draft {
  return { ...draft, rows: draft.rows.toSpliced(first, last - first + 1) };
}

export function withMachinesAdded(draft: Draft, count: number, time: string): Draft {
  const end = firstMachineColumn(draft) + draft.machines.length;
  return {
    ...draft,
    machines: [...draft.machines, ...blanks(count)],
    rows: draft.rows.map((row) => row.toSpliced(end, 0, ...blanks(count, time))),
  };
}

export function withoutMachines(draft: Draft, first: number, last: number): Draft {
  const [start, count] = [firstMachineColumn(draft) + first, last - first + 1];
  return {
    ...draft,
    machines: draft.machines.toSpliced(first, count),
    rows: draft.rows.map((row) => row.toSpliced(start, count)),
  };
}

export function withBlockCleared(draft: Draft, block: Block): Draft {
  const rows = draft.rows.map((cells, row) =>
    cells.map((text, column) => (contains(block, { row, column }) ? '' : text)),
  );
  return { ...draft, rows };
}

/** As a spreadsheet copies it. */
export function blockText({ rows }: Draft, { top, bottom, left, right }: Block): string {
  const quoted = (text: string) => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows
    .slice(Math.max(top, 0), bottom + 1)
    .map((row) =>
      row
        .slice(left, right + 1)
        .map(quoted)
        .join('\t'),
    )
    .join('\n');
}

/** The grid grows by as many rows and machines as the block needs. Null if the block cannot fit. */
export function withBlock(draft: Draft, at: Cell, block: string[][]): Draft | null {
  const info = modelInfo(draft.model);
  const widest = block.reduce((most, line) => Math.max(most, line.length), 0);
  const extra = Math.max(0, at.column + widest - 1 - columnsOf(draft).length);
  const [height, machines] = [
    Math.max(draft.rows.length, at.row + block.length),
    draft.machines.length + extra,
  ];
  const { limits } = info;
  if (extra > 0 && !hasMachineColumns(info)) return null;
  if (height > limits.items || machines > limits.machines || height * machines > limits.operations)
    return null;

  let grown = extra > 0 ? withMachinesAdded(draft, extra, '') : draft;
  if (at.row === HEADER_ROW) {
    const offset = firstMachineColumn(draft) - at.column;
    grown = {
      ...grown,
      machines: grown.machines.map((name, machine) => block[0]?.[machine + offset]?.trim() ?? name),
    };
  }
  const width = 1 + columnsOf(grown).length;
  const rows = Array.from({ length: height }, (_, row) => {
    const [old, line] = [grown.rows[row] ?? blanks(width), block[row - at.row]];
    return line ? old.map((text, column) => line[column - at.column]?.trim() ?? text) : old;
  });
  return { ...grown, rows };
}
