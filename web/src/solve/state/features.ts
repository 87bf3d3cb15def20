import type { ModelId } from 'schedlab';
import { modelInfo } from '../../common/models.js';
import { readNumber } from '../../common/numbers.js';
import { columnsOf, type Draft, emptyDraft, hasFamilies } from './draft.js';
import { readDraft } from './from-draft.js';
import { type Named, namesOf, namingsOf } from './names.js';
import { splitStep } from './references.js';
import { countOf, tablesFor, withAtLeast, withNames, without, withRowsFitted } from './reshaping.js';

/** With more jobs than this, a new setup table is by family and not by job. */
const MOST_JOBS_IN_TABLE = 20;
const FIRST_FAMILIES = 2;
const BLANK_SIZE = 3;

const blanks = (length: number) => Array<string>(length).fill('');

export function withTable(draft: Draft, machine: number | null): Draft {
  const byJob = !hasFamilies(draft);
  if (draft.setups.length === 0 && byJob && draft.rows.length > MOST_JOBS_IN_TABLE)
    return withColumn(draft, 'family');
  const families =
    draft.setups.length > 0 ? draft.families : blanks(byJob ? draft.rows.length : FIRST_FAMILIES);
  // A machine's own table starts as the one that served it.
  const common = draft.setups.find((table) => table.machine === null);
  const rows = common?.rows ?? blanks(families.length + 1).map(() => blanks(families.length));
  return { ...draft, families, setups: [...draft.setups, { machine, rows }] };
}

export function withoutTable(draft: Draft, table: number): Draft {
  const next = { ...draft, setups: draft.setups.toSpliced(table, 1) };
  if (next.setups.length > 0) return next;
  // The families go with the last table, and what referred to them goes too.
  return withoutColumn(without(next, 'family', 0, next.families.length - 1), 'family');
}

/** Families mean nothing without a setup table, so they bring one. */
export function withColumn(draft: Draft, name: string): Draft {
  if (draft.extras.includes(name)) return draft;
  const next = { ...draft, extras: [...draft.extras, name] };
  if (name !== 'family' || draft.setups.length > 0) return withRowsFitted(draft, next);
  const tabled = withTable(next, null);
  return withRowsFitted(draft, tabled, undefined, namingsOf(tabled)('family').label(0));
}

/** Setups by family become setups by job, or go with the column if none was entered. */
function withTablesByJob(draft: Draft): Partial<Draft> {
  const isEmpty = draft.setups.every(({ rows }) => rows.every((row) => row.every((text) => !text)));
  if (isEmpty) return { families: [], setups: [] };
  if (draft.rows.length > modelInfo(draft.model).limits.families) return {};
  const at = 1 + columnsOf(draft).findIndex(({ holds }) => holds === 'family');
  const { find } = namingsOf(draft)('family');
  const sources = draft.rows.map((row, job) => find(row[at] ?? '') ?? job);
  return { families: blanks(sources.length), setups: tablesFor(draft, sources) };
}

export function withoutColumn(draft: Draft, name: string): Draft {
  const extras = draft.extras.filter((other) => other !== name);
  return withRowsFitted(draft, { ...draft, ...(name === 'family' && withTablesByJob(draft)), extras });
}

/** An objective brings the columns that it reads. */
export function withObjective(draft: Draft, objective: string): Draft {
  const info = modelInfo(draft.model).objectives.find(({ id }) => id === objective);
  const columns = [info?.needsDueDates && 'due', info?.readsWeights && 'weight'].filter(
    (name) => typeof name === 'string',
  );
  return columns.reduce(withColumn, { ...draft, parameters: { ...draft.parameters, objective } });
}

/** On identical machines, a job takes its shortest time. */
export function withIdenticalMachines(draft: Draft, identical: boolean): Draft {
  const count = draft.machines.length;
  const shortest = (times: string[]) =>
    times.filter((text) => readNumber(text) >= 0).sort((a, b) => readNumber(a) - readNumber(b))[0] ?? '';
  const rows = draft.rows.map((row) =>
    identical
      ? row.toSpliced(1, count, shortest(row.slice(1, count + 1)))
      : row.toSpliced(1, 1, ...Array<string>(count).fill(row[1] ?? '')),
  );
  return identical === draft.identical ? draft : { ...draft, identical, rows };
}

export function withStationList(draft: Draft, name: string, shown: boolean): Draft {
  const { [name]: cells = blanks(draft.machines.length), ...others } = draft.stations;
  return { ...draft, stations: shown ? { ...others, [name]: cells } : others };
}

/** The machines or families that a job uses. */
function usedIndices(draft: Draft, kind: Named): Set<number | undefined> {
  const { find } = namingsOf(draft)(kind);
  const columns = columnsOf(draft);
  const namesIn = (text: string, at: number) => {
    const holds = columns[at - 1]?.holds;
    if (holds !== 'step') return holds === kind ? [text] : [];
    const { options, family } = splitStep(text);
    return kind === 'family' ? [family] : options.map(({ machine }) => machine);
  };
  return new Set(draft.rows.flatMap((row) => row.flatMap(namesIn)).map(find));
}

/** Makes the unknown names that cells mention known. They go first to those that have no name and no use. */
export function withUnknownNames(draft: Draft, kind: Named): Draft {
  const names = [...readDraft(draft).unknownNames[kind]];
  const used = usedIndices(draft, kind);
  const free = namesOf(draft, kind).flatMap((name, index) => (name || used.has(index) ? [] : [index]));
  const count = countOf(draft, kind);
  const places = names.map((_, at) => free[at] ?? count + at - free.length);
  const grown = withAtLeast(draft, kind, Math.max(...places) + 1);
  return withNames(grown, kind, (index) => names[places.indexOf(index)]);
}

/** A table to fill in, with the settings of the given draft where the model cannot do without them. */
export function blankDraft({
  model,
  parameters,
}: {
  model: ModelId;
  parameters: Draft['parameters'];
}): Draft {
  const info = modelInfo(model);
  const frame = {
    ...emptyDraft(model),
    parameters: Object.fromEntries(info.parameters.map(({ name }) => [name, parameters[name] ?? ''])),
    machines: blanks(info.stations === 'one' ? 1 : BLANK_SIZE),
    steps: info.work === 'operations' ? BLANK_SIZE : 0,
    identical: info.work === 'time-or-times',
  };
  return withAtLeast(frame, 'job', BLANK_SIZE);
}
