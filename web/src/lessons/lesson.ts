import type { Instance, Text } from 'schedlab';

export interface Lesson {
  id: string;
  title: Text;
  /** The paragraphs to read before running anything. */
  text: Text[];
  /** What to try next, or why the claim fails. Shown once the methods have run. */
  moral: Text;
  instance: Instance;
  /** The methods to run, besides the exact one. */
  solvers: string[];
}
