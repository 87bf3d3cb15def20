import { computed } from '@preact/signals';
import type { Text } from 'schedlab';
import { say } from '../../common/language.js';
import { formatNumber } from '../../common/numbers.js';
import { phrases } from '../../text/phrases.js';
import { instance } from '../state/check.js';
import { gapText, type Solved, sameValue } from '../state/entries.js';
import { bestKnown } from './benchmarks/best-known.js';

const benchmark = computed(() => bestKnown(instance.value));

/** What the last edit did to this row. */
function change({ result, run }: Solved): Text | undefined {
  if (!run?.before || run.before.result.objectiveId !== result.objectiveId) return undefined;
  const { result: old, objectiveNow } = run.before;
  const difference = result.objective - old.objective;
  const signed = (difference > 0 ? '+' : '') + formatNumber(difference);
  const values = sameValue(result.objective, old.objective)
    ? phrases.whatIf.sameValue(formatNumber(old.objective))
    : phrases.whatIf.newValue(formatNumber(old.objective), formatNumber(result.objective), signed);
  if (run.origin && run.state === 'done') return phrases.whatIf.notSolvedAgain(values);
  if (run.origin || objectiveNow === undefined) return values;
  return sameValue(objectiveNow, result.objective)
    ? phrases.whatIf.oldAsGood(values)
    : phrases.whatIf.oldWouldGive(values, formatNumber(objectiveNow));
}

function Record({ entry }: { entry: Solved }) {
  const record = benchmark.value;
  if (!record) return null;
  const { objective } = entry.result;
  const known = phrases.schedule.bestKnown(
    record.name,
    record.authors,
    record.value,
    record.proven,
    record.table,
  );
  const text =
    objective > record.value
      ? phrases.schedule.aboveKnown(known, gapText(objective, record.value).slice(1))
      : phrases.schedule.reachesKnown(known, objective < record.value);
  return <p class="remark best-known">{say(text)}</p>;
}

export function Remarks({ entry }: { entry: Solved }) {
  const changed = change(entry);
  return (
    <>
      {changed && <p class="remark edit-effect">{say(changed)}</p>}
      <Record entry={entry} />
    </>
  );
}
