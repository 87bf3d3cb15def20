import { itemsOf, machineCountOf } from '../../instance/items.js';
import { modelShape } from '../../instance/models.js';
import { VERSION } from '../../instance/shape.js';
import type { BatchForgetting, Instance } from '../../types/instance.js';
import type { JobShop, SetupTable, ShopBase } from '../../types/shop.js';
import { looseForm, machineNamesIn, nameCell } from '../table/names.js';
import { LEARNING_KEYS } from '../table/settings.js';
import { isGap } from '../table/values.js';
import { CURRENT, RELEASED, type Vocabulary } from '../table/vocabulary.js';

type Cells = (string | number | undefined)[];
type Fields = Record<string, unknown>;

/** A column for each of the items' own values. */
interface Columns {
  headings: string[];
  cellsOf(item: object): Cells;
}

/** Whether the first release could hold it. Such a table is written as it was then, so that it opens there too. */
function isReleased(instance: Instance): boolean {
  const { groups, features, itemFeatures } = modelShape(instance.model);
  const lacks = (holder: object, keys: { name: string }[]) =>
    keys.every(({ name }) => (holder as Fields)[name] === undefined);
  return (
    groups.includes('paper') &&
    lacks(instance, features) &&
    itemsOf(instance).every((item) => lacks(item, itemFeatures))
  );
}

const hasMachineColumns = (instance: Instance) =>
  instance.model !== 'batch-forgetting' &&
  itemsOf(instance).some((item) => (item as unknown as Fields).times);

function settingsOf(instance: Instance, words: Vocabulary): Cells[] {
  const {
    model,
    name,
    machines,
    objective,
    learning,
    setups: _,
    ...others
  } = instance as Instance & ShopBase;
  const names = hasMachineColumns(instance)
    ? undefined
    : machines?.map((machine) => nameCell(machine, words));
  const rows: [string, unknown][] = [
    ['model', model],
    ['version', VERSION],
    ['name', name === undefined ? name : nameCell(name, words)],
    [names?.length === 1 ? 'machineName' : 'machineNames', names],
    ...Object.entries(others).filter(([key]) => key !== modelShape(model).itemKey),
    ...Object.entries(LEARNING_KEYS).map(([key, row]): [string, unknown] => [
      row,
      learning?.[key as 'curve'],
    ]),
  ];
  const given = rows
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, typeof value === 'boolean' ? String(value) : value].flat() as Cells);
  // Even if it is blank, this row tells a flow shop's columns from the first release's machines of the same names.
  return words === RELEASED ? given : [...given, ['objective', objective]];
}

function columnsOf(instance: Instance): Columns {
  const { itemFields, itemFeatures } = modelShape(instance.model);
  const items = itemsOf(instance) as unknown as Fields[];
  const own = itemFields.filter(({ name }) => !['time', 'times', 'operations'].includes(name));
  const optional = itemFeatures.filter(({ name }) => items.some((item) => item[name] !== undefined));
  const headings = [...own, ...optional].map(({ name }) => name);
  const names = items.map(({ name }) => String(name ?? ''));
  const areWords = names.every(
    (name) =>
      /^[a-z\p{Script=Han}][\w\p{Script=Han}]*$/iu.test(name) &&
      !isGap(name) &&
      name === name.normalize('NFKC'),
  );
  const isByName =
    headings.includes('after') && areWords && new Set(names.map(looseForm)).size === names.length;
  const linksOf = (jobs: number[]) =>
    jobs.map((job) => (isByName && names[job]) || `#${job + 1}`).join(isByName ? '; ' : ' ') || '-';
  return {
    headings,
    cellsOf: (item) =>
      headings
        .map((key) => (item as Fields)[key])
        .map((value) => (Array.isArray(value) ? linksOf(value) : (value as number))),
  };
}

function machineHeadings(instance: Instance, words: Vocabulary): string[] {
  const { machines } = instance;
  if (!hasMachineColumns(instance)) return [];
  if (!machines) return Array.from({ length: machineCountOf(instance) }, (_, at) => `M${at + 1}`);
  const wouldBeKept = machineNamesIn(machines) !== undefined;
  return machines.map((name) => nameCell(name, words, (label) => wouldBeKept && words.isMachineLabel(label)));
}

