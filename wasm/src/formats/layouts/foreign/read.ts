import { isRecord } from '../../../instance/conform.js';
import { MODELS } from '../../../instance/models.js';
import type { Attempt, Draft } from '../../attempt.js';
import { isMachinesCaption, sectionKindOf } from '../../captions.js';
import { finish } from '../../finish.js';
import { excerpt, question, refusal, tooMany } from '../../refusal.js';
import type { Sketch } from '../../sketch.js';
import { gridFrom } from '../../table/cells.js';
import { layoutOf } from '../../table/layout.js';
import { sketchOf } from '../../table/read.js';
import { type Settings, settingKeyOf } from '../../table/settings.js';
import { isNumeric } from '../../table/values.js';
import { CURRENT, keyOf } from '../../table/vocabulary.js';
import { MOST_INSTANCES } from '../sized.js';
import { cellOf, type Entry, isList, isMatrix, isScalar, meaningOfKey, rowsOfJobs } from './jobs.js';

// Other programs' data is laid out as a table, so that its keys are understood as headings are.

type Fields = Record<string, unknown>;

const OWN_KEYS = MODELS.flatMap(({ features }) =>
  features.filter(({ type }) => type === 'group' || type === 'tables').map(({ name }) => name),
);

const isJobsKey = (key: string) =>
  /^(job|task|order|item|operation|process|batche?|工件|作业|任务|订单)s?(data|list|info)?$/.test(keyOf(key));
const holdsNumbers = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' && value.length < 40 && isNumeric(value)) ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsNumbers));
const isContainer = (value: unknown): value is Fields | unknown[] =>
  typeof value === 'object' && value !== null && holdsNumbers(value);
const isJobValue = (key: string) => CURRENT.isField(meaningOfKey(key)) || isMachinesCaption(key);

/** Jobs in a list, or under their names. */
function entriesIn(jobs: Fields | unknown[]): Entry[] {
  const fieldsOf = (job: unknown): Fields =>
    isRecord(job) ? job : { [isList(job) || isScalar(job) ? 'time' : 'operations']: job };
  return Array.isArray(jobs)
    ? jobs.map((job) => ({ fields: fieldsOf(job) }))
    : Object.entries(jobs).map(([name, job]) => ({ name, fields: fieldsOf(job) }));
}

/** What the keys beside the jobs say. Those that are used are taken out of `rest`. */
function surroundingsIn(rest: Map<string, unknown>, jobCount: number | undefined) {
  const settings: Settings = new Map();
  const found = {
    settings,
    titles: [] as string[],
    fields: {} as Fields,
    machines: undefined as string[] | undefined,
  };
  for (const [key, value] of rest) {
    const values = isList(value) ? value : isScalar(value) ? [value] : [];
    const setting = values.length > 0 ? settingKeyOf([key, ...values.map(cellOf)], [], CURRENT) : undefined;
    const isRoster = meaningOfKey(key) === 'machine' && Array.isArray(value) && !isMatrix(value);
    const roster = isRoster
      ? value.map((it) =>
          isRecord(it) &&
          Object.keys(it).every((own) => meaningOfKey(own) === 'name' || meaningOfKey(own) === 'machine')
            ? (it.name ?? Object.values(it)[0])
            : it,
        )
      : [];
    if (isRoster && isList(roster) && new Set(roster).size === roster.length)
      found.machines = roster.map(String);
    else if (OWN_KEYS.includes(key) && (isRecord(value) || (Array.isArray(value) && value.every(isRecord))))
      found.fields[key] = value;
    else if (
      setting &&
      setting !== 'version' &&
      !settings.has(setting) &&
      (setting !== 'due' || !jobCount || values.length === 1)
    ) {
      settings.set(setting, { values: values.map(cellOf), line: 0, column: 0 });
    } else if (typeof value === 'string') found.titles.push(value);
    else continue;
    rest.delete(key);
  }
  return found;
}

