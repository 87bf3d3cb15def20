import type { Instance, JobShop } from 'schedlab';

/** Machines are numbered as they first appear, so their names and their order in a table do not matter. */
function routesOf({ jobs }: JobShop): number[][][] {
  const numbers = new Map<number, number>();
  const numberOf = (machine: number) => {
    if (!numbers.has(machine)) numbers.set(machine, numbers.size);
    return numbers.get(machine) as number;
  };
  return jobs.map(({ operations }) =>
    operations.map((step) =>
      ('options' in step ? step.options : [step]).flatMap(({ machine, time }) => [numberOf(machine), time]),
    ),
  );
}

/** The numbers that the benchmarks' objectives read. Due dates and weights do not touch a makespan. */
function numbersOf(instance: Instance): unknown[] | undefined {
  const objective = ('objective' in instance && instance.objective) || 'makespan';
  if (instance.model === 'single-machine' && objective === 'weighted-tardiness')
    return instance.jobs.map(({ time, weight = 1, due }) => [time, weight, due]);
  if (objective !== 'makespan') return undefined;
  if (instance.model === 'job-shop') return routesOf(instance);
  return instance.model === 'flow-shop' ? instance.jobs.map(({ times }) => times) : undefined;
}

/** Any of these makes it another problem than the benchmark. */
function hasFeatures(instance: Instance): boolean {
  const {
    buffers = 'unlimited',
    preemptive,
    copies,
    available,
    setups,
    learning,
    jobs,
  } = instance as JobShop & {
    buffers?: string;
    preemptive?: boolean;
  };
  return Boolean(
    buffers !== 'unlimited' ||
      preemptive ||
      learning ||
      setups?.length ||
      copies?.some((count) => count > 1) ||
      available?.some(Boolean) ||
      jobs.some(({ release, after }) => release || after?.length),
  );
}

/** Batches without learning are the jobs of one machine, and OR-Library's tardiness files open as such. */
function plainest(instance: Instance): Instance {
  if (instance.model !== 'batch-tardiness' || instance.learningIndex !== 0) return instance;
  const jobs = instance.batches.map(({ size, due, weight }) => ({
    time: size * instance.unitTime,
    due,
    weight,
  }));
  return { model: 'single-machine', objective: 'weighted-tardiness', jobs };
}

/** A 32-bit FNV-1a hash of the problem, whatever its names. Only problems of the benchmarks' kinds have one. */
export function fingerprintOf(entered: Instance): string | undefined {
  const instance = plainest(entered);
  const numbers = numbersOf(instance);
  if (!numbers || hasFeatures(instance)) return undefined;
  const text = instance.model + JSON.stringify(numbers);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
