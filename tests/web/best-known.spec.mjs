import { expect, test } from '@playwright/test';
import { parse, taillard } from 'schedlab';
import { bestKnown } from '../../web/src/solve/schedule/benchmarks/best-known.ts';
import { hasShared, readShared } from '../package/shared-data.mjs';

test("Taillard's flow shops are recognised, but not with a feature that makes them another problem", async () => {
  for (const number of [1, 51, 120])
    expect(bestKnown(await taillard(number)).name).toBe(`ta${String(number).padStart(3, '0')}`);
  const shop = await taillard(1);
  const withFirstJob = (change) => ({ ...shop, jobs: shop.jobs.with(0, { ...shop.jobs[0], ...change }) });
  expect(bestKnown(withFirstJob({ name: 'A', due: 9, release: 0 }))).toMatchObject({
    value: 1278,
    proven: true,
  });
  for (const other of [
    withFirstJob({ release: 1 }),
    withFirstJob({ times: shop.jobs[0].times.toReversed() }),
    { ...shop, model: 'open-shop' },
    { ...shop, objective: 'total-completion' },
    { ...shop, buffers: 'blocking' },
    { ...shop, available: [1, 0, 0, 0, 0] },
    { ...shop, learning: { curve: 'position', index: -0.1 } },
  ])
    expect(bestKnown(other)).toBeUndefined();
});

test('job shops and tardiness problems from their files get the listed values', async () => {
  test.skip(!hasShared, 'There is no ../shared folder');
  for (const folder of ['job-shop', 'flexible-job-shop']) {
    for (const row of readShared(`data/${folder}/records.csv`).trim().split(/\s+/).slice(1)) {
      const [name, bound, value] = row.split(',');
      const [shop] = await parse(readShared(`data/${folder}/${name}.txt`));
      expect(bestKnown(shop)).toMatchObject({ name, value: Number(value), proven: bound === value });
    }
  }
  const [ft06] = await parse(readShared('data/job-shop/ft06.txt'));
  const renumbered = ({ operations }) => ({
    operations: operations.map(({ machine, time }) => ({ machine: 5 - machine, time })),
  });
  expect(bestKnown({ ...ft06, jobs: ft06.jobs.map(renumbered) }).value).toBe(55);
  expect(bestKnown({ ...ft06, copies: [2, 1, 1, 1, 1, 1] })).toBeUndefined();
  const tardiness = await parse(readShared('data/orlib/wt40.txt'), { format: 'orlib-tardiness', size: 40 });
  const optima = readShared('data/orlib/wtopt40.txt').trim().split(/\s+/).map(Number);
  expect(tardiness.map((one) => bestKnown(one).value)).toEqual(optima);
});
