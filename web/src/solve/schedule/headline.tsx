import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { StatusBadge } from '../methods/status-badge.js';
import {
  best,
  comparable,
  compared,
  comparedId,
  gapText,
  isBeaten,
  isOptimal,
  type Solved,
  solvedEntries,
} from '../state/entries.js';
import { busy, improve, solving } from '../state/solving.js';

/** The most useful thing that is known about how good this schedule is. */
function verdict({ result, run }: Solved): Text | undefined {
  if (result.proof) return result.proof.text;
  if (isOptimal(result)) return phrases.schedule.equalsOptimum;
  const { objective = result.objective, status } = best.value?.result ?? {};
  if (isBeaten(result))
    return phrases.schedule.above(gapText(result.objective, objective).slice(1), status === 'optimal');
  if (!busy.value && solvedEntries.value.every((entry) => !entry.run || entry.run.origin))
    return phrases.schedule.pressSolve;
  const bound = run?.samples.at(-1)?.[2];
  return typeof bound === 'number' ? phrases.schedule.bound(formatNumber(bound)) : undefined;
}

function CompareChoice() {
  if (comparable.value.length === 0) return null;
  return (
    <select
      class="compare-choice"
      aria-label={say(phrases.schedule.compareWith)}
      value={compared.value?.id ?? ''}
      onChange={(event) => {
        comparedId.value = event.currentTarget.value;
      }}
    >
      <option value="">{say(phrases.schedule.compareNothing)}</option>
      {comparable.value.map(({ id, name }) => (
        <option key={id} value={id}>
          {say(phrases.schedule.versus(name))}
        </option>
      ))}
    </select>
  );
}

function Improve({ entry }: { entry: Solved }) {
  if (!best.value || isOptimal(entry.result) || (busy.value && entry.run?.origin)) return null;
  return (
    <button
      type="button"
      class="button"
      title={say(phrases.plans.improveHint)}
      aria-disabled={solving.value}
      onClick={() => solving.value || improve(entry)}
    >
      {say(phrases.plans.improve)}
    </button>
  );
}

export function Headline({ entry }: { entry: Solved }) {
  const said = verdict(entry);
  return (
    <div class="headline">
      <div class="headline-facts" role="status" aria-busy={busy.value}>
        <p class="headline-value">
          <span class="hint">{say(entry.result.objectiveName)}</span>{' '}
          <strong>{formatNumber(entry.result.objective)}</strong>
        </p>
        <p class="row">
          <b>{say(entry.name)}</b>{' '}
          {best.value ? (
            <StatusBadge entry={entry} />
          ) : (
            <span class="badge">{say(phrases.schedule.notSolved)}</span>
          )}
        </p>
        <p class="hint verdict">{said && say(said)}</p>
      </div>
      <div class="headline-tools screen-only">
        <Improve entry={entry} />
        <CompareChoice />
      </div>
    </div>
  );
}
