import type { Plugin } from 'vite';
import { phrases } from '../src/text/phrases.js';
import { fillPlaceholder } from './placeholder.js';

/** Writes what the page needs into its HTML, in every language, for a browser that cannot run its script. */
export function startNotice(): Plugin {
  return fillPlaceholder('start-notice', () =>
    Object.entries(phrases.shell.needsBrowser)
      .map(([language, sentence]) => `<p lang="${language}">${sentence}</p>`)
      .join(''),
  );
}
