import { type GenerateOptions, generate, type Instance, type ModelId, refusals, solve } from 'schedlab';
import { modelInfo } from '../common/models.js';

/** Numbers that one can work with by hand. Each model takes those that its generator knows. */
const BY_HAND: GenerateOptions = { size: 5, machines: 3, minTime: 1, maxTime: 9 };

const BY_MODEL: Partial<Record<ModelId, GenerateOptions>> = {
  'parallel-machines': { size: 7 },
  'flexible-flow-shop': { machines: 2 },
  'job-shop': { size: 3 },
  'open-shop': { size: 3 },
  'learning-flow-shop': { size: 4, machines: 2, maxWeight: 5 },
  'batch-tardiness': { size: 4, maxSize: 9, minWeight: 1, maxWeight: 5, learningIndex: -0.3 },
  'batch-forgetting': { size: 3, minJobs: 2, maxJobs: 2 },
  'common-due-date': { size: 4, maxPenalty: 5, maxAward: 5 },
};

interface Drawn {
  time: number;
  times: number[];
}

interface Recipe {
  options?: GenerateOptions;
  fixesMachines?: boolean;
  /** Keys to add to the instance, and to the job with this index. */
  keys?: object;
  job?(index: number, drawn: Drawn[]): object;
}

const lateness = { objective: 'max-lateness', tardinessFactor: 0.3, dueRange: 0.8 };
const weighted = { objective: 'weighted-completion', maxWeight: 5 };
const twoMachines = (size: number) => ({ options: { machines: 2, size }, fixesMachines: true });
const preemptive = { preemptive: true };

/** No time on the middle machine exceeds one on the first, which is where Johnson's rule is exact. */
function withQuickMiddle(index: number, drawn: Drawn[]) {
  const [first = 1, middle = 1, last] = drawn[index]?.times ?? [];
  return { times: [first + 4, Math.ceil(middle / 2), last] };
}

/** Equal times, and at most one successor, which the drawn time chooses. That is where Hu's rule is exact. */
function inTree(index: number, drawn: Drawn[]) {
  const successors = drawn.map(({ time }, job) => Math.min(job + 1 + (time % 4), drawn.length - 1));
  return { time: 1, after: [...Array(index).keys()].filter((job) => successors[job] === index) };
}

/** The kind of problem that a method is taught on, where its model's plainest is not. */
const RECIPES: Record<string, Recipe> = {
  johnson: twoMachines(5),
  'johnson-3': { fixesMachines: true, job: withQuickMiddle },
  'profile-fitting': { keys: { buffers: 'blocking' } },
  'algorithm-c': { keys: { transfer: 'total' } },
  jackson: twoMachines(5),
  lapt: twoMachines(4),
  'wang-heuristic': twoMachines(4),
  'wang-branch-and-bound': twoMachines(4),
  'branch-and-bound': { options: { size: 4 } },
  fcfs: { options: { objective: 'total-completion', releaseSpread: 0.5 } },
  spt: { options: { objective: 'total-completion' } },
  wspt: { options: weighted },
  edd: { options: lateness },
  slack: { options: lateness },
  'critical-ratio': { options: lateness },
  atc: { options: { objective: 'weighted-tardiness', maxWeight: 5 } },
  'moore-hodgson': { options: { ...lateness, objective: 'late-jobs', tardinessFactor: 0.5, size: 6 } },
  lawler: { options: { ...lateness, precedence: 0.6 } },
  chains: { options: { ...weighted, size: 6 }, job: (index) => (index % 3 ? { after: [index - 1] } : {}) },
  srpt: { options: { objective: 'total-completion', releaseSpread: 0.6 }, keys: preemptive },
  'preemptive-edd': { options: { ...lateness, releaseSpread: 0.6 }, keys: preemptive },
  'lateness-branch-and-bound': { options: { ...lateness, releaseSpread: 0.5, size: 4 } },
  mcnaughton: { options: { size: 5 }, keys: preemptive },
  hu: { options: { machines: 2 }, job: inTree },
  assignment: { options: { objective: 'total-completion', speeds: 'unrelated', machines: 2, size: 4 } },
};

/** True for a method that is stated for one number of machines. */
export const fixesMachines = (solver: string) => Boolean(RECIPES[solver]?.fixesMachines);

/** What the generator is asked for, before the person's wishes. */
export function optionsForExercise(model: ModelId, solver: string): GenerateOptions {
  const known = modelInfo(model).generatorOptions.map(({ name }) => name);
  const all = { ...BY_HAND, ...BY_MODEL[model], ...RECIPES[solver]?.options };
  return Object.fromEntries(Object.entries(all).filter(([name]) => known.includes(name)));
}

/** The papers' generators draw real numbers, which a printed table could not give in full. */
function rounded(key: string, value: unknown): unknown {
  if (typeof value !== 'number') return value;
  return key === 'due' || key === 'weight' ? Math.round(value) : Number(value.toFixed(2));
}

/** A small instance to which a method applies. */
export async function drawnFor(model: ModelId, solver: string, wishes: GenerateOptions): Promise<Instance> {
  const { keys, job } = RECIPES[solver] ?? {};
  const drawn = await generate(model, { ...optionsForExercise(model, solver), ...wishes });
  const { itemKey } = modelInfo(model);
  // Letters keep a job's name apart from the numbers around it.
  const items = (Reflect.get(drawn, itemKey) as Drawn[]).map((item, index, all) => ({
    name: String.fromCharCode(65 + index),
    ...item,
    ...job?.(index, all),
  }));
  const instance = JSON.parse(JSON.stringify({ ...drawn, ...keys, [itemKey]: items }), rounded);
  const refusal = (await refusals(instance))[solver];
  if (refusal) throw refusal;
  return instance;
}

const ENOUGH_CHOICES = 2;
const MOST_DRAWS = 20;
/** Larger than any seed of a worksheet, so that a second draw repeats no other exercise. */
const SEED_STRIDE = 1e8;

/** One on which the method has choices to make, if a few draws find it. The same wishes always give the same one. */
export async function exerciseFor(
  model: ModelId,
  solver: string,
  wishes: GenerateOptions & { seed: number },
): Promise<Instance> {
  const isTold = modelInfo(model).solvers.some(
    ({ id, pseudocode }) => id === solver && pseudocode.length > 0,
  );
  const first = await drawnFor(model, solver, wishes);
  for (let draw = 0; isTold && draw < MOST_DRAWS; draw++) {
    const instance = await drawnFor(model, solver, { ...wishes, seed: wishes.seed + draw * SEED_STRIDE });
    const { trace } = await solve(instance, { solver, trace: true });
    if ((trace?.steps ?? []).filter(({ question }) => question).length >= ENOUGH_CHOICES) return instance;
  }
  return first;
}

export const freshSeed = () => 1 + Math.floor(Math.random() * 1e6);
