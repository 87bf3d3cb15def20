import * as v from 'valibot';
import { SchedlabError } from '../errors.js';
import type { Instance, ModelId } from '../types/instance.js';
import { conform, isRecord, listOf, number, objectOf, oneOf, string } from './conform.js';
import { machineCountOf } from './items.js';

/** The version of the instance format that this release writes, and the highest that it reads. */
export const VERSION = 1;

const name = v.optional(string);
const weight = v.optional(number);

// Checked in one sweep where all is well, since there can be a million times.
const allNumbers = v.custom<number[]>(() => true);
const eachNumber = listOf(number);
const times = v.lazy((value) =>
  Array.isArray(value) && value.findIndex((time) => typeof time !== 'number') < 0 ? allNumbers : eachNumber,
);

function shapeOf(entries: v.ObjectEntries) {
  return objectOf({
    version: v.optional(number),
    model: string,
    name,
    machines: v.optional(listOf(string)),
    ...entries,
  });
}

/** Only names and types. The ranges are the core's. */
const SHAPES: Record<string, v.GenericSchema> = {
  'flow-shop': shapeOf({ jobs: listOf(objectOf({ name, times })) }),
  'learning-flow-shop': shapeOf({
    learningIndex: number,
    truncation: number,
    jobs: listOf(objectOf({ name, times, weight })),
  }),
  'batch-tardiness': shapeOf({
    unitTime: number,
    learningIndex: number,
    batches: listOf(objectOf({ name, size: number, due: number, weight })),
  }),
  'batch-forgetting': shapeOf({
    transfer: oneOf(['none', 'partial', 'total']),
    incompressibility: number,
    batches: listOf(objectOf({ name, times, learningIndex: number, batchLearningIndex: v.optional(number) })),
  }),
  'common-due-date': shapeOf({
    due: number,
    workExponent: number,
    learningIndex: number,
    setupRate: number,
    jobs: listOf(objectOf({ name, time: number, penalty: number, award: number })),
  }),
};

export const modelId = oneOf(Object.keys(SHAPES) as ModelId[]);

const head = v.pipe(
  v.custom<Record<string, unknown>>(isRecord, 'object'),
  v.looseObject({ model: modelId }, 'missing'),
);

export function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || version === VERSION) return;
  const text =
    version > VERSION
      ? {
          en: `This instance has version ${version}, but this SchedLab reads version ${VERSION}. Open it with a newer SchedLab.`,
          zh: `此算例的格式版本为 ${version}，而当前的 SchedLab 只能读取版本 ${VERSION}。请使用更新的 SchedLab。`,
        }
      : {
          en: `version must be ${VERSION}, not ${version}.`,
          zh: `version 必须是 ${VERSION}，而不是 ${version}。`,
        };
  throw new SchedlabError('invalid-input', text, { path: 'version' });
}

function checkMachineNames(instance: Instance): void {
  const [names, machines] = [instance.machines?.length, machineCountOf(instance)];
  if (names === undefined || names === machines || machines === 0) return;
  throw new SchedlabError(
    'invalid-input',
    {
      en: `machines has ${names} names for ${machines} machines. Give one name for each.`,
      zh: `machines 有 ${names} 个名称，但有 ${machines} 台机器。请为每台机器填写一个名称。`,
    },
    { path: 'machines' },
  );
}

/** The value as an instance, if its keys and types are right. Needs no WebAssembly. */
export function checkShape(value: unknown): Instance {
  // A later version may have other models and keys, so it is named before they are.
  if (isRecord(value)) checkVersion(value.version);
  const instance = conform(
    SHAPES[conform(head, value, 'instance').model] as v.GenericSchema,
    value,
    'instance',
  ) as Instance;
  checkMachineNames(instance);
  return instance;
}
