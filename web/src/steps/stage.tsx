import { useMemo } from 'preact/hooks';
import type { Board } from 'schedlab';
import { InstanceTable } from '../common/instance-table.js';
import { ItemSequence } from '../common/item-name.js';
import { say } from '../common/language.js';
import { phrases } from '../text/phrases.js';
import { BoardTable, Symbols } from './board.js';
import { figureFor } from './figures/figure.js';
import { Pane } from './pane.js';
import { Pseudocode } from './pseudocode.js';
import type { Frame, Recording } from './recording.js';
import { StepChart } from './step-chart.js';

/** The step's board and, if that has moved on to other numbers, the data that they come from. */
function boardsAt({ frames }: Recording, { board }: Frame): Board[] {
  const data = frames[0]?.board;
  if (!board || !data) return board ? [board] : [];
  const isShown = ({ symbol }: Board['columns'][number]) =>
    board.columns.some((other) => other.symbol === symbol);
  if (data.columns.every(isShown) && board.rows.length >= data.rows.length) return [board];
  return [board, { ...data, rows: data.rows.map((row) => ({ ...row, state: 'open', marked: [] })) }];
}

function Numbers({ recording, frame }: { recording: Recording; frame: Frame }) {
  const boards = boardsAt(recording, frame);
  if (boards.length > 0) {
    return (
      <div
        class="boards"
        data-crowded={
          boards.flatMap(({ columns }) => columns).length > 8 || (boards[1]?.rows.length ?? 0) > 5
        }
      >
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

interface Props {
  recording: Recording;
  at: number;
  onGo(step: number): void;
}

/** The pseudocode, the numbers, the chart and any figure, all at one step. */
export function Stage({ recording, at, onGo }: Props) {
  const { solver, frames } = recording;
  const frame = frames[at] as Frame;
  const Figure = useMemo(() => figureFor(frames), [frames]);
  return (
    <div class="stage" data-figure={Boolean(Figure)}>
      <Pane area="code" title={say(phrases.steps.method)}>
        <div class="stack">
          {solver.pseudocode.length > 0 ? (
            <Pseudocode solver={solver} line={frame.line} />
          ) : (
            <p>{say(phrases.steps.noPseudocode)}</p>
          )}
          <p class="hint">{say(solver.summary)}</p>
        </div>
      </Pane>
      <Pane area="board" title={say(phrases.steps.numbers)}>
        <Numbers recording={recording} frame={frame} />
      </Pane>
      {Figure && <Figure recording={recording} at={at} onGo={onGo} />}
      <Pane area="chart" title={say(phrases.steps.chart)}>
        <StepChart recording={recording} frame={frame} />
      </Pane>
    </div>
  );
}
