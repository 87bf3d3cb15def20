import { useMemo, useRef, useState } from 'preact/hooks';
import type { Instance, Text } from 'schedlab';
import { Dialog } from '../../common/dialog.js';
import { say } from '../../common/language.js';
import { linkTo } from './link.js';
import { messages } from './messages.js';

const LONG_LINK = 8000;

export function LinkDialog({ instance, onClose }: { instance: Instance; onClose(): void }) {
  const link = useMemo(() => linkTo(instance), [instance]);
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Text | null>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome(messages.copied);
    } catch {
      input.current?.focus();
      setOutcome(messages.copyByHand);
    }
  }

  return (
    <Dialog title={say(messages.linkTitle)} onClose={onClose}>
      <div class="stack">
        <p>{say(messages.linkHolds)}</p>
        <input
          type="text"
          readOnly
          ref={input}
          aria-label={say(messages.link)}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        {location.protocol === 'file:' && <p class="hint">{say(messages.linkIsLocal)}</p>}
        {link.length > LONG_LINK && <p class="hint">{say(messages.linkIsLong)}</p>}
        <div class="row">
          <p role="status">{outcome && say(outcome)}</p>
          <button type="button" class="button primary push" onClick={copy}>
            {say(messages.copy)}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
