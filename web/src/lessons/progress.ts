import { computed, signal } from '@preact/signals';
import { type Result, solve } from 'schedlab';
import * as v from 'valibot';
import { linkView } from '../common/linked-views.js';
import { storedSignal } from '../common/storage.js';
import { LESSONS } from './course/index.js';
import type { Example } from './lesson.js';

export const EXACT = 'exact';

const lessonId = storedSignal('last-lesson', v.string(), '', { shared: false });
export const exampleAt = signal(0);
/** The method in the chart, if it has run. */
const chosen = signal('');
/** Kept for the whole visit, so that coming back from the step-through finds the lesson as it was. */
const outcomes = signal(new Map<Example, Record<string, Result>>());

export const lesson = computed(
  () => (LESSONS.find(({ id }) => id === lessonId.value) ?? LESSONS[0]) as (typeof LESSONS)[number],
);
export const example = computed(
  () => (lesson.value.examples[exampleAt.value] ?? lesson.value.examples[0]) as Example,
);
export const methodsOf = ({ solvers }: Example) => [...solvers, EXACT];
export const results = computed(() => outcomes.value.get(example.value) ?? {});
export const shown = computed(() =>
  [chosen.value, ...methodsOf(example.value)].find((id) => results.value[id]),
);

export function openLesson(id: string): void {
  exampleAt.value = 0;
  chosen.value = '';
  lessonId.value = id;
}

async function solveFor(one: Example, solvers: string[]): Promise<void> {
  for (const solver of solvers.filter((id) => !outcomes.peek().get(one)?.[id])) {
    const result = await solve(one.instance, { solver });
    outcomes.value = new Map(outcomes.peek()).set(one, { ...outcomes.peek().get(one), [solver]: result });
  }
}

/** The first run of the exact method joins the method in the chart, and does not replace it. */
export async function run(solver: string): Promise<void> {
  if (solver !== EXACT || results.peek()[EXACT]) chosen.value = solver;
  await solveFor(example.peek(), [solver]);
}

/** In every example of the lesson, since its moral speaks of them all. */
export async function runAll(): Promise<void> {
  chosen.value = '';
  for (const one of lesson.peek().examples) await solveFor(one, methodsOf(one));
}

linkView('lessons', {
  schema: v.object({
    id: v.picklist(LESSONS.map(({ id }) => id)),
    example: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
    ran: v.optional(v.array(v.string()), []),
    shown: v.optional(v.string(), ''),
  }),
  read: () => ({
    id: lesson.value.id,
    example: exampleAt.value,
    ran: Object.keys(results.value),
    shown: shown.value ?? '',
  }),
  async open(state) {
    openLesson(state.id);
    exampleAt.value = Math.min(state.example, lesson.peek().examples.length - 1);
    chosen.value = state.shown;
    const one = example.peek();
    await solveFor(
      one,
      methodsOf(one).filter((id) => state.ran.includes(id)),
    );
  },
});
