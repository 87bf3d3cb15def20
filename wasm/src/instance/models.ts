import shapes from 'virtual:shapes';
import type { ModelShape } from '../types/catalog.js';
import type { ModelId } from '../types/instance.js';

/** The part of the core's catalog that is copied into the bundle, for what cannot wait for WebAssembly. */
export const MODELS: readonly ModelShape[] = shapes;

export function modelShape(id: ModelId): ModelShape {
  return MODELS.find((model) => model.id === id) as ModelShape;
}

/** Every model has the same. */
export const LIMITS = (MODELS[0] as ModelShape).limits;
