import { buildNativeTests, buildWasm, NATIVE_BUILD, WASM_BUILD } from './cmake.mjs';
import { checkStyle, checkTypes, format, tidy } from './lint.mjs';
import { findChromium, installPackages, installRuntimes, installTools } from './setup.mjs';
import { run, TaskError } from './shell.mjs';

/** @typedef {import('./setup.mjs').Tool} Tool */

/** @type {Tool[]} */
const WASM_TOOLS = ['emscripten', 'cmake', 'ninja'];
/** @type {Tool[]} */
const NATIVE_TOOLS = ['compiler', 'doctest', 'cmake', 'ninja'];

/**
 * Each task, with the system tools that it needs. Words after a task's name are its arguments.
 * @type {Record<string, { tools?: Tool[], run(args: string[]): Promise<void> }>}
 */
const TASKS = {
  package: {
    tools: WASM_TOOLS,
    async run() {
      await buildWasm('engine');
      // Imported late, because it needs the npm packages.
      await (await import('./bundle.mjs')).bundlePackage();
    },
  },
  page: { run: () => run('vite', ['build', '--config', 'web/vite.config.ts']) },
  serve: {
    run: (args) => run('vite', ['preview', '--config', 'web/vite.config.ts', '--logLevel', 'info', ...args]),
  },
  format: { tools: ['clang-format'], run: format },
  style: { tools: ['clang-format'], run: checkStyle },
  types: { run: checkTypes },
  tidy: { tools: [...NATIVE_TOOLS, 'clang-tidy'], run: ([only]) => tidy(only) },
  'test-core': {
    tools: NATIVE_TOOLS,
    async run(args) {
      await buildNativeTests();
      await run(`${NATIVE_BUILD}/tests/core/core_tests`, args);
    },
  },
  'test-core-wasm': {
    tools: [...WASM_TOOLS, 'doctest'],
    async run(args) {
      await buildWasm('core_tests');
      // Emscripten 3.1.6 would try to fetch its binary if Node offered `fetch`.
      const start = `delete globalThis.fetch; require('./${WASM_BUILD}/tests/core/core_tests.cjs')`;
      await run(process.execPath, ['-e', start, '--', 'core_tests', ...args]);
    },
  },
  'test-package': {
    tools: ['chromium'],
    run: (args) =>
      run('vitest', ['run', '--config', 'tests/package/vitest.config.mjs', ...args], {
        CHROMIUM: findChromium(),
      }),
  },
  'test-browsers': {
    tools: ['firefox', 'webkit', 'xvfb'],
    async run(args) {
      await installRuntimes();
      await run(process.execPath, [
        '--test',
        '--test-concurrency=1',
        '--test-reporter=spec',
        ...args,
        'tests/browsers/runtimes.mjs',
        'tests/browsers/page.mjs',
      ]);
    },
  },
  bench: { tools: ['chromium'], run: (args) => run(process.execPath, ['tests/bench/run.mjs', ...args]) },
  'test-web': {
    tools: ['chromium'],
    run: (args) =>
      run('playwright', ['test', '-c', 'tests/web/playwright.config.mjs', ...args], {
        CHROMIUM: findChromium(),
      }),
  },
};

/** @typedef {{ name: string, args: string[] }} Step */

/** These share no file with the tests of the package and the page, which leave a core idle. So they run beside them. */
const CPP_CHECKS = ['tidy', 'test-core', 'test-core-wasm'];
const BUILDS = ['package', 'page'];

/** @param {Step[]} steps */
async function runInTurn(steps) {
  for (const { name, args } of steps) {
    const start = Date.now();
    await TASKS[name]?.run(args);
    console.error(`${name}: done in ${Math.round((Date.now() - start) / 1000)} s`);
  }
}

/** @param {string[]} words */
async function main(words) {
  /** @type {Step[]} */
  const plan = [];
  for (const word of words) {
    // A word such as `page` can be both a task and a filter for the tests or benchmarks that follow it.
    if (Object.hasOwn(TASKS, word) && !plan.some(({ name }) => name === word))
      plan.push({ name: word, args: [] });
    else plan.at(-1)?.args.push(word);
  }
  if (plan.length === 0) throw new TaskError(`Name one or more tasks: ${Object.keys(TASKS).join(', ')}`);
  await installTools(plan.flatMap(({ name }) => TASKS[name]?.tools ?? []));
  await installPackages();
  await runInTurn(plan.filter(({ name }) => BUILDS.includes(name)));
  const rest = plan.filter(({ name }) => !BUILDS.includes(name));
  const lanes = [true, false].map((cpp) => rest.filter(({ name }) => CPP_CHECKS.includes(name) === cpp));
  // Both lanes end before a failure is told, so that it is the last thing on the screen.
  const failure = (await Promise.allSettled(lanes.map(runInTurn))).find((lane) => lane.status === 'rejected');
  if (failure) throw failure.reason;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error instanceof TaskError ? error.message : error);
  process.exitCode = 1;
});
