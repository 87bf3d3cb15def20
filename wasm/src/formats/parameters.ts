import type { SchedlabError } from '../errors.js';
import { MODELS } from '../instance/models.js';
import { unknownName } from '../instance/nearest.js';
import type { Feature, ModelShape } from '../types/catalog.js';
import type { ModelId } from '../types/instance.js';
import type { ParseOptions } from '../types/parse.js';
import type { Attempt } from './attempt.js';
import { question, refusal } from './refusal.js';
import type { Sketch } from './sketch.js';
import { numberReader } from './table/numbers.js';
import { LEARNING_KEYS, type Settings, valueOfSetting } from './table/settings.js';

export function otherModel(found: ModelId, wanted: ModelId): SchedlabError {
  return refusal((w) => w.otherModel(found, wanted), { path: 'model' });
}

/** The keys that the option `parameters` and the rows above a table may set. */
function settableIn({ parameters, features }: ModelShape): Feature[] {
  const parts = (group: Feature) =>
    group.fields.map((field) => ({ ...field, name: LEARNING_KEYS[field.name as 'curve'], fields: [] }));
  return [
    ...parameters.map((field) => ({ ...field, fields: [] })),
    ...features.flatMap((feature) =>
      feature.type === 'group' ? parts(feature) : feature.type === 'tables' ? [] : [feature],
    ),
  ];
}

/** The parameters that the options give, which must be the model's. */
function givenParameters(model: ModelShape, { parameters = {} }: ParseOptions): Record<string, unknown> {
  const known = settableIn(model).map(({ name }) => name);
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  for (const [name] of given) if (!known.includes(name)) throw unknownName(name, known, `parameters.${name}`);
  return Object.fromEntries(given);
}

/** The values with the parts of a general shop's `learning` put together. */
function withLearning(
  values: Record<string, unknown>,
  model: ModelShape,
  base?: unknown,
): Record<string, unknown> {
  const { learningCurve: curve, learningIndex: index, learningFloor: floor, ...others } = values;
  const parts = Object.entries({ curve, index, floor }).filter(([, value]) => value !== undefined);
  if (!model.groups.includes('shop') || parts.length === 0) return values;
  return { ...others, learning: { curve: 'position', ...(base as object), ...Object.fromEntries(parts) } };
}

export function parametersOf(model: ModelShape, settings: Settings, sketch: Sketch, { options }: Attempt) {
  const { numberIn = numberReader([], undefined, undefined) } = sketch;
  const fields = settableIn(model);
  const given = givenParameters(model, options);
  for (const [key, { line }] of settings) {
    if (!fields.some(({ name }) => name === key))
      throw refusal((w) => w.notAParameter(key, model.id), { line, path: key });
  }
  const entries = fields.flatMap((field) => {
    const { name, label } = field;
    const setting = settings.get(name);
    if (name in given) return [[name, given[name]]];
    if (setting) return [[name, valueOfSetting(field, setting, numberIn)]];
    if (!model.parameters.some((needed) => needed.name === name)) return [];
    throw question((w, language) => w.missingParameter(name, label[language], model.id), { path: name }, []);
  });
  return withLearning(Object.fromEntries(entries), model);
}

/** A whole instance's fields, with the model and the parameters that the options give. */
export function withOptions(fields: Record<string, unknown>, options: ParseOptions): Record<string, unknown> {
  const model = MODELS.find(({ id }) => id === (fields.model ?? options.model));
  if (!model || !(options.model || options.parameters)) return fields;
  if (options.model && options.model !== model.id) throw otherModel(model.id, options.model);
  return {
    model: model.id,
    ...fields,
    ...withLearning(givenParameters(model, options), model, fields.learning),
  };
}
