import { Icon } from '../../common/icon.js';
import { say } from '../../common/language.js';
import type { Entry } from '../state/entries.js';
import { messages } from './messages.js';

export function StatusBadge({ entry: { run, result } }: { entry: Entry }) {
  if (run?.state === 'waiting') return <span class="badge">{say(messages.waiting)}</span>;
  if (run?.state === 'running') return <span class="badge busy">{say(messages.running)}</span>;
  if (result?.status !== 'optimal')
    return <span class="badge">{say(messages[result?.stopReason ?? 'aborted'])}</span>;
  return (
    <span class="badge good" title={result.proof ? say(result.proof.text) : undefined}>
      <Icon name="check" />
      {say(messages.optimal)}
    </span>
  );
}
