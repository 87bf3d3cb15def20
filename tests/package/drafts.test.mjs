import fc from 'fast-check';
import { catalog, generate, itemsOf, validate } from 'schedlab';
import { beforeAll, expect, test } from 'vitest';
import { loadModels } from '../../web/src/common/models.ts';
import { readDraft } from '../../web/src/solve/state/from-draft.ts';
import { withNames } from '../../web/src/solve/state/reshaping.ts';
import { draftOf } from '../../web/src/solve/state/to-draft.ts';

beforeAll(loadModels);

function expectRoundTrip(instance) {
  const { instance: back, faults } = readDraft(draftOf(instance));
  expect(faults).toEqual([]);
  expect(back).toEqual(instance);
}

/** Names that a cell could mistake for a number, a separator or each other. */
const NAMES = [
  '1',
  '2',
  '#1',
  'M2',
  'm2',
  'F1',
  'J1',
  'a b',
  'a',
  'b',
  'a, b',
  'x/y',
  '[z]',
  'Mill (big)',
  'p:4',
  ' s ',
  '车 床',
  '２',
  'a\nb',
  '-',
];
const names = fc.array(fc.constantFrom(...NAMES), { minLength: 6, maxLength: 6 });

const OPTIONS = {
  objective: ['makespan', 'weighted-tardiness', 'max-lateness'],
  speeds: ['identical', 'unrelated'],
  buffers: ['unlimited', 'no-wait'],
  copies: [1, 3],
  flexibility: [1, 2],
  releaseSpread: [0, 1],
  maxSetup: [0, 9],
  families: [2, 3],
  learningIndex: [0, -0.2],
  precedence: [0, 0.9],
};

test('any generated instance goes to a draft and back, under any names and through any renaming', async () => {
  const choices = Object.entries(OPTIONS).map(([name, values]) => [name, fc.constantFrom(...values)]);
  const models = fc.constantFrom(...(await catalog()));
  await fc.assert(
    fc.asyncProperty(
      models,
      fc.record(Object.fromEntries(choices)),
      fc.nat(999),
      names,
      names,
      async (model, wanted, seed, first, second) => {
        const options = Object.entries(wanted).filter(
          ([name]) =>
            model.features.length > 0 && model.generatorOptions.some((field) => field.name === name),
        );
        const plain = await generate(model.id, { size: 4, seed, ...Object.fromEntries(options) });
        const named = (list) => ({
          ...plain,
          machines: list.slice(0, draftOf(plain).machines.length),
          [model.itemKey]: itemsOf(plain).map((item, at) => ({ ...item, name: list.at(-1 - at) })),
        });
        expectRoundTrip(named(first));
        let draft = draftOf(named(first), first);
        draft = withNames(draft, 'job', (at) => second.at(-1 - at));
        draft = withNames(draft, 'machine', (at) => second[at]);
        draft = withNames(draft, 'family', (at) => second[at]);
        expect(readDraft(draft).instance).toEqual(named(second));
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('so does what no generator makes', async () => {
  const instances = [
    {
      model: 'single-machine',
      preemptive: false,
      available: [1e-7],
      jobs: [
        { time: 0, due: -3, family: 900 },
        { time: 0.1 + 0.2, after: [0] },
      ],
    },
    { model: 'parallel-machines', preemptive: true, machineCount: 3, jobs: [{ time: 2 }] },
    { model: 'open-shop', jobs: [{ times: [null, 0] }, { times: [3, null], weight: 0 }] },
    {
      model: 'job-shop',
      machines: ['Saw', 'Mill', 'Idle'],
      learning: { curve: 'work', index: 0, floor: 0.7 },
      setups: [
        {
          machine: 1,
          times: [
            [0, 2],
            [1, 0],
          ],
          first: [0, 2],
        },
        {
          times: [
            [0, 1, 2],
            [3, 4, 5],
            [6, 7, 8],
          ],
        },
      ],
      jobs: [
        {
          operations: [
            { machine: 1, time: 4, family: 1 },
            { machine: 1, time: 0 },
          ],
        },
        {
          operations: [
            {
              options: [
                { machine: 1, time: 5 },
                { machine: 0, time: 3 },
              ],
              family: 0,
            },
          ],
        },
      ],
    },
  ];
  for (const instance of instances) {
    expect(await validate(instance)).toEqual([]);
    expectRoundTrip(instance);
  }
});
