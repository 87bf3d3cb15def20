import { computed, signal } from '@preact/signals';
import type { Result, SchedlabError } from 'schedlab';
import type { FieldTexts } from '../../common/field-form.js';
import { modelInfo } from '../../common/models.js';
import { type Draft, emptyDraft } from './draft.js';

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
  /** The share of the search tree that is done, where the solver can tell. */
  explored?: number;
  /** Set while the result is not the solver's own here, but one from a link or from before an edit, evaluated again. */
  origin?: 'link' | 'edit';
  /** Its result before the last edit, and what that same schedule gives now. */
  before?: { result: Result; objectiveNow?: number };
}

/** A sequence or, where the model has plans, a plan. */
export type Order = number[] | { item: number; step: number; machine: number }[];

/** A schedule that came with the instance, as in LEKIN's files. */
export interface GivenSchedule {
  name: string;
  order: Order;
}

/** Runs live beside their draft, so they can never outlast it, and undo brings both back. */
export interface Snapshot {
  draft: Draft;
  /** The person's own order, once they have moved something. */
  order: Order | null;
  given: GivenSchedule[];
  runs: Run[];
}

/** The work as this tab last read or wrote it. */
export interface Saved extends Snapshot {
  settings: Settings;
  /** Changes with every save of something typed, so that a tab can tell when it has fallen behind. */
  revision: string;
  savedAt: number;
}

/** All that a person has done with one instance. */
export interface Work extends Snapshot {
  id: string;
  /** True if it belongs in the person's list. An example does not, until they change it. */
  kept: boolean;
  saved?: Saved;
  settings: Settings;
  past: Snapshot[];
  future: Snapshot[];
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function newWork(draft: Draft, solvers: string[]): Work {
  return {
    id: newId(),
    kept: false,
    draft,
    settings: { solvers, options: {}, parameters: {} },
    order: null,
    given: [],
    runs: [],
    past: [],
    future: [],
  };
}

/** Replaced by the opening work before anything reads it. */
export const work = signal(newWork(emptyDraft('flow-shop'), []));

export const workId = computed(() => work.value.id);
export const draft = computed(() => work.value.draft);
export const settings = computed(() => work.value.settings);
export const ownOrder = computed(() => work.value.order);
export const givenSchedules = computed(() => work.value.given);
export const runs = computed(() => work.value.runs);
export const model = computed(() => modelInfo(draft.value.model));

export function update(change: Partial<Work>): void {
  work.value = { ...work.peek(), ...change };
}

export function updateSettings(change: Partial<Settings>): void {
  update({ settings: { ...settings.peek(), ...change } });
}

/** The work as it would stand if its solvers were stopped now. */
export function snapshotOf({ draft, order, given, runs }: Snapshot): Snapshot {
  return {
    draft,
    order,
    given,
    runs: runs.filter((run) => run.result).map((run) => ({ ...run, state: 'done' })),
  };
}
