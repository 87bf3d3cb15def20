import { useState } from 'preact/hooks';
import { Dialog } from '../common/dialog.js';
import { say } from '../common/language.js';
import { Scroller } from '../common/long-table.js';
import { phrases } from '../text/phrases.js';

export function Footer() {
  const [open, setOpen] = useState(false);
  const title = say(phrases.shell.licences);
  return (
    <footer class="footer screen-only">
      <p>{say(phrases.shell.privacy)}</p>
      <button type="button" class="button quiet" onClick={() => setOpen(true)}>
        {title}
      </button>
      {open && (
        <Dialog title={title} wide onClose={() => setOpen(false)}>
          <Scroller label={title}>
            <pre lang="en">{document.getElementById('licences')?.textContent}</pre>
          </Scroller>
        </Dialog>
      )}
    </footer>
  );
}
