import { useState } from 'preact/hooks';
import { download } from '../common/download.js';
import { IconButton } from '../common/icon.js';
import { language, say } from '../common/language.js';
import { linkedViews } from '../common/linked-views.js';
import { theme } from '../common/theme.js';
import { VIEWS, view } from '../common/view.js';
import { linkToView } from '../solve/sharing/link.js';
import { LinkDialog } from '../solve/sharing/link-dialog.js';
import { phrases } from '../text/phrases.js';
import logo from './logo.svg?inline';
import { LANGUAGE_TAGS, prefer } from './preferences.js';
import { ProjectorButton } from './projector.js';

/** Taken before anything is drawn, so that the copy is the page as it was served, without anyone's work. */
const hostedPage =
  location.protocol === 'file:' ? null : `<!doctype html>\n${document.documentElement.outerHTML}`;

function ShareView() {
  const [sharing, setSharing] = useState(false);
  const name = view.value;
  if (!linkedViews.has(name)) return null;
  return (
    <>
      <IconButton icon="link" label={say(phrases.sharing.share)} onClick={() => setSharing(true)} />
      {sharing && (
        <LinkDialog
          makeLink={() => linkToView(name)}
          embeddable={name === 'steps'}
          onClose={() => setSharing(false)}
        />
      )}
    </>
  );
}

export function Header({ withViews }: { withViews: boolean }) {
  const other = language.value === 'en' ? 'zh' : 'en';
  const dark = theme.value === 'dark';
  return (
    <header class="masthead screen-only">
      <p class="brand">
        <img src={logo} alt="" />
        <span>SchedLab</span>
      </p>
      {withViews && (
        <nav aria-label={say(phrases.shell.views)}>
          {VIEWS.map((name) => (
            <a key={name} href={`#${name}`} aria-current={view.value === name ? 'page' : undefined}>
              {say(phrases.shell[name])}
            </a>
          ))}
        </nav>
      )}
      <div class="masthead-tools">
        {withViews && <ShareView />}
        {withViews && <ProjectorButton />}
        {hostedPage && (
          <IconButton
            icon="download"
            label={say(phrases.shell.download)}
            onClick={() => download('schedlab.html', hostedPage)}
          />
        )}
        <button
          type="button"
          class="button quiet"
          lang={LANGUAGE_TAGS[other]}
          onClick={() => prefer({ language: other })}
        >
          {say(phrases.shell.otherLanguage)}
        </button>
        <IconButton
          icon={dark ? 'sun' : 'moon'}
          label={say(dark ? phrases.shell.lightTheme : phrases.shell.darkTheme)}
          onClick={() => prefer({ theme: dark ? 'light' : 'dark' })}
        />
      </div>
    </header>
  );
}
