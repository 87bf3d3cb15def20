import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { type Entry, isBeaten, isOptimal } from '../state/entries.js';

export function StatusBadge({ entry: { run, result } }: { entry: Entry }) {
  if (run?.state === 'waiting') return <span class="badge">{say(phrases.methods.waiting)}</span>;
  if (run?.state === 'running') return <span class="badge busy">{say(phrases.methods.running)}</span>;
  // It is the schedule that is optimal. That the row's method gives it has not been seen here.
  const origin = run?.origin && phrases.methods.origins[run.origin];
  if (!result || !isOptimal(result)) {
    const standing = result && isBeaten(result) ? phrases.methods.beaten : phrases.methods.unproven;
    const reason = result?.stopReason ?? 'aborted';
    const text =
      reason === 'completed' ? standing : phrases.methods.because(standing, phrases.methods.stops[reason]);
    return <span class="badge">{say(origin ?? text)}</span>;
  }
  const label = result.proof ? phrases.methods.proven : phrases.methods.optimal;
  return (
    <span class="badge good" title={say(result.proof?.text ?? phrases.schedule.equalsOptimum)}>
      <Icon name="check" />
      {say(origin ? phrases.methods.optimalBut(origin) : label)}
    </span>
  );
}
