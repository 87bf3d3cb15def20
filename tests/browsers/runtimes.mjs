import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const INSTALLED = path('../../build/runtimes/node_modules');
const POLYFILL = `data:text/javascript,${encodeURIComponent(
  `import { createRequire } from 'node:module';
   globalThis.Worker = createRequire(${JSON.stringify(`${INSTALLED}/`)})('web-worker');`,
)}`;

const COMMANDS = {
  Deno: [`${INSTALLED}/.bin/deno`, 'run', '--no-config', '--no-prompt'],
  Bun: [`${INSTALLED}/.bin/bun`],
  'Node with the web-worker polyfill': [process.execPath, '--import', POLYFILL],
};

for (const [name, [program, ...args]] of Object.entries(COMMANDS)) {
  test(`${name} solves, aborts, and exits by itself`, async () => {
    // Less than the minute for which an idle worker lives.
    const options = {
      timeout: 45_000,
      env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    };
    const { stdout } = await promisify(execFile)(program, [...args, path('program.mjs')], options);
    assert.deepEqual(JSON.parse(stdout), ['function', 'optimal', 1278, 'aborted', 50, 1278]);
  });
}
