import type { Result, Text } from 'schedlab';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { instance } from '../state/check.js';
import { best, entries, gapText, sameValue, UNLEARNED } from '../state/entries.js';
import { solving, weighLearning } from '../state/solving.js';
import { withoutLearning } from '../state/without-learning.js';

function finding(blind: Result, informed: Result): Text {
  const [without, withIt] = [formatNumber(blind.objective), formatNumber(informed.objective)];
  const gap = gapText(blind.objective, informed.objective);
  const loss = formatNumber(blind.objective - informed.objective);
  const found = sameValue(blind.objective, informed.objective)
    ? phrases.whatIf.costsNothing(without)
    : phrases.whatIf.costs(without, withIt, loss, gap.endsWith('%') ? gap.slice(1) : '');
  const isCertain = blind.stopReason === 'completed' && informed.status === 'optimal';
  return isCertain ? found : phrases.whatIf.estimate(found);
}

/** The papers' point: what is lost by planning as if nobody learned. */
export function LearningCost() {
  if (!instance.value || !withoutLearning(instance.value)) return null;
  const { result: blind, run } = entries.value.find(({ id }) => id === UNLEARNED) ?? {};
  // Between an edit and the quick run that follows it, the finding stays, so that a slider does not make it blink.
  const isStale = run?.origin && run.state === 'done';
  return (
    <div class="learning-cost" role="status">
      {blind && best.value && !isStale ? (
        <p class="remark">{say(finding(blind, best.value.result))}</p>
      ) : (
        <button
          type="button"
          class="button"
          aria-disabled={solving.value}
          onClick={() => solving.value || weighLearning()}
        >
          {say(phrases.whatIf.ask)}
        </button>
      )}
    </div>
  );
}
