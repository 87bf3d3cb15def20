import { useMemo, useRef, useState } from 'preact/hooks';
import type { Text } from 'schedlab';
import { Dialog } from '../../common/dialog.js';
import { language, say } from '../../common/language.js';
import { theme } from '../../common/theme.js';
import { phrases } from '../../text/phrases.js';

const LONG_LINK = 8000;

interface Props {
  makeLink(embedded: boolean): string;
  embeddable: boolean;
  onClose(): void;
}

const FORMS = ['page', 'bare', 'iframe'] as const;

function textFor(form: (typeof FORMS)[number], makeLink: Props['makeLink']): string {
  if (form === 'page') return makeLink(false);
  const address = `${makeLink(true)}&embed&lang=${language.peek()}&theme=${theme.peek()}`;
  if (form === 'bare') return address;
  const source = address.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${source}" title="SchedLab" width="100%" height="600" style="border:0"></iframe>`;
}

export function LinkDialog({ makeLink, embeddable, onClose }: Props) {
  const [form, setForm] = useState<(typeof FORMS)[number]>('page');
  const make = useRef(makeLink).current;
  const link = useMemo(() => textFor(form, make), [form, make]);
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
        {embeddable && (
          <fieldset class="link-forms" aria-label={say(phrases.lecture.shareAs)}>
            {FORMS.map((each) => (
              <label key={each} class="check">
                <input
                  type="radio"
                  name="link-form"
                  checked={each === form}
                  onChange={() => {
                    setForm(each);
                    setOutcome(null);
                  }}
                />
                {say(phrases.lecture.forms[each])}
              </label>
            ))}
          </fieldset>
        )}
        {location.protocol === 'file:' && <p class="hint">{say(phrases.sharing.linkIsLocal)}</p>}
        {link.length > LONG_LINK && <p class="hint">{say(phrases.sharing.linkIsLong)}</p>}
        <div class="row">
          <p role="status">{outcome && say(outcome)}</p>
          <button type="button" class="button primary push" onClick={copy}>
            {say(form === 'iframe' ? phrases.lecture.copyCode : phrases.sharing.copy)}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
