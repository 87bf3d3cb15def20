import { parse, solve, taillard } from 'schedlab';
import { expect, test } from 'vitest';
import { hasShared, readShared, taillardRecords } from './shared-data.mjs';

const SIZES = '20_5 20_10 20_20 50_5 50_10 50_20 100_5 100_10 100_20 200_10 200_20 500_20'.split(' ');
const originals = async (sizes) =>
  (await Promise.all(sizes.map((size) => parse(readShared(`data/taillard/tai${size}.txt`))))).flat();

test('An instance is rebuilt from its seed, and carries its name', async () => {
  const instance = await taillard(1);
  expect(instance.name).toBe('ta001');
  expect(instance.jobs[0].times).toEqual([54, 79, 16, 66, 58]);
  await expect(taillard(121)).rejects.toMatchObject({ code: 'invalid-input', path: 'number' });
});

test.skipIf(!hasShared)('The seeds give the times of all 120 original instances', async () => {
  const instances = await originals(SIZES);
  expect(instances).toHaveLength(120);
  for (const [index, { jobs }] of instances.entries()) {
    expect(JSON.stringify((await taillard(index + 1)).jobs)).toBe(JSON.stringify(jobs));
  }
});

test.skipIf(!hasShared)('auto proves ta001 to ta016 from the original files', async () => {
  const records = taillardRecords();
  for (const [index, instance] of (await originals(SIZES.slice(0, 2))).slice(0, 16).entries()) {
    expect(await solve(instance, { timeLimit: 60 })).toMatchObject({
      status: 'optimal',
      objective: records[index],
    });
  }
});
