import './styles/index.css';
import { render } from 'preact';
import { addressOptions, isEmbedded } from './common/embedding.js';
import { loadModels } from './common/models.js';
import { asSchedlabError, notifyError } from './common/notices.js';
import { App } from './shell/app.js';
import { Embed } from './shell/embed.js';
import { startPreferences } from './shell/preferences.js';
import { startProjector } from './shell/projector.js';
import { startEmbedded, startSolveView } from './solve/state/start.js';
import { startSession } from './steps/session.js';

async function start(): Promise<void> {
  startPreferences();
  startProjector();
  // Whether the page may touch the storage is settled as it loads.
  addEventListener('hashchange', (event) => {
    if (!isEmbedded && !addressOptions().has('embed')) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  const failure = await loadModels()
    .then(isEmbedded ? startEmbedded : () => startSession().then(startSolveView))
    .then(() => undefined, asSchedlabError);
  const Page = isEmbedded ? Embed : App;
  render(<Page failure={failure} />, document.getElementById('app') as HTMLElement);
}

/** What the page uses that came last to each browser. */
function isRecentBrowser(): boolean {
  const methods: unknown[] = [[].toSorted, [].with, [].findLastIndex, globalThis.structuredClone];
  return (
    methods.every(Boolean) &&
    CSS.supports('selector(:has(*))') &&
    CSS.supports('color', 'color-mix(in srgb, red, blue)')
  );
}

const notice = document.getElementById('start-notice') as HTMLElement;
if (isRecentBrowser()) {
  notice.remove();
  addEventListener('unhandledrejection', (event) => notifyError(event.reason));
  start();
} else notice.classList.remove('delayed');
