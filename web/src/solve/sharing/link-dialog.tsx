import { useMemo, useRef, useState } from 'preact/hooks';
import type { Instance, Text } from 'schedlab';
import { Dialog } from '../../common/dialog.js';
import { say } from '../../common/language.js';
import { phrases } from '../../text/phrases.js';
import { linkTo } from './link.js';

const LONG_LINK = 8000;

export function LinkDialog({ instance, onClose }: { instance: Instance; onClose(): void }) {
  const link = useMemo(() => linkTo(instance), [instance]);
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Text | null>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome(phrases.sharing.copied);
    } catch {
      input.current?.focus();
      setOutcome(phrases.sharing.copyByHand);
    }
  }

  return (
    <Dialog title={say(phrases.sharing.linkTitle)} onClose={onClose}>
      <div class="stack">
        <p>{say(phrases.sharing.linkHolds)}</p>
        <input
          type="text"
          readOnly
          ref={input}
          aria-label={say(phrases.sharing.link)}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        {location.protocol === 'file:' && <p class="hint">{say(phrases.sharing.linkIsLocal)}</p>}
        {link.length > LONG_LINK && <p class="hint">{say(phrases.sharing.linkIsLong)}</p>}
        <div class="row">
          <p role="status">{outcome && say(outcome)}</p>
          <button type="button" class="button primary push" onClick={copy}>
            {say(phrases.sharing.copy)}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
