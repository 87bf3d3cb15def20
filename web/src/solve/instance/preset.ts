import {
  generate,
  type Instance,
  type InstanceOf,
  itemsOf,
  type ModelId,
  stationCountOf,
  type Text,
} from 'schedlab';
import { phrases } from '../../text/phrases.js';
import type { Named } from '../state/names.js';

/** An example's title, and the names of its jobs, machines and families with commas between. */
export type PresetWords = { name: Text } & Partial<Record<Named, Text>>;

export interface Preset<I extends Instance = Instance> {
  words: PresetWords;
  /** Its size, in figures. */
  size: string;
  /** The methods that it ticks besides `auto`. */
  solvers: string[];
  load(): Promise<I>;
}

export function written<I extends Instance>(words: PresetWords, solvers: string[], instance: I): Preset<I> {
  const stations = stationCountOf(instance);
  const size = `${itemsOf(instance).length}${stations > 1 ? ` × ${stations}` : ''}`;
  return { words, size, solvers, load: async () => instance };
}

export function random<M extends ModelId>(model: M, size: number, solvers: string[]): Preset<InstanceOf<M>> {
  const load = () => generate(model, { size, seed: 1 });
  return { words: { name: phrases.instance.random }, size: String(size), solvers, load };
}
