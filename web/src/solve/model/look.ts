import type { Instance, Text } from 'schedlab';
import type { Preset } from '../instance/preset.js';
import type { Draft } from '../state/draft.js';

/** A sketch in a box of 72 by 44. */
export interface Picture {
  /** The centre of each machine. */
  machines: [x: number, y: number][];
  /** SVG paths, in the accent colour and in a second one. */
  paths: [first: string, second?: string];
}

/** What the page adds to a model. Everything else about it comes from the catalog. */
export interface Look<I extends Instance = Instance> {
  picture: Picture;
  /** The model opens on the first. */
  presets: [Preset<I>, ...Preset<I>[]];
  /** MathML for the draft's timing and, unless it can be chosen, its objective. */
  formula?(draft: Draft): string | undefined;
  /** Explains the letters of the formula. */
  legend?: Text;
  /** What the learning curve counts, if not positions. */
  curveCounts?: Text;
  /** A published set of instances that can be rebuilt by number. */
  benchmarks?: { label: Text; load(number: number): Promise<I> };
}
