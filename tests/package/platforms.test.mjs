import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const PACKAGE = new URL('../../dist/index.js', import.meta.url).href;
const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';

/** What each call gives in a new process, after `setUp`. It only returns if the process exits by itself. */
async function outcomes(setUp, calls, flags = []) {
  const script = `
    ${setUp};
    const lab = await import('${PACKAGE}');
    const shop = { model: 'flow-shop', jobs: [{ times: [4, 2] }, { times: [1, 5] }] };
    const told = [];
    for (const call of [${calls.map((call) => `async () => ${call}`)}]) {
      told.push(await call().catch((error) => ({ name: error.name, code: error.code, ...error.text })));
    }
    console.log(JSON.stringify(told));`;
  // Less than the minute for which an idle worker lives.
  const run = promisify(execFile)(process.execPath, [...flags, '--input-type=module', '-e', script], {
    timeout: 50_000,
  });
  return JSON.parse((await run).stdout);
}

const SOLVE = '(await lab.solve(shop)).objective';
const EXPERIMENT = "lab.runExperiment({ model: 'flow-shop', solvers: ['neh'], sizes: [3], samples: 1 })";
const refusal = (en, zh = en) => ({
  name: 'SchedlabError',
  code: 'unsupported',
  en: expect.stringContaining(en),
  zh: expect.stringContaining(zh),
});

test("Beside a global Worker, as in Deno, Bun or under a polyfill, solve uses Node's threads and exits", async () => {
  const setUp =
    "globalThis.Worker = class { constructor() { throw new Error('Classic workers are not supported.'); } }";
  expect(await outcomes(setUp, [SOLVE])).toEqual([8]);
});

test("Under Node's permission model, the error names --allow-worker, which then works", async () => {
  const flags = [PERMISSION, '--allow-fs-read=*'];
  expect(
    await outcomes('', [SOLVE, EXPERIMENT, '(await lab.evaluate(shop, [1, 0])).objective'], flags),
  ).toEqual([refusal('--allow-worker'), refusal('--allow-worker'), 8]);
  expect(await outcomes('', [SOLVE], [...flags, '--allow-worker'])).toEqual([8]);
});

test('Where there are no workers, the error points to schedlab/core', async () => {
  const setUp =
    "new DecompressionStream('deflate'); Object.defineProperty(process, 'versions', { value: {} })";
  expect(await outcomes(setUp, [SOLVE])).toEqual([refusal('schedlab/core')]);
});

test('An old platform gets a sentence with the versions, not a TypeError', async () => {
  const setUp = `
    for (const name of ['findLast', 'findLastIndex', 'toSorted', 'toReversed', 'toSpliced', 'with']) delete Array.prototype[name];
    delete globalThis.structuredClone`;
  const calls = [
    SOLVE,
    EXPERIMENT,
    "lab.parse('job,a,b\\n1,2,3')",
    'lab.catalog()',
    'lab.validate(shop)',
    'lab.ganttSvg({})',
  ];
  expect(await outcomes(setUp, calls)).toEqual(calls.map(() => refusal('Firefox 121')));
});
