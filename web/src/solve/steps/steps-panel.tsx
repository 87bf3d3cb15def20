import { signal } from '@preact/signals';
import { useCallback } from 'preact/hooks';
import { type Instance, type SolverInfo, solve } from 'schedlab';
import { Problem } from '../../common/field-form.js';
import { say } from '../../common/language.js';
import { usePromise } from '../../common/use-promise.js';
import { phrases } from '../../text/phrases.js';
import { lastCheck } from '../state/check.js';
import { shownId } from '../state/entries.js';
import { optionsFor } from '../state/run-solver.js';
import { model, settings } from '../state/work.js';
import { Player } from './player.js';
import './steps.css';

/** A trace is capped long before this, so a longer run would add nothing to see. */
const RECORDING_SECONDS = 2;

const chosenId = signal<string | null>(null);

// Choosing a row of the comparison also chooses the method to step through.
shownId.subscribe((id) => {
  if (id) chosenId.value = id;
});

function Recording({ instance, solver }: { instance: Instance; solver: SolverInfo }) {
  // As text, equal options stay equal, and so do not start the recording again.
  const tuning = JSON.stringify({ ...optionsFor(solver, instance), timeLimit: RECORDING_SECONDS });
  const record = useCallback(
    (signal: AbortSignal) => solve(instance, { ...JSON.parse(tuning), trace: true, signal }),
    [instance, tuning],
  );
  const { value: result, error } = usePromise(record);
  if (error) return <Problem>{say(error.text)}</Problem>;
  if (!result?.trace) return <p class="empty">{say(phrases.steps.recording)}</p>;
  return <Player instance={instance} result={result} trace={result.trace} />;
}

/** Runs one method again with its trace on, and plays the trace. */
export function StepsPanel({ instance }: { instance: Instance }) {
  const solvers = model.value.solvers.filter(
    ({ id, kind }) => kind !== 'alias' && !lastCheck.value?.refusals[id],
  );
  const solver =
    solvers.find(({ id }) => id === chosenId.value) ??
    solvers.find(({ id }) => settings.value.solvers.includes(id)) ??
    solvers[0];
  if (!solver) return <p class="empty">{say(phrases.steps.noSteps)}</p>;
  return (
    <div class="steps">
      <select
        aria-label={say(phrases.steps.methodToStep)}
        value={solver.id}
        onChange={(event) => {
          chosenId.value = event.currentTarget.value;
        }}
      >
        {solvers.map(({ id, name }) => (
          <option key={id} value={id}>
            {say(name)}
          </option>
        ))}
      </select>
      <p class="hint">{say(solver.summary)}</p>
      <Recording instance={instance} solver={solver} />
    </div>
  );
}
