import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// The tests import the built package, and Node runs it untransformed, as it would for a user.
export default defineConfig({
  root: path('../..'),
  cacheDir: 'build/vitest',
  resolve: { alias: { 'schedlab/core': path('../../dist/core.js'), schedlab: path('../../dist/index.js') } },
  test: {
    include: ['tests/package/**/*.test.mjs'],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    execArgv: ['--expose-gc'],
  },
});
