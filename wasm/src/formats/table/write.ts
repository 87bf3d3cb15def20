import { itemsOf, machineCountOf } from '../../instance/items.js';
import { VERSION } from '../../instance/shape.js';
import type { BatchForgetting, Instance } from '../../types/instance.js';
import { isShop } from './columns.js';
import { looseForm, nameCell } from './names.js';
import { machineNamesIn } from './read.js';
import { isJobLabel, isMachineLabel } from './vocabulary.js';

type Rows = (string | number | undefined)[][];

const FIELDS: Record<string, string[]> = {
  'flow-shop': [],
  'learning-flow-shop': ['weight'],
  'batch-tardiness': ['size', 'due', 'weight'],
  'common-due-date': ['time', 'penalty', 'award'],
};

function settingsOf(instance: Instance): Rows {
  const { model, name, machines, ...others } = instance;
  const parameters = Object.entries(others).filter(([, value]) => !Array.isArray(value));
  return [
    ['model', model],
    ['version', VERSION],
    ...(name === undefined ? [] : [['name', nameCell(name)]]),
    ...(machines && !isShop(model) ? [['machineName', nameCell(machines[0])]] : []),
    ...(parameters as Rows),
  ];
}

function machineHeadings(instance: Instance): string[] {
  const { model, machines } = instance;
  if (!isShop(model)) return [];
  if (!machines) return Array.from({ length: machineCountOf(instance) }, (_, at) => `M${at + 1}`);
  const wouldBeKept = machineNamesIn(machines) !== undefined;
  return machines.map((name) => nameCell(name, (label) => wouldBeKept && isMachineLabel(label)));
}

function rowForEachItem(instance: Exclude<Instance, BatchForgetting>): Rows {
  const fields: string[] = FIELDS[instance.model] ?? [];
  const items = itemsOf(instance);
  const rows: Rows = [
    ['jobs' in instance ? 'job' : 'batch', ...machineHeadings(instance), ...fields],
    ...items.map((item) => [
      nameCell(item.name, (label) => isJobLabel(label) || /^\d+$/.test(label)),
      ...('times' in item ? (item.times as number[]) : []),
      ...fields.map((field) => (item as unknown as Record<string, number | undefined>)[field]),
    ]),
  ];
  const hasNames = instance.machines || items.some(({ name }) => name !== undefined);
  return hasNames ? rows : rows.map((row) => row.slice(1));
}

/** The batch column groups the rows, so it can hold the names only if they all differ. */
function rowForEachJob({ batches }: BatchForgetting): Rows {
  const names = new Set(batches.map(({ name }) => looseForm(nameCell(name))));
  const isNamed = names.size === batches.length && !names.has('');
  const needsNameColumn = !isNamed && batches.some(({ name }) => name !== undefined);
  return [
    ['batch', ...(needsNameColumn ? ['batchName'] : []), 'time', 'learningIndex', 'batchLearningIndex'],
    ...batches.flatMap(({ name, times, learningIndex, batchLearningIndex }, at) => {
      const labels = isNamed ? [nameCell(name)] : [at + 1, ...(needsNameColumn ? [nameCell(name)] : [])];
      return times.map((time) => [...labels, time, learningIndex, batchLearningIndex]);
    }),
  ];
}

export function tableOf(instance: Instance): Rows {
  const rows = instance.model === 'batch-forgetting' ? rowForEachJob(instance) : rowForEachItem(instance);
  return settingsOf(instance).concat(rows);
}
