import './styles/index.css';
import { render } from 'preact';
import { loadModels } from './common/models.js';
import { asSchedlabError, notifyError } from './common/notices.js';
import { App } from './shell/app.js';
import { startPreferences } from './shell/preferences.js';
import { startSolveView } from './solve/state/start.js';

async function start(): Promise<void> {
  startPreferences();
  const failure = await loadModels()
    .then(startSolveView)
    .then(() => undefined, asSchedlabError);
  render(<App failure={failure} />, document.getElementById('app') as HTMLElement);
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