function rowForEachItem(instance: Instance, words: Vocabulary): Cells[] {
  const items = itemsOf(instance) as { name?: string; time?: number; times?: (number | null)[] }[];
  const { headings, cellsOf } = columnsOf(instance);
  const machines = machineHeadings(instance, words);
  const hasTime = items.some(({ time }) => time !== undefined);
  const rows: Cells[] = [
    ['jobs' in instance ? 'job' : 'batch', ...(hasTime ? ['time'] : []), ...machines, ...headings],
    ...items.map((item) => [
      nameCell(item.name, words, (label) => words.isJobLabel(label) || /^\d+$/.test(label)),
      ...(hasTime ? [item.time] : []),
      ...(item.times?.map((time) => time ?? '-') ?? machines.map(() => '')),
      ...cellsOf(item),
    ]),
  ];
  const hasNames = instance.machines || words === CURRENT || items.some(({ name }) => name !== undefined);
  return hasNames ? rows : rows.map((row) => row.slice(1));
}

/** The first column groups the rows, so it can hold the names only if they all differ. */
function labelsOf(items: { name?: string }[], words: Vocabulary) {
  const cells = items.map(({ name }) =>
    nameCell(name, words, (label) => words === CURRENT && words.isJobLabel(label)),
  );
  const distinct = new Set(cells.map(looseForm));
  const isNamed = distinct.size === items.length && !distinct.has('');
  const needsNames = !isNamed && cells.some(Boolean);
  return {
    needsNames,
    labels: cells.map((cell, at): Cells => (isNamed ? [cell] : needsNames ? [at + 1, cell] : [at + 1])),
  };
}

function rowForEachJob({ batches }: BatchForgetting): Cells[] {
  const { needsNames, labels } = labelsOf(batches, RELEASED);
  return [
    ['batch', ...(needsNames ? ['batchName'] : []), 'time', 'learningIndex', 'batchLearningIndex'],
    ...batches.flatMap(({ times, learningIndex, batchLearningIndex }, at) =>
      times.map((time) => [...(labels[at] ?? []), time, learningIndex, batchLearningIndex]),
    ),
  ];
}

function rowForEachOperation(instance: JobShop): Cells[] {
  const { jobs, machines = [] } = instance;
  const { needsNames, labels } = labelsOf(jobs, CURRENT);
  const { headings, cellsOf } = columnsOf(instance);
  const names =
    new Set(machines).size === machines.length ? machines.map((name) => nameCell(name, CURRENT)) : [];
  const hasOptions = jobs.some(({ operations }) => operations.some((step) => 'options' in step));
  const hasFamilies = jobs.some(({ operations }) => operations.some(({ family }) => family !== undefined));
  const rowOf = (
    label: Cells,
    step: Cells[0],
    option: Cells[0],
    visit: Cells,
    family: Cells[0],
    own: Cells,
  ) => [...label, step, ...(hasOptions ? [option] : []), ...visit, ...(hasFamilies ? [family] : []), ...own];
  const rows = jobs.flatMap((job, at) => {
    const own = cellsOf(job);
    return job.operations.flatMap((operation, step) =>
      ('options' in operation ? operation.options : [operation]).map(({ machine, time }, option) =>
        rowOf(
          labels[at] ?? [],
          step + 1,
          'options' in operation ? option + 1 : '',
          [names[machine] ?? `M${machine + 1}`, time],
          operation.family,
          step + option === 0 ? own : own.map(() => ''),
        ),
      ),
    );
  });
  return [
    rowOf(
      needsNames ? ['job', 'jobName'] : ['job'],
      'step',
      'option',
      ['machine', 'time'],
      'operationFamily',
      headings,
    ),
    ...rows,
  ];
}

function setupRows({ machine, times, first }: SetupTable): Cells[] {
  return [
    [],
    [machine === undefined ? 'setups' : `setups M${machine + 1}`],
    ...times,
    ...(first ? [['first', ...first]] : []),
  ];
}

export function tableOf(instance: Instance): Cells[] {
  const words = isReleased(instance) ? RELEASED : CURRENT;
  const { model } = instance;
  const rows =
    model === 'batch-forgetting'
      ? rowForEachJob(instance)
      : model === 'job-shop'
        ? rowForEachOperation(instance)
        : rowForEachItem(instance, words);
  return settingsOf(instance, words).concat(rows, ((instance as ShopBase).setups ?? []).flatMap(setupRows));
}