/** A matrix of times has a row for each job, unless the count of jobs or the option `layout` says otherwise. */
function byJob(list: unknown[], count: number | undefined, attempt: Attempt): unknown[] {
  if (!isMatrix(list) || list.some((row) => row.length !== list[0]?.length)) return list;
  const { layout } = attempt.options;
  const [first = []] = list;
  const isTurned =
    layout && layout !== 'ask'
      ? layout === 'jobs-in-columns'
      : count !== list.length && count === first.length;
  if (count === undefined || list.length === first.length) attempt.offer({ layout: 'jobs-in-columns' }, true);
  attempt.note((w) => (isTurned ? w.jobsInColumns : w.jobsInRows));
  return isTurned ? first.map((_, job) => list.map((row) => row[job])) : list;
}

/** Adds the lists that have a value for each job, such as `p`, `w` and `d`, and takes them out of `rest`. */
function withLists(
  known: Entry[] | undefined,
  rest: Map<string, unknown>,
  stated: number | undefined,
  attempt: Attempt,
): Entry[] | undefined {
  const lists = [...rest].filter(
    ([key, value]) => isContainer(value) && isJobValue(key) && sectionKindOf(key) !== 'setup',
  ) as [string, Fields | unknown[]][];
  const hasRoutes = lists.some(([key, value]) => isMachinesCaption(key) && isMatrix(value));
  const count =
    known?.length ?? stated ?? (lists.find(([, list]) => isList(list))?.[1] as unknown[] | undefined)?.length;
  let entries = known;
  for (const [key, given] of lists) {
    const values = Array.isArray(given) && !hasRoutes ? byJob(given, count, attempt) : given;
    const pairs = Object.entries(values);
    entries ??= pairs.map(([name]) => ({ ...(!Array.isArray(values) && { name }), fields: {} }));
    const nameOf = ({ name, fields }: Entry) => String(name ?? fields.name ?? fields.id);
    const found = entries.map((entry, at) => (Array.isArray(values) ? values[at] : values[nameOf(entry)]));
    if (pairs.length !== entries.length || found.includes(undefined)) {
      const { length } = entries;
      throw refusal((w) => w.unfitSection(excerpt(key), length));
    }
    entries = entries.map((entry, at) => ({ ...entry, fields: { ...entry.fields, [key]: found[at] } }));
    rest.delete(key);
  }
  return entries;
}

function bareSketch(matrix: unknown[][], settings: Settings, attempt: Attempt): Sketch {
  const short = matrix.findIndex((row) => row.length !== matrix[0]?.length);
  if (short >= 0)
    throw refusal((w) => w.unevenList(short + 1, matrix[short]?.length ?? 0, matrix[0]?.length ?? 0));
  const grid = gridFrom(matrix.map((row) => row.map((value) => (value === null ? '-' : cellOf(value)))));
  return sketchOf(layoutOf(grid, CURRENT, attempt), attempt, { settings });
}

/** Setup times from job to job: one matrix, or one for each machine. */
function takeSetups(sketch: Sketch, rest: Map<string, unknown>): void {
  const count = sketch.jobs.length;
  const isTable = (value: unknown) =>
    isMatrix(value) && value.length === count && value.every((row) => row.length === count);
  for (const [key, value] of rest) {
    if (sectionKindOf(key) !== 'setup' || !Array.isArray(value) || sketch.setups) continue;
    const isByMachine =
      value.length === (sketch.stationCount ?? sketch.jobs[0]?.times?.length) &&
      value.length !== count &&
      value.every(isTable);
    if (isTable(value)) sketch.setups = [{ times: value }];
    else if (isByMachine) sketch.setups = value.map((times, machine) => ({ machine, times }));
    else continue;
    rest.delete(key);
  }
}

