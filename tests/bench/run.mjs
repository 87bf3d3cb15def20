// Usage: npm run bench -- [--quick] [word ...]
//
// A suite is a file whose default export is a list of rows: { name, target, needsShared?, fullOnly?, run }.
// `run({ quick })` resolves to { figure, met }. In quick mode a row takes a few seconds at most, on a
// sample, or is left out as `fullOnly`. `met` is left undefined where the figure does not test the
// target. Words pick the rows whose suite or name contains one of them.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { generate, solve } from 'schedlab';
import { hasShared } from '../package/shared-data.mjs';

const quick = process.argv.includes('--quick');
const words = process.argv.slice(2).filter((word) => word !== '--quick');

async function lineFor(row) {
  if (row.needsShared && !hasShared) return 'skipped: it needs ../shared/data |';
  if (row.fullOnly && quick) return 'skipped in quick mode |';
  const { figure, met } = await row.run({ quick });
  return `${figure} | ${met === undefined ? '' : met ? 'yes' : 'NO'}`;
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}${quick ? ', quick mode' : ''}\n`,
);
console.log('| suite | work | target | measured | met |\n|---|---|---|---|---|');
// Every row starts with a worker that is up.
await solve(await generate('flow-shop', { size: 3 }), { solver: 'palmer' });
for (const file of readdirSync(new URL('.', import.meta.url)).sort()) {
  if (file === 'run.mjs') continue;
  const suite = file.replace('.mjs', '');
  for (const row of (await import(`./${file}`)).default ?? []) {
    if (words.length > 0 && !words.some((word) => `${suite} ${row.name}`.includes(word))) continue;
    console.log(`| ${suite} | ${row.name} | ${row.target} | ${await lineFor(row)} |`);
  }
}
