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

addEventListener('unhandledrejection', (event) => notifyError(event.reason));
start();
