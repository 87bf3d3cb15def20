import type { GanttOptions, Instance, Text } from 'schedlab';
import { phrases } from '../text/phrases.js';

/** One instance of a lesson. Where there are several, they differ in the one thing that the lesson is about. */
export interface Example {
  instance: Instance;
  /** The methods to run, besides the exact one. The first is charted against the optimum. */
  solvers: string[];
  chart?: GanttOptions;
}

export interface Lesson {
  id: string;
  title: Text;
  /** The paragraphs to read before running anything. */
  text: Text[];
  /** What the results show. It appears once the methods have run. */
  moral: Text;
  /** What to do next, by oneself. */
  task: Text;
  examples: Example[];
  /** The examples' names, if there are several. */
  names?: Text[];
}

const WORDS = { ...phrases.course, ...phrases.coursePapers };

export const lesson = (id: keyof typeof WORDS, examples: Example[]): Lesson => ({
  id,
  ...WORDS[id],
  examples,
});

/** Letters cannot be mistaken for times, and need no translation. */
export const lettered = <Job extends object>(jobs: Job[]) =>
  jobs.map((job, at) => ({ name: String.fromCharCode(65 + at), ...job }));

export const timed = (rows: number[][]) => rows.map((times) => ({ times }));
