import { Icon, IconButton } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { Scroller } from '../../common/long-table.js';
import { formatNumber, formatSeconds } from '../../common/numbers.js';
import { stepThroughInSolve } from '../../steps/session.js';
import { phrases } from '../../text/phrases.js';
import {
  best,
  type Entry,
  entries,
  gapText,
  sameValue,
  shown,
  shownId,
  solvedEntries,
} from '../state/entries.js';
import { model } from '../state/work.js';
import { StatusBadge } from './status-badge.js';

function Remove({ entry: { name, remove } }: { entry: Entry }) {
  return remove ? (
    <IconButton icon="close" label={say(phrases.methods.remove(name))} onClick={remove} />
  ) : null;
}

/** The value that the last edit changed. */
function Former({ entry: { run, result } }: { entry: Entry }) {
  const old = run?.before?.result;
  if (!old || old.objectiveId !== result?.objectiveId || sameValue(old.objective, result.objective))
    return null;
  return <small class="muted former">{formatNumber(old.objective)} →</small>;
}

function Figures({ entry }: { entry: Entry }) {
  const { run, result, error } = entry;
  if (error && !result) {
    return (
      <td colSpan={5} class="failed">
        {say(run ? error.text : phrases.plans.noLongerFits(error.text))}
        <Remove entry={entry} />
      </td>
    );
  }
  const [seconds, objective = result?.objective, bound = result?.lowerBound] = run?.samples.at(-1) ?? [];
  // A lone schedule is the best of the table, which says nothing of how good it is.
  const hasRival = solvedEntries.value.length > 1 || result?.status === 'optimal';
  const reference = hasRival ? best.value?.result.objective : undefined;
  return (
    <>
      <td class="number objective">
        <Former entry={entry} />
        {objective !== undefined && formatNumber(objective)}
      </td>
      <td class="number">
        {objective !== undefined && (reference === undefined ? '–' : gapText(objective, reference))}
      </td>
      <td>
        <StatusBadge entry={entry} />
      </td>
      <td class="number muted">{typeof bound === 'number' && formatNumber(bound)}</td>
      <td class="number muted">
        {seconds !== undefined && formatSeconds(seconds)}
        <Remove entry={entry} />
      </td>
    </>
  );
}

/** An alias is stepped through as the method that it chose. */
function StepButton({ entry: { id, name, result } }: { entry: Entry }) {
  if (!result || !model.value.solvers.some((solver) => solver.id === id)) return null;
  return (
    <button
      type="button"
      class="button quiet chip step-button"
      aria-label={say(phrases.steps.stepThrough(name))}
      onClick={() => stepThroughInSolve(result.solver ?? id)}
    >
      <Icon name="steps" />
      <span>{say(phrases.steps.steps)}</span>
    </button>
  );
}

function Row({ entry }: { entry: Entry }) {
  const { id, name, result } = entry;
  const isShown = Boolean(result) && shown.value?.id === id;
  const show = () => {
    shownId.value = id;
  };
  return (
    <tr class={isShown ? 'current' : undefined} data-solver={id}>
      <th scope="row">
        <StepButton entry={entry} />
        <label class="check">
          <input
            type="radio"
            name="shown"
            class="screen-only"
            aria-label={say(phrases.methods.show(name))}
            checked={isShown}
            disabled={!result}
            onChange={show}
          />
          <span>
            {say(name)}{' '}
            {result?.solverName && result.solver !== id && (
              <small class="muted">{say(result.solverName)}</small>
            )}
          </span>
        </label>
      </th>
      <Figures entry={entry} />
    </tr>
  );
}

export function ComparisonTable() {
  if (entries.value.length === 0) return <p class="empty screen-only">{say(phrases.methods.nothingYet)}</p>;
  const label = say(phrases.methods.comparison);
  return (
    <Scroller label={label}>
      <table class="table comparison" aria-label={label}>
        <thead>
          <tr>
            <th scope="col">{say(phrases.solve.method)}</th>
            <th scope="col" class="number">
              {say(shown.value?.result.objectiveName ?? model.value.objective)}
            </th>
            <th scope="col" class="number">
              {say(phrases.methods.gap)}
            </th>
            <th scope="col">{say(phrases.methods.status)}</th>
            <th scope="col" class="number">
              {say(phrases.solve.lowerBound)}
            </th>
            <th scope="col" class="number">
              {say(phrases.methods.time)}
            </th>
          </tr>
        </thead>
        <tbody>
          {entries.value.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
