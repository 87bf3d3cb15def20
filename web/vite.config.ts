import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentPolicy } from './plugins/content-policy.js';
import { formulas } from './plugins/formulas.js';
import { licences } from './plugins/licences.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  logLevel: 'warn',
  plugins: [formulas(), viteSingleFile(), licences(here('../dist/THIRD-PARTY-NOTICES.md')), contentPolicy()],
  build: { outDir: here('../dist/web'), emptyOutDir: true, modulePreload: false, license: true },
});
