import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import type { Entry } from '../state/entries.js';

export function StatusBadge({ entry: { run, result } }: { entry: Entry }) {
  if (run?.state === 'waiting') return <span class="badge">{say(phrases.methods.waiting)}</span>;
  if (run?.state === 'running') return <span class="badge busy">{say(phrases.methods.running)}</span>;
  if (result?.status !== 'optimal')
    return <span class="badge">{say(phrases.methods[result?.stopReason ?? 'aborted'])}</span>;
  return (
    <span class="badge good" title={result.proof ? say(result.proof.text) : undefined}>
      <Icon name="check" />
      {say(phrases.methods.optimal)}
    </span>
  );
}
