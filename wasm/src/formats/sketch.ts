import type { Place } from '../errors.js';
import type { ModelShape } from '../types/catalog.js';
import type { ModelId } from '../types/instance.js';
import type { MachineOption, Objective, SetupTable } from '../types/shop.js';
import { refusal } from './refusal.js';
import type { NumberReader } from './table/numbers.js';
import type { Settings } from './table/settings.js';
import type { Vocabulary } from './table/vocabulary.js';

export type Operation = (MachineOption | { options: MachineOption[] }) & { family?: string | number };

/** A job or a batch. Its `family` is still a label. */
export interface Job {
  name?: string;
  time?: number;
  times?: (number | null)[];
  operations?: Operation[];
  [key: string]: unknown;
}

/** What a layout found of one instance, before it is given a model and that model's shape. */
export interface Sketch {
  jobs: Job[];
  name?: string;
  machines?: string[];
  /** For routes, which need not visit every machine. */
  stationCount?: number;
  /** The model that the input names. */
  stated?: ModelId;
  /** The model that its layout or its columns imply. */
  model?: ModelId;
  /** Whether routes that are all alike stand for a flow shop, as they do in OR-Library. */
  mayBeLine?: boolean;
  objective?: Objective;
  settings?: Settings;
  numberIn?: NumberReader;
  words?: Vocabulary;
  /** Keys of the instance that are ready, such as `copies`. */
  fields?: Record<string, unknown>;
  /** With the labels of their rows, if they have any. */
  setups?: (SetupTable & { labels?: string[] })[];
  /** Titles, which may tell the kind of shop. */
  titles?: string[];
  placeOf(job: number, keys: string[]): Place | undefined;
}

export const optionsOf = (operation: Operation) => ('options' in operation ? operation.options : [operation]);

/** Whether every job passes all the machines in the order of their numbers. */
export function isOneLine({ jobs, stationCount }: Sketch): boolean {
  return jobs.every(
    ({ operations = [] }) =>
      operations.length === stationCount &&
      operations.every((step, at) => 'machine' in step && step.machine === at && step.family === undefined),
  );
}

/** A route as a time for each machine, if the model can hold it so. */
function timesOf(job: number, sketch: Sketch, model: ModelShape): (number | null)[] {
  const times = Array<number | null>(sketch.stationCount ?? 0).fill(null);
  const steps = sketch.jobs[job]?.operations ?? [];
  // Only a line has an order, and only parallel machines are alternatives.
  const isOrdered = model.id !== 'open-shop' && model.nullTime !== 'cannot-run';
  let last = -1;
  for (const [at, step] of steps.entries()) {
    const options = optionsOf(step);
    for (const { machine, time } of options) {
      if (
        times[machine] !== null ||
        (isOrdered && machine < last) ||
        (options.length > 1 && (model.nullTime !== 'cannot-run' || steps.length > 1))
      ) {
        throw refusal(
          (w) => w.isJobShop(model.id),
          sketch.placeOf(job, ['operations', String(at), 'machine']),
        );
      }
      times[machine] = time;
      last = machine;
    }
  }
  return times;
}

/** The jobs with their work under the key that the model has for it. */
export function jobsFor(model: ModelShape, sketch: Sketch): Job[] {
  return sketch.jobs.map((job, at) => {
    const { time, times, operations } = job;
    const isInShape =
      model.work === 'time-or-times' ? !operations : model.work === 'units' || model.work in job;
    if (isInShape) return job;
    const { name, time: _, times: __, operations: ___, ...fields } = job;
    const all = operations ? timesOf(at, sketch, model) : (times ?? [time ?? null]);
    if (model.work === 'time' && all.length > 1)
      throw refusal((w) => w.oneTimeOnly(model.id, all.length), { path: 'model' });
    const visits = () => all.flatMap((value, machine) => (value === null ? [] : [{ machine, time: value }]));
    const work =
      model.work === 'operations'
        ? { operations: visits() }
        : model.work === 'time'
          ? { time: all[0] as number }
          : { times: all };
    return { ...(name !== undefined && { name }), ...work, ...fields };
  });
}
