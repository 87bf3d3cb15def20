import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { gapText, isOptimal, type Solved } from '../state/entries.js';
import './proof-progress.css';

/** A shorter run is over before anyone could read this. */
const LONG_SECONDS = 1;

function Measure({ label, figure, done }: { label: Text; figure: Text; done: number }) {
  return (
    <div class="proof-measure">
      <span class="hint">{say(label)}</span>
      <progress value={done} aria-label={say(label)} aria-valuetext={say(figure)} />
      <span>{say(figure)}</span>
    </div>
  );
}

function shareText(explored: number): Text {
  const percent = Math.min(Math.floor(100 * explored), 99);
  return percent < 1 ? phrases.schedule.treeBarelyBegun : phrases.schedule.treeDone(percent);
}

/** How far a long run has come towards a proof. It stays after a stop, to tell whether more time would do. */
export function ProofProgress({ entry: { run, result } }: { entry: Solved }) {
  const [seconds = 0, objective = 0, bound = null] = run?.samples.at(-1) ?? [];
  if (!run || seconds < LONG_SECONDS || bound === null || isOptimal(result)) return null;
  const [, firstObjective = objective, firstBound] = run.samples.find((sample) => sample[2] !== null) ?? [];
  const widest = Math.max(firstObjective - (firstBound ?? bound), Number.MIN_VALUE);
  return (
    <div class="proof-progress screen-only">
      <Measure
        label={phrases.schedule.gapToBound}
        figure={phrases.schedule.gapLeft(gapText(objective, bound).replace('+', ''))}
        done={1 - (objective - bound) / widest}
      />
      {run.explored !== undefined && (
        <Measure label={phrases.schedule.searchTree} figure={shareText(run.explored)} done={run.explored} />
      )}
    </div>
  );
}
