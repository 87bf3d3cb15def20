import { type Draft, itemName, machineName } from './draft.js';
import { type Run, type Snapshot, snapshotOf, update, work } from './work.js';

const MOST_UNDOS = 100;

function differOnlyInNames(a: Draft, b: Draft): boolean {
  const sameNumbers = (row: string[], at: number) =>
    row.every((text, column) => column === 0 || text === b.rows[at]?.[column]);
  return (
    a.parameters === b.parameters &&
    a.machines.length === b.machines.length &&
    a.rows.length === b.rows.length &&
    a.rows.every(sameNumbers)
  );
}

function renamed(run: Run, draft: Draft): Run {
  const result = run.result && {
    ...run.result,
    name: draft.name || undefined,
    machines: draft.machines.map((_, machine) => machineName(draft, machine)),
    items: run.result.items.map((item, at) => ({ ...item, name: itemName(draft, at) })),
  };
  return { ...run, result };
}

/** The current work with a changed draft. Results survive a change of names, and nothing else. */
export function changed(change: Partial<Draft>): Snapshot {
  const { draft: before, order, runs } = snapshotOf(work.peek());
  const draft = { ...before, ...change };
  return {
    draft,
    order: order?.length === draft.rows.length ? order : null,
    runs: runs.length > 0 && differOnlyInNames(before, draft) ? runs.map((run) => renamed(run, draft)) : [],
  };
}

let lastPlace: string | undefined;

/** Edits in a row at the same `place`, such as keystrokes in one cell, are undone together. */
export function edit(change: Partial<Draft>, place?: string): void {
  const { past } = work.peek();
  const continues = place !== undefined && place === lastPlace;
  lastPlace = place;
  update({
    ...changed(change),
    past: continues ? past : [...past, snapshotOf(work.peek())].slice(-MOST_UNDOS),
    future: [],
  });
}

export function finishEdit(): void {
  lastPlace = undefined;
}

export function undo(): void {
  const { past, future } = work.peek();
  const previous = past.at(-1);
  finishEdit();
  if (previous)
    update({ ...previous, past: past.slice(0, -1), future: [snapshotOf(work.peek()), ...future] });
}

export function redo(): void {
  const { past, future } = work.peek();
  const [next, ...later] = future;
  finishEdit();
  if (next) update({ ...next, past: [...past, snapshotOf(work.peek())], future: later });
}

/** Undo or redo, if the keys ask for one. */
export function historyCommand({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  return ctrlKey || metaKey ? { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()] : undefined;
}