function draftOf(whole: Fields | unknown[], title: string, attempt: Attempt): Draft {
  const rest = new Map(Array.isArray(whole) ? [] : Object.entries(whole));
  const containers = [...rest].filter(([, value]) => isContainer(value));
  const isNested = (value: unknown) => isContainer(value) && !isList(value);
  const lone = containers.length === 1 && !isJobValue(containers[0]?.[0] ?? '') ? containers[0] : undefined;
  const [jobsKey = '', listed] =
    containers.find(
      ([key, value]) =>
        isJobsKey(key) && (isNested(value) || !containers.some(([other]) => isJobValue(other))),
    ) ??
    lone ??
    [];
  rest.delete(jobsKey);
  const { settings, titles, fields, machines } = surroundingsIn(
    rest,
    listed ? Object.keys(listed).length : undefined,
  );
  const hasLists = [...rest].some(([key, value]) => isJobValue(key) && isContainer(value));
  const isByName =
    !listed && !hasLists && containers.length > 0 && containers.every(([key]) => rest.has(key));
  if (isByName) for (const [key] of containers) rest.delete(key);
  const jobs = Array.isArray(whole)
    ? whole
    : isByName
      ? Object.fromEntries(containers)
      : (listed as Fields | unknown[] | undefined);
  if (jobs && Object.keys(jobs).length > attempt.limits.operations)
    throw tooMany(attempt.limits.items, 'jobs');
  const stated = Number(settings.get('jobCount')?.values[0]) || undefined;
  let sketch: Sketch;
  const lists = Array.isArray(jobs)
    ? jobs
    : Object.entries(jobs ?? {}).map(([name, list]) => (isList(list) ? [name, ...list] : list));
  if (isMatrix(lists) && !hasLists && !machines) sketch = bareSketch(lists, settings, attempt);
  else {
    const names = [...rest].find(
      ([key, value]) => (isJobsKey(key) || meaningOfKey(key) === 'name') && isList(value),
    );
    const named = (names?.[1] as unknown[] | undefined)?.map((name) => ({ name: String(name), fields: {} }));
    rest.delete(names?.[0] ?? '');
    const entries = withLists(jobs ? entriesIn(jobs) : named, rest, stated, attempt);
    if (!entries?.length) throw refusal((w) => w.noJobs);
    const { rows, isLong } = rowsOfJobs(entries, machines, attempt);
    const table = layoutOf(
      gridFrom(rows),
      CURRENT,
      attempt,
      {
        layout: isByName && !isLong ? undefined : 'jobs-in-rows',
        firstRow: 'names',
      },
      true,
    );
    const isIdentical =
      machines &&
      machines.length > 1 &&
      !isLong &&
      rows[0]?.filter((key) => meaningOfKey(String(key)) === 'time').length === 1;
    sketch = sketchOf(table, attempt, { settings });
    if (isIdentical && sketch.jobs[0]?.time !== undefined)
      Object.assign(sketch, { machines, fields: { machineCount: machines.length } });
  }
  takeSetups(sketch, rest);
  for (const [key, value] of rest) {
    const isData = isContainer(value) && !/meta|info|solution|result|bound|optim|best/i.test(key);
    if (isData && !attempt.options.rest)
      throw question((w) => w.strayKey(excerpt(key)), { path: 'rest' }, [{ rest: 'ignore' }]);
    attempt.note((w) => w.leftOut(excerpt(key)));
    attempt.isDoubtful ||= typeof value === 'number' && value !== 0 && sectionKindOf(key) !== undefined;
  }
  return finish({ ...sketch, fields: { ...sketch.fields, ...fields }, titles: [title, ...titles] }, attempt);
}

const isInstance = (value: unknown): value is Fields =>
  isRecord(value) &&
  Object.entries(value).some(
    ([key, own]) =>
      (/^jobs/i.test(key) && isContainer(own)) ||
      (isJobValue(key) && isMatrix(own) && meaningOfKey(key) === 'time'),
  );

export function foreignDrafts(whole: unknown, title: string, attempt: Attempt): Draft[] {
  if (!isContainer(whole)) throw refusal((w) => w.noJobs);
  // As pandas splits a table.
  const { columns, data } = whole as Fields;
  if (isList(columns) && isMatrix(data)) return [draftOf([columns, ...data], title, attempt)];
  const parts = Object.values(whole).filter(isContainer);
  // Instances may stand in a list, under their names, or inside a wrapper.
  const [only] = parts;
  const inner = parts.length === 1 && Array.isArray(only) ? only : parts;
  const instances = !isInstance(whole) && inner.length > 0 && inner.every(isInstance) ? inner : [whole];
  if (instances.length > MOST_INSTANCES) throw tooMany(MOST_INSTANCES, 'instances');
  return instances.map((instance) => draftOf(instance, title, attempt));
}
