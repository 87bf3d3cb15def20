import { useMemo } from 'preact/hooks';
import type { Board } from 'schedlab';
import { InstanceTable } from '../common/instance-table.js';
import { ItemSequence } from '../common/item-name.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { BoardTable, Symbols } from './board.js';
import { boardNumber } from './board-number.js';
import { type Frame, holdsAllOf, type Recording } from './recording.js';

const isTime = ({ symbol }: Board['columns'][number]) => /^[pP][₀-₉]*$/.test(symbol);

/** The step's board and, if that has moved on to other numbers, the data that they come from. */
function boardsAt({ frames }: Recording, frame: Frame): Board[] {
  const { board, data, graph } = frame;
  if (!board) return [];
  // A graph has the times already.
  if (
    !data ||
    holdsAllOf(board, frames[0]?.board ?? data) ||
    frame === frames.at(-1) ||
    (graph && data.columns.every(isTime))
  )
    return [board];
  const rows = data.rows.map((row) => ({ ...row, state: 'open' as const, marked: [] }));
  return [board, { ...data, rows }];
}

/** About how many ems the boards of any step take, so that the type can grow to fill the pane and then hold still. */
function extentOf(recording: Recording) {
  const widthOf = ({ columns, rows }: Board) =>
    columns.reduce(
      (sum, { symbol }, column) =>
        sum +
        1 +
        0.62 * Math.max(symbol.length, ...rows.map(({ values }) => boardNumber(values[column] ?? 0).length)),
      2.5 + 0.55 * Math.max(3, ...rows.map(({ label }) => label.en.length)),
    );
  let [width, height] = [1, 1];
  for (const frame of recording.frames.slice(0, 200)) {
    const boards = boardsAt(recording, frame);
    width = Math.max(
      width,
      boards.reduce((sum, board) => sum + widthOf(board), 0),
    );
    height = Math.max(height, ...boards.map(({ rows }) => 1.6 * (rows.length + 1.5)));
  }
  return { '--ems-wide': width, '--ems-high': height };
}

export function Numbers({ recording, frame }: { recording: Recording; frame: Frame }) {
  const extent = useMemo(() => extentOf(recording), [recording]);
  const boards = boardsAt(recording, frame);
  if (boards.length > 0) {
    const isCrowded =
      boards.flatMap(({ columns }) => columns).length > 8 || (boards[1]?.rows.length ?? 0) > 5;
    return (
      <div class="boards" data-crowded={isCrowded} style={extent}>
        {boards.map((board, at) => (
          <BoardTable key={at} board={board} />
        ))}
        <Symbols boards={boards} result={recording.result} />
      </div>
    );
  }
  const { solver, instance, nameOf, frames } = recording;
  const isTooLarge = solver.pseudocode.length > 0 && frames.every(({ board }) => !board);
  return (
    <div class="stack">
      {isTooLarge && <p class="hint">{say(phrases.steps.tooLarge)}</p>}
      {frame.sequence ? (
        <ItemSequence sequence={frame.sequence} nameOf={nameOf} />
      ) : (
        <InstanceTable instance={instance} label={say(phrases.steps.data)} />
      )}
    </div>
  );
}
