import { readdirSync, readFileSync } from 'node:fs';
import { parse, readings } from 'schedlab';
import { describe, expect, test } from 'vitest';
import { essenceOf, refusalOf } from './parsing.mjs';
import { hasShared, readShared, sharedPath } from './shared-data.mjs';

const samples = hasShared ? JSON.parse(readShared('files/expected.json')) : [];
const bytesOf = (path) => readFileSync(sharedPath(path));

describe.skipIf(!hasShared)("the samples of people's files", () => {
  test.each(samples)('$files gives its instance by $by', async ({ files, by, instance }) => {
    const named = files.map((name) => ({ name, data: bytesOf(`files/${name}`) }));
    for (const input of files.length === 1 ? [named, named[0].data] : [named, named.toReversed()]) {
      const found = await readings(input);
      const firsts = found.slice(0, by === 'parse' ? 1 : 5).map(({ instances }) => essenceOf(instances[0]));
      expect(firsts).toContainEqual(essenceOf(instance));
      if (by === 'parse') expect(found[0].options).toEqual({});
      if (by === 'question') await refusalOf(input);
      for (const { options, instances } of found) expect(await parse(input, options)).toEqual(instances);
    }
  });

  test.each([
    ['job-shop', 'job-shop'],
    ['flexible-job-shop', 'fjs'],
  ])('every benchmark in %s opens as %s, with its sizes', async (folder, format) => {
    const names = readdirSync(sharedPath(`data/${folder}`)).filter((name) => name.endsWith('.txt'));
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      const text = readShared(`data/${folder}/${name}`);
      const [reading] = await readings(text);
      const [{ model, jobs }] = reading.instances;
      expect([reading.format, reading.certain, model, jobs.length]).toEqual([
        format,
        true,
        'job-shop',
        Number.parseInt(text, 10),
      ]);
    }
  });

  test('every benchmark in JSON opens unchanged', async () => {
    for (const name of readdirSync(sharedPath('data/json')).filter((file) => file.endsWith('.json'))) {
      const text = readShared(`data/json/${name}`);
      expect(JSON.stringify(await parse(text))).toBe(JSON.stringify(JSON.parse(text)));
    }
  });
});
