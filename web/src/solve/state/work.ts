import { computed, signal } from '@preact/signals';
import type { Result, SchedlabError } from 'schedlab';
import type { FieldTexts } from '../../common/field-form.js';
import { modelInfo } from '../../common/models.js';
import type { Draft } from './draft.js';

const MOST_UNDOS = 100;

export interface Settings {
  /** The ids of the ticked solvers. */
  solvers: string[];
  /** Options of `solve`, such as `timeLimit`. */
  options: FieldTexts;
  /** Each solver's own options. */
  parameters: Record<string, FieldTexts>;
}

export type Sample = [seconds: number, objective: number, lowerBound: number | null];

export interface Run {
  solver: string;
  state: 'waiting' | 'running' | 'done';
  /** While it runs, its best schedule so far. */
  result?: Result;
  error?: SchedlabError;
  samples: Sample[];
}

/** All that a person has done with one model. Runs live beside their draft, so they can never outlast it. */
export interface Work {
  draft: Draft;
  settings: Settings;
  /** The person's own order, once they have moved something. */
  order: number[] | null;
  runs: Run[];
  past: Draft[];
  future: Draft[];
}

export function newWork(draft: Draft, solvers: string[]): Work {
  return {
    draft,
    settings: { solvers, options: {}, parameters: {} },
    order: null,
    runs: [],
    past: [],
    future: [],
  };
}

/** Replaced by the opening work before anything reads it. */
export const work = signal(
  newWork({ model: 'flow-shop', name: '', parameters: {}, machines: [], rows: [] }, []),
);

export const draft = computed(() => work.value.draft);
export const settings = computed(() => work.value.settings);
export const ownOrder = computed(() => work.value.order);
export const runs = computed(() => work.value.runs);
export const model = computed(() => modelInfo(draft.value.model));

export function update(change: Partial<Work>): void {
  work.value = { ...work.peek(), ...change };
}

export function updateSettings(change: Partial<Settings>): void {
  update({ settings: { ...settings.peek(), ...change } });
}

let lastPlace: string | undefined;

function replaceDraft(next: Draft, past: Draft[], future: Draft[]): void {
  const { order } = work.peek();
  update({ draft: next, past, future, runs: [], order: order?.length === next.rows.length ? order : null });
}

/** Edits in a row at the same `place`, such as keystrokes in one cell, are undone together. */
export function edit(change: Partial<Draft>, place?: string): void {
  const { draft, past } = work.peek();
  const continues = place !== undefined && place === lastPlace && past.length > 0;
  lastPlace = place;
  replaceDraft({ ...draft, ...change }, continues ? past : [...past, draft].slice(-MOST_UNDOS), []);
}

export function finishEdit(): void {
  lastPlace = undefined;
}

export function undo(): void {
  const { draft, past, future } = work.peek();
  const previous = past.at(-1);
  finishEdit();
  if (previous) replaceDraft(previous, past.slice(0, -1), [draft, ...future]);
}

export function redo(): void {
  const { draft, past, future } = work.peek();
  const [next, ...later] = future;
  finishEdit();
  if (next) replaceDraft(next, [...past, draft], later);
}
