import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'schedlab-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const example = readFileSync(join(root, 'README.md'), 'utf8').match(/```js\n(.*?)```/s)[1];
// What npm tells this project's scripts is not meant for the other projects.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
// The build from git is here for its steps, and optimising would take most of its time.
env.CMAKE_BUILD_TYPE = 'None';

async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
const runTool = (cwd, tool, ...args) => run(cwd, join(root, 'node_modules/.bin', tool), ...args);

async function projectWith(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(
    join(folder, 'example.js'),
    `${example}\nglobalThis.shown = [result.status, svg.slice(0, 4)];`,
  );
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  return folder;
}

/** It only returns if the process exits by itself. */
async function expectExampleToRunInNode(folder) {
  expect(await run(folder, process.execPath, 'example.js')).toMatch(/^optimal \d+ \[/);
}

describe('the packed tarball', () => {
  let tarball;
  let app;
  let browser;

  beforeAll(async () => {
    // A copy without scripts, because `prepare` would rebuild dist/ under the other tests.
    const staged = join(scratch, 'staged');
    mkdirSync(staged);
    await run(root, 'cp', '-R', 'dist', 'README.md', staged);
    const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest));
    tarball = join(staged, (await run(staged, 'npm', 'pack', '--silent')).trim());
    app = await projectWith('from-tarball', tarball);
    writeFileSync(join(app, 'index.html'), '<script type="module" src="./example.js"></script>');
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  }, 120_000);
  afterAll(() => browser?.close());

  async function expectExampleToRunOn(server, path = '') {
    const page = await browser.newPage();
    try {
      const failure = new Promise((_, reject) => page.on('pageerror', reject));
      await page.goto(server.resolvedUrls.local[0] + path);
      const shown = await Promise.race([failure, page.waitForFunction(() => globalThis.shown)]);
      expect(await shown.jsonValue()).toEqual(['optimal', '<svg']);
    } finally {
      await page.close();
      await server.close();
    }
  }

  const vite = (more) => ({
    root: app,
    configFile: false,
    logLevel: 'error',
    server: { port: 0 },
    preview: { port: 0 },
    ...more,
  });

  test("runs the README's example in Node", () => expectExampleToRunInNode(app));

  test('brings no dependency and no page', () => {
    expect(Object.keys(JSON.parse(readFileSync(join(app, 'package-lock.json'))).packages)).toEqual([
      '',
      'node_modules/schedlab',
    ]);
    expect(existsSync(join(app, 'node_modules/schedlab/dist/web'))).toBe(false);
  });

  test("works under Vite's dev server", async () =>
    expectExampleToRunOn(await (await createServer(vite())).listen()));

  test("works in Vite's production build", async () => {
    await build(vite());
    await expectExampleToRunOn(await preview(vite()));
  });

  test('works from a bare module script', async () => {
    const script = readFileSync(join(app, 'example.js'), 'utf8').replace(
      "'schedlab'",
      "'./node_modules/schedlab/dist/index.js'",
    );
    writeFileSync(join(app, 'bare.html'), `<script type="module">${script}</script>`);
    await expectExampleToRunOn(await preview(vite({ build: { outDir: '.' } })), 'bare.html');
  });

  test('passes publint and attw', async () => {
    expect(await runTool(app, 'publint', 'run', tarball, '--strict', '--level', 'warning')).toContain(
      'All good',
    );
    expect(await runTool(app, 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toContain(
      'schedlab/core',
    );
  });

  test('has types that narrow on the model, under target ES2020', async () => {
    const source = `
      import { evaluate, generate, itemsOf, parse, solve } from 'schedlab';
      import { load } from 'schedlab/core';
      const batches = await generate('batch-tardiness');
      export const model: 'batch-tardiness' = (await solve(batches)).model;
      // @ts-expect-error
      batches.jobs;
      for (const instance of await parse('')) if (instance.model === 'common-due-date') instance.jobs[0].award.toFixed();
      const line = await generate('flow-shop');
      export const times: number[][] = itemsOf(line).map((item) => ('times' in item ? item.times : []));
      export const kinds: ('process' | 'setup')[] = (await evaluate(line, [0])).operations.map(({ kind }) => kind);
      const shop = await generate('job-shop');
      const { operations, plan } = await solve(shop);
      await solve(shop, { start: plan });
      await solve(shop, { solver: 'giffler-thompson', parameters: { rule: 'spt' } });
      await evaluate(shop, operations.filter(({ kind }) => kind === 'process'));
      // @ts-expect-error
      await solve({ model: 'flow-shop', jobs: [{ times: [1, null] }] });
      // @ts-expect-error
      (await load()).solve({ model: 'flow-shop', batches: [] });`;
    writeFileSync(join(app, 'typed.ts'), source);
    expect(
      await runTool(
        app,
        'tsc',
        '--strict',
        '--noEmit',
        '--module',
        'nodenext',
        '--target',
        'es2020',
        'typed.ts',
      ),
    ).toBe('');
  });
});

test('Building the package, as `npm pack` does, replaces its files and keeps the built page', async () => {
  const copy = join(scratch, 'rebuilt');
  const engine = 'build/wasm/wasm/bindings';
  for (const folder of ['dist/web', engine]) mkdirSync(join(copy, folder), { recursive: true });
  for (const name of ['wasm', 'package.json'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  for (const name of ['node_modules', `${engine}/engine.wasm`, `${engine}/engine.cjs`])
    symlinkSync(join(root, name), join(copy, name));
  for (const name of ['dist/web/index.html', 'dist/stale.js']) writeFileSync(join(copy, name), '');
  await run(
    copy,
    process.execPath,
    '-e',
    "import('./wasm/toolchain/bundle.mjs').then((m) => m.bundlePackage())",
  );
  const exists = (name) => existsSync(join(copy, 'dist', name));
  expect(['web/index.html', 'index.js', 'stale.js'].map(exists)).toEqual([true, true, false]);
});

test.skipIf(!existsSync(join(root, '.git')))(
  "From a git URL, the last commit builds itself and runs the README's example",
  async () => expectExampleToRunInNode(await projectWith('from-git', `git+${pathToFileURL(root)}`)),
  600_000,
);
