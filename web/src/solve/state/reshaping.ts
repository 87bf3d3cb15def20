import { modelInfo } from '../../common/models.js';
import { type Column, columnsOf, type Draft, hasFamilies, type SetupDraft, seriesOf } from './draft.js';
import { type Named, namesOf } from './names.js';
import { withReferencesKept } from './references.js';

/** For each member of a list to be, its index in the list as it is, or null for a new one. */
export type Sources = (number | null)[];

/** What a draft can have more or fewer of. */
export type Part = Named | 'step';

export const countOf = (draft: Draft, part: Part) =>
  part === 'step' ? draft.steps : namesOf(draft, part).length;

function picked<T>(list: T[], sources: Sources, blank: T): T[] {
  return sources.map((source) => (source === null ? undefined : list[source]) ?? blank);
}

/** `after` with the cells of `before` under their columns. `sourceOf` tells which old column a new one continues. */
export function withRowsFitted(
  before: Draft,
  after: Draft,
  sourceOf = (column: Column) => column,
  fill = '',
): Draft {
  const keyOf = ({ field, index }: Column) => `${field.name} ${index}`;
  const places = new Map(columnsOf(before).map((column, at) => [keyOf(column), at + 1]));
  const sources = [0, ...columnsOf(after).map((column) => places.get(keyOf(sourceOf(column))) ?? null)];
  return { ...after, rows: before.rows.map((row) => picked(row, sources, fill)) };
}

export function tablesFor({ setups }: Draft, sources: Sources): SetupDraft[] {
  return setups.map(({ machine, rows: [first = [], ...times] }) => ({
    machine,
    rows: [first, ...picked(times, sources, [])].map((row) => picked(row, sources, '')),
  }));
}

function withFamilies(draft: Draft, sources: Sources): Draft {
  return { ...draft, families: picked(draft.families, sources, ''), setups: tablesFor(draft, sources) };
}

function withJobs(draft: Draft, sources: Sources): Draft {
  const blank = ['', ...columnsOf(draft).map(() => '')];
  const isTableByJob = !hasFamilies(draft) && draft.families.length === draft.rows.length;
  return {
    ...(isTableByJob ? withFamilies(draft, sources) : draft),
    rows: picked(draft.rows, sources, blank),
  };
}

function following(holds: Column['holds'], sources: Sources) {
  return (column: Column) =>
    column.holds === holds ? { ...column, index: sources[column.index ?? 0] ?? -1 } : column;
}

function withMachines(draft: Draft, sources: Sources, fill: string): Draft {
  const lists = Object.entries(draft.stations).map(([name, cells]) => [name, picked(cells, sources, '')]);
  const setups = draft.setups
    .map((table) => ({ ...table, machine: table.machine === null ? null : sources.indexOf(table.machine) }))
    .filter(({ machine }) => machine !== -1);
  const next = {
    ...draft,
    machines: picked(draft.machines, sources, ''),
    stations: Object.fromEntries(lists),
    setups,
  };
  return withRowsFitted(draft, next, following('time', sources), fill);
}

/** Everything that is listed by this part, or refers to it, follows. A new machine's times are `fill`. */
function rearranged(draft: Draft, part: Part, sources: Sources, fill = ''): Draft {
  if (part === 'step')
    return withRowsFitted(draft, { ...draft, steps: sources.length }, following('step', sources));
  const next = { job: withJobs, machine: withMachines, family: withFamilies }[part](draft, sources, fill);
  return withReferencesKept(draft, next, part, sources);
}

export function withAtLeast(draft: Draft, part: Part, length: number, fill?: string): Draft {
  const count = countOf(draft, part);
  if (length <= count) return draft;
  return rearranged(
    draft,
    part,
    Array.from({ length }, (_, at) => (at < count ? at : null)),
    fill,
  );
}

export function without(draft: Draft, part: Part, first: number, last: number): Draft {
  const all = Array.from({ length: countOf(draft, part) }, (_, at) => at);
  return rearranged(draft, part, all.toSpliced(first, last - first + 1));
}

/** Renames those for which `nameAt` gives a name, also wherever a cell refers to them. */
export function withNames(draft: Draft, kind: Named, nameAt: (index: number) => string | undefined): Draft {
  const old = namesOf(draft, kind);
  const names = old.map((name, index) => nameAt(index) ?? name);
  if (names.every((name, index) => name === old[index])) return draft;
  const change =
    kind === 'job'
      ? { rows: draft.rows.map((row, at) => (names[at] === old[at] ? row : row.with(0, names[at] ?? ''))) }
      : { [kind === 'machine' ? 'machines' : 'families']: names };
  return withReferencesKept(draft, { ...draft, ...change }, kind);
}

/** The catalog's limit on a part, given the size of the rest. */
export function mostOf(draft: Draft, part: Part): number {
  const { items, machines, operations, families } = modelInfo(draft.model).limits;
  if (part === 'family') return families;
  if (part === 'job')
    return Math.min(items, operations / (draft.steps || (seriesOf(draft) ? draft.machines.length : 1)));
  const isSeries = part === 'step' || seriesOf(draft) === 'time';
  return Math.min(machines, isSeries ? operations / draft.rows.length : machines);
}

/** The draft with at least so many of each part, or undefined if that would pass a limit. */
export function grownTo(draft: Draft, sizes: [Part, number][]): Draft | undefined {
  let grown = draft;
  for (const [part, size] of sizes) {
    if (size > countOf(grown, part) && size > mostOf(grown, part)) return undefined;
    grown = withAtLeast(grown, part, size);
  }
  return grown;
}

/** Takes steps out of one job's route. Its later steps move up. */
export function withoutStepsOf(draft: Draft, job: number, first: number, last: number): Draft {
  const count = last - first + 1;
  const row = draft.rows[job]
    ?.toSpliced(1 + draft.steps, 0, ...Array<string>(count).fill(''))
    .toSpliced(1 + first, count);
  return { ...draft, rows: draft.rows.with(job, row ?? []) };
}
