import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { StatusBadge } from '../methods/status-badge.js';
import { best, compared, comparedId, gapText, type Solved, solvedEntries } from '../state/entries.js';
import { solving } from '../state/solving.js';
import { model } from '../state/work.js';

/** The most useful thing that is known about how good this schedule is. */
function verdict({ result, run }: Solved): Text | undefined {
  if (result.proof) return result.proof.text;
  if (!solving.value && !solvedEntries.value.some((entry) => entry.run)) return phrases.schedule.pressSolve;
  const { objective = result.objective, status } = best.value?.result ?? {};
  const gap = gapText(result.objective, objective);
  if (gap !== '0%') return phrases.schedule.above(gap.slice(1), status === 'optimal');
  if (status === 'optimal') return phrases.schedule.equalsOptimum;
  const bound = run?.samples.at(-1)?.[2];
  return typeof bound === 'number' ? phrases.schedule.bound(formatNumber(bound)) : undefined;
}

function CompareChoice({ entry }: { entry: Solved }) {
  const others = solvedEntries.value.filter(({ id }) => id !== entry.id);
  if (others.length === 0) return null;
  return (
    <select
      class="compare-choice screen-only"
      aria-label={say(phrases.schedule.compareWith)}
      value={compared.value?.id ?? ''}
      onChange={(event) => {
        comparedId.value = event.currentTarget.value;
      }}
    >
      <option value="">{say(phrases.schedule.compareNothing)}</option>
      {others.map(({ id, name }) => (
        <option key={id} value={id}>
          {say(phrases.schedule.versus(name))}
        </option>
      ))}
    </select>
  );
}

export function Headline({ entry }: { entry: Solved }) {
  const said = verdict(entry);
  return (
    <div class="headline">
      <div class="headline-facts" role="status" aria-busy={solving.value}>
        <p class="headline-value">
          <span class="hint">{say(model.value.objective)}</span>{' '}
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
      <CompareChoice entry={entry} />
    </div>
  );
}
