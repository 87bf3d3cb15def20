import { generate, type Instance, itemsOf, type ModelId, type Text, taillard } from 'schedlab';
import { say } from '../../common/language.js';
import { YU_EXAMPLE } from '../../common/papers.js';
import { phrases } from '../../text/phrases.js';
import { type Draft, draftOf } from '../state/draft.js';

export interface Preset {
  model: ModelId;
  name: Text;
  /** Its size, in figures. */
  size: string;
  /** The names of its machines, with commas between. */
  machines?: Text;
  solvers: string[];
  load(): Promise<Instance>;
}

function written(name: Text, solvers: string[], instance: Instance, machines?: Text): Preset {
  const [first, ...rest] = itemsOf(instance);
  const columns = 'jobs' in instance && first && 'times' in first ? ` × ${first.times.length}` : '';
  const load = async () => ({
    ...instance,
    name: say(name),
    ...(machines && { machines: say(machines).split(',') }),
  });
  return {
    model: instance.model,
    name,
    machines,
    size: `${rest.length + 1}${columns}`,
    solvers: ['auto', ...solvers],
    load,
  };
}

function benchmark(number: number, size: string): Preset {
  return {
    model: 'flow-shop',
    name: phrases.instance.taillard(number),
    size,
    solvers: ['auto', 'neh'],
    load: () => taillard(number),
  };
}

function random(model: ModelId, size: number, solvers: string[]): Preset {
  const load = async () => ({
    ...(await generate(model, { size, seed: 1 })),
    name: say(phrases.instance.random),
  });
  return { model, name: phrases.instance.random, size: String(size), solvers: ['auto', ...solvers], load };
}

const flowShop = (rows: number[][]): Instance => ({
  model: 'flow-shop',
  jobs: rows.map((times, job) => ({ name: 'ABCDEFGH'[job], times })),
});

/** Each model opens on the first of its presets. */
export const PRESETS: Preset[] = [
  written(
    phrases.instance.workshop,
    ['palmer', 'cds', 'neh', 'tang-huang'],
    flowShop([
      [6, 4, 8, 3],
      [3, 7, 5, 8],
      [8, 3, 4, 6],
      [4, 8, 3, 5],
      [7, 6, 9, 7],
      [5, 3, 6, 9],
      [9, 5, 3, 4],
      [3, 9, 7, 3],
    ]),
    phrases.instance.workshopMachines,
  ),
  written(
    phrases.instance.twoMachines,
    ['johnson', 'palmer'],
    flowShop([
      [5, 2],
      [2, 6],
      [9, 7],
      [3, 8],
      [10, 4],
      [6, 7],
    ]),
  ),
  benchmark(1, '20 × 5'),
  benchmark(11, '20 × 10'),
  benchmark(51, '50 × 20'),
  benchmark(111, '500 × 20'),

  written(phrases.instance.assembly, ['wang-heuristic', 'wang-branch-and-bound'], {
    model: 'learning-flow-shop',
    learningIndex: -0.2,
    truncation: 0.7,
    jobs: [
      { times: [58, 35], weight: 5 },
      { times: [35, 41], weight: 7 },
      { times: [22, 51], weight: 3 },
      { times: [68, 43], weight: 9 },
      { times: [49, 27], weight: 12 },
      { times: [19, 46], weight: 8 },
      { times: [50, 55], weight: 14 },
    ],
  }),
  random('learning-flow-shop', 30, ['wang-heuristic']),

  written(phrases.instance.garments, ['wspt', 'edd', 'hu-annealing'], {
    model: 'batch-tardiness',
    unitTime: 1,
    learningIndex: -0.152,
    batches: [
      { size: 86, due: 110, weight: 0.7 },
      { size: 40, due: 150, weight: 0.9 },
      { size: 45, due: 35, weight: 0.8 },
      { size: 24, due: 90, weight: 0.7 },
      { size: 75, due: 60, weight: 1 },
      { size: 80, due: 120, weight: 0.7 },
      { size: 61, due: 85, weight: 0.8 },
    ],
  }),
  random('batch-tardiness', 40, ['wspt', 'edd', 'hu-annealing']),

  written(phrases.instance.partialTransfer, ['algorithm-a', 'weighted-spt', 'algorithm-b'], {
    model: 'batch-forgetting',
    transfer: 'partial',
    incompressibility: 0.5,
    batches: [
      { name: 'A', times: [9, 4, 6], learningIndex: -0.4, batchLearningIndex: -0.5 },
      { name: 'B', times: [7, 9], learningIndex: -0.1, batchLearningIndex: -0.2 },
      { name: 'C', times: [5, 6, 8, 4], learningIndex: -0.5, batchLearningIndex: -0.3 },
      { name: 'D', times: [12], learningIndex: -0.4, batchLearningIndex: -0.1 },
      { name: 'E', times: [4, 7, 5], learningIndex: -0.3, batchLearningIndex: -0.2 },
    ],
  }),
  random('batch-forgetting', 16, ['algorithm-a', 'weighted-spt']),

  written(phrases.instance.oneDelivery, ['spt', 'yu-heuristic', 'yu-branch-and-bound'], {
    model: 'common-due-date',
    due: 40,
    workExponent: 1,
    learningIndex: -0.1,
    setupRate: 0.15,
    jobs: [
      { time: 12, penalty: 9, award: 5 },
      { time: 9, penalty: 3, award: 2 },
      { time: 16, penalty: 8, award: 7 },
      { time: 7, penalty: 6, award: 1 },
      { time: 20, penalty: 4, award: 6 },
      { time: 14, penalty: 7, award: 3 },
    ],
  }),
  written(phrases.instance.yuExample, ['yu-heuristic', 'yu-branch-and-bound'], YU_EXAMPLE),
  random('common-due-date', 16, ['yu-heuristic']),
];

/** A model that has no preset of its own opens on a random instance. */
export function openingPreset(model: ModelId): Preset {
  return PRESETS.find((preset) => preset.model === model) ?? random(model, 8, []);
}

/** The names that a preset gave the draft, in the current language. Names that the person typed are left alone. */
export function translatedNames({ name, machines }: Draft): Partial<Draft> | undefined {
  const isForeign = (text: Text, value: string) => value !== say(text) && Object.values(text).includes(value);
  const preset = PRESETS.find((one) => isForeign(one.name, name));
  if (!preset) return undefined;
  const foreignMachines =
    preset.machines && isForeign(preset.machines, machines.join(',')) && preset.machines;
  return { name: say(preset.name), machines: foreignMachines ? say(foreignMachines).split(',') : machines };
}

export async function isUntouchedPreset(draft: Draft): Promise<boolean> {
  const contents = ({ parameters, machines, rows }: Draft) => JSON.stringify([parameters, machines, rows]);
  const preset = PRESETS.find(
    ({ model, name }) => model === draft.model && Object.values(name).includes(draft.name),
  );
  if (!preset) return false;
  return contents(draftOf(await preset.load())) === contents({ ...draft, ...translatedNames(draft) });
}
