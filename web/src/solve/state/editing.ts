import type { Result, Station } from 'schedlab';
import { type Draft, itemName, machineName } from './draft.js';
import { readDraft } from './from-draft.js';
import {
  type GivenSchedule,
  type Order,
  type Run,
  type Snapshot,
  snapshotOf,
  update,
  type Work,
  work,
} from './work.js';

const MOST_UNDOS = 100;

/** The instance without its names, or undefined if a cell cannot be read. */
function problemOf(draft: Draft): string | undefined {
  const { instance, faults } = readDraft(draft);
  const nameless = (key: string, value: unknown) =>
    key === 'name' || key === 'machines' ? undefined : Number.isNaN(value) ? 'NaN' : value;
  return faults.length > 0 ? undefined : `${draft.machines.length} ${JSON.stringify(instance, nameless)}`;
}

/** As the package names a station's copies: Mill 1 and Mill 2, or M3.1 and M3.2. */
function renamedMachines(result: Result, draft: Draft): Pick<Result, 'stations' | 'machines'> {
  const stations = result.stations.map((station, at) => ({ ...station, name: machineName(draft, at) }));
  const copiesOf = ({ name, machines }: Station) =>
    machines.length === 1
      ? [name]
      : machines.map((_, copy) => `${name}${/\d$/.test(name) ? '.' : ' '}${copy + 1}`);
  return { stations, machines: stations.flatMap(copiesOf) };
}

export function renamedRuns(runs: Run[], draft: Draft): Run[] {
  return runs.map((run) => ({
    ...run,
    result: run.result && {
      ...run.result,
      name: draft.name || undefined,
      ...renamedMachines(run.result, draft),
      items: run.result.items.map((item, at) => ({ ...item, name: itemName(draft, at) })),
    },
  }));
}

/** The current work with a changed draft. Results survive a change of names, and nothing else. */
export function changed(change: Partial<Draft>): Snapshot {
  const { draft: before, order, given, runs } = snapshotOf(work.peek());
  const draft = { ...before, ...change };
  return {
    draft,
    order: before.rows.length === draft.rows.length ? order : null,
    given,
    runs: runs.length > 0 && problemOf(before) === problemOf(draft) ? renamedRuns(runs, draft) : [],
  };
}

let lastPlace: string | undefined;

function commit(change: Partial<Snapshot>, place?: string): void {
  const { past } = work.peek();
  const continues = place !== undefined && place === lastPlace;
  lastPlace = place;
  update({ ...change, kept: true, past: continues ? past : pastWith(work.peek()), future: [] });
}

/** The history, with the work as it stands for its last step. */
export function pastWith(current: Work): Snapshot[] {
  return [...current.past, snapshotOf(current)].slice(-MOST_UNDOS);
}

/** Edits in a row at the same `place`, such as keystrokes in one cell, are undone together. */
export function edit(change: Partial<Draft>, place?: string): void {
  commit(changed(change), place);
}

/** Sets or discards the person's own order, as a step that can be undone. */
export function editOrder(order: Order | null, place?: string): void {
  commit({ order }, place);
}

export function editGiven(given: GivenSchedule[]): void {
  commit({ given });
}

export function finishEdit(): void {
  lastPlace = undefined;
}

/** A step that changed only the person's schedules leaves the results as they are now. */
function returnTo(step: Snapshot): Partial<Snapshot> {
  return step.draft === work.peek().draft ? { order: step.order, given: step.given } : step;
}

export function undo(): void {
  const { past, future } = work.peek();
  const previous = past.at(-1);
  finishEdit();
  if (previous)
    update({ ...returnTo(previous), past: past.slice(0, -1), future: [snapshotOf(work.peek()), ...future] });
}

export function redo(): void {
  const [next, ...later] = work.peek().future;
  finishEdit();
  if (next) update({ ...returnTo(next), past: pastWith(work.peek()), future: later });
}

/** Undo or redo, if the keys ask for one. */
export function historyCommand({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  return ctrlKey || metaKey ? { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()] : undefined;
}
