import { catalog, type Feature, type Field, type ModelId, type ModelInfo, type Text } from 'schedlab';
import { verbatim } from '../text/phrases.js';

/** The catalog. It is filled before anything is drawn, and never changes. */
export const models: ModelInfo[] = [];

export async function loadModels(): Promise<void> {
  models.push(...(await catalog()));
}

export function modelInfo(id: ModelId): ModelInfo {
  const info = models.find((model) => model.id === id);
  if (!info) throw new Error(`The catalog has no model ${id}`);
  return info;
}

export function solverName(model: ModelId, id: string): Text {
  return modelInfo(model).solvers.find((solver) => solver.id === id)?.name ?? verbatim(id);
}

/** A single value of an instance. Its name is its path, such as `learning.index`. */
export type Setting = Omit<Feature, 'type' | 'fields'> & { type: Field['type'] | 'flag' };

/** The model's parameters, and those of its optional keys that are choices, flags or groups of fields. */
export function settingsOf({ parameters, features }: ModelInfo): Setting[] {
  const optional = features.flatMap(({ type, fields, ...feature }): Setting[] => {
    if (type === 'group') return fields.map((field) => ({ ...field, name: `${feature.name}.${field.name}` }));
    return type === 'choice' || type === 'flag' ? [{ ...feature, type }] : [];
  });
  return [...parameters, ...optional];
}
