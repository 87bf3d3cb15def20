import * as v from 'valibot';
import { SchedlabError } from '../errors.js';
import { phrase } from '../text/phrase.js';
import type { ModelShape } from '../types/catalog.js';
import type { Instance } from '../types/instance.js';
import { conform, isRecord, oneOf } from './conform.js';
import { machineCountOf } from './items.js';
import { MODELS, modelShape } from './models.js';
import { instanceSchemaOf } from './schemas.js';

/** The version of the instance format that this release writes, and the highest that it reads. */
export const VERSION = 1;

const SCHEMAS = new Map(MODELS.map((model) => [model.id, instanceSchemaOf(model)]));

export const modelId = oneOf(MODELS.map(({ id }) => id));

const head = v.pipe(
  v.custom<Record<string, unknown>>(isRecord, 'object'),
  v.looseObject({ model: modelId }, 'missing'),
);

export function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || version === VERSION) return;
  const text = phrase(({ input }) =>
    (version > VERSION ? input.laterVersion : input.wrongVersion)(version, VERSION),
  );
  throw new SchedlabError('invalid-input', text, { path: 'version' });
}

function checkMachineNames(instance: Instance): void {
  const names = instance.machines?.length;
  if (names === undefined) return;
  const machines = machineCountOf(instance);
  if (names === machines || machines === 0) return;
  const text = phrase(({ input }) => input.machineNames(names, machines));
  throw new SchedlabError('invalid-input', text, { path: 'machines' });
}

/** A key that other models have is no misspelling, so the refusal says which do. */
function foreignFeature(error: unknown, model: ModelShape): SchedlabError | undefined {
  const path = (error instanceof SchedlabError && error.path) || '';
  const [, item, key] = /^(\w+\[\d+\]\.)?(\w+)$/.exec(path) ?? [];
  const takes = (it: ModelShape) => (item ? it.itemFeatures : it.features).some(({ name }) => name === key);
  const own = (item ? model.itemFields : model.parameters).some(({ name }) => name === key);
  const others = MODELS.filter(takes).map(({ id }) => id);
  if (own || takes(model) || others.length === 0) return undefined;
  return new SchedlabError(
    'invalid-input',
    phrase(({ input }) => input.foreignKey(path, model.id, others)),
    { path },
  );
}

function countForNames(value: unknown, model: ModelShape): SchedlabError | undefined {
  if (model.stations !== 'count-or-times' || !isRecord(value) || typeof value.machines !== 'number')
    return undefined;
  const text = phrase(({ input }) => input.machinesAreNames);
  return new SchedlabError('invalid-input', text, { path: 'machines' });
}

/** The value as an instance, if its keys and types are right. Needs no WebAssembly. */
export function checkShape(value: unknown): Instance {
  // A later version may have other models and keys, so it is named before they are.
  if (isRecord(value)) checkVersion(value.version);
  const { model } = conform(head, value, 'instance');
  let instance: Instance;
  try {
    instance = conform(SCHEMAS.get(model) as v.GenericSchema, value, 'instance') as Instance;
  } catch (error) {
    throw countForNames(value, modelShape(model)) ?? foreignFeature(error, modelShape(model)) ?? error;
  }
  checkMachineNames(instance);
  return instance;
}
