import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentPolicy } from './plugins/content-policy.js';
import { formulas } from './plugins/formulas.js';
import { licences } from './plugins/licences.js';
import { packedScript } from './plugins/packed-script.js';
import { startNotice } from './plugins/start-notice.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  logLevel: 'warn',
  plugins: [
    formulas(),
    viteSingleFile(),
    licences(here('../dist/THIRD-PARTY-NOTICES.md')),
    startNotice(),
    packedScript(),
    contentPolicy(),
  ],
  build: {
    // The browsers that docs/hosting.md names.
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'],
    outDir: here('../dist/web'),
    emptyOutDir: true,
    modulePreload: false,
    license: true,
  },
});
