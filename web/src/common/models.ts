import { catalog, type ModelId, type ModelInfo, type Text } from 'schedlab';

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
  return modelInfo(model).solvers.find((solver) => solver.id === id)?.name ?? { en: id, zh: id };
}
