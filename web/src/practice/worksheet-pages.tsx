import { InstanceTable } from '../common/instance-table.js';
import { say } from '../common/language.js';
import { modelInfo } from '../common/models.js';
import { BoardTable, Symbols } from '../steps/board.js';
import { figureFor } from '../steps/figures/figure.js';
import { Pseudocode } from '../steps/pseudocode.js';
import type { Frame, Recording } from '../steps/recording.js';
import { StepChart } from '../steps/step-chart.js';
import { phrases } from '../text/phrases.js';

function Data({ recording: { instance } }: { recording: Recording }) {
  return <InstanceTable instance={instance} label={say(phrases.steps.data)} />;
}

export function Exercises({ recordings, seed }: { recordings: Recording[]; seed: number }) {
  const { solver, instance } = recordings[0] as Recording;
  const isPapers = !modelInfo(instance.model).groups.includes('shop');
  return (
    <section class="card paper">
      <h2>{say(phrases.practice.sheetTitle(solver.name))}</h2>
      <p class="hint">{say(phrases.practice.sheetNote(modelInfo(instance.model).name, seed))}</p>
      <p class="name-line">{say(phrases.practice.name)}</p>
      <Pseudocode solver={solver} />
      {recordings.map((recording, at) => (
        <div key={at} class="exercise">
          <h3>{say(phrases.practice.exercise(at + 1))}</h3>
          {/* A paper's model has formulas of its own, which its first step gives. */}
          {isPapers && <p>{say((recording.frames[0] as Frame).text)}</p>}
          <p>{say(phrases.practice.task(recording.result.objectiveName))}</p>
          <Data recording={recording} />
        </div>
      ))}
    </section>
  );
}

export function Solution({
  recording,
  number,
  seed,
}: {
  recording: Recording;
  number: number;
  seed: number;
}) {
  const { frames, solver } = recording;
  const last = frames.length - 1;
  const Figure = figureFor(recording);
  // A board is worth its room where something is decided on it, unless the next step marks the same numbers.
  const marksOf = (frame?: Frame) =>
    JSON.stringify(frame?.step.board?.rows.map(({ label, marked }) => [label, marked]));
  const isRepeated = (at: number) =>
    frames[at + 1]?.step.question && marksOf(frames[at]) === marksOf(frames[at + 1]);
  const boardAt = ({ step }: Frame, at: number) =>
    (step.question && !isRepeated(at)) || at === last ? step.board : undefined;
  const boards = frames.flatMap((frame, at) => boardAt(frame, at) ?? []);
  return (
    <section class="card paper solution">
      <h2>{say(phrases.practice.solution(number))}</h2>
      <p class="hint">
        {say(phrases.practice.sheetNote(solver.name, seed))} · {say(phrases.practice.ties)}
      </p>
      <div class="boards">
        <Data recording={recording} />
        <Symbols boards={boards} result={recording.result} />
      </div>
      <ol class="worked">
        {frames.map((frame, at) => {
          const board = boardAt(frame, at);
          return (
            <li key={at}>
              <p>
                <b>{at + 1}.</b> {say(frame.text)}
              </p>
              {board && <BoardTable board={board} />}
            </li>
          );
        })}
      </ol>
      {Figure && <Figure recording={recording} at={last} />}
      <StepChart recording={recording} frame={frames[last] as Frame} />
    </section>
  );
}
