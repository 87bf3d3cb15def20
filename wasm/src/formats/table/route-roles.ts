import type { Role } from '../../types/parse.js';
import { excerpt } from '../refusal.js';
import { isPermutation, machineIn } from '../routes.js';
import { type Cell, filled, isBlank } from './cells.js';
import { looseForm } from './names.js';
import type { Column } from './roles.js';
import { listIn } from './route-cells.js';
import { isDash, isNumeric, isText } from './values.js';
import { CURRENT, keyOf, machineNumberOf, wordsOf } from './vocabulary.js';
import type { Meaning } from './words.js';

const hasRepeats = (sample: Cell[]) => new Set(filled(sample).map(String)).size < sample.length;

export function pairKindOf(heading: Cell): 'machine' | 'time' | undefined {
  const meaning = CURRENT.meaningOf(
    wordsOf(heading)
      .filter((word) => !/^(\d+|[a-f]|op|operation|step|alt|alternative|primary)$/.test(word))
      .join(' '),
  );
  const key = keyOf(heading);
  return meaning === 'machine' || /^m\d+$/.test(key)
    ? 'machine'
    : meaning === 'time' || /^[tp]\d+$/.test(key)
      ? 'time'
      : undefined;
}

export const isStepHeading = (heading: Cell) =>
  /^\s*(o|op|operation|step|task|工序)[ _]?\d+\s*$/i.test(String(heading));

/** The job's number in a label such as O21 or O2,1. */
export function jobOfStep(label: Cell): string | undefined {
  const [, parted, joined] = /^o_?[{(]?(?:(\d+)[,_.-] ?\d+|(\d)\d)[})]?$/i.exec(String(label).trim()) ?? [];
  return parted ?? joined;
}

/** The indices among `headings` of the machines that a cell such as `M2-M1`, `2, 1` or `B>A` lists. */
export function orderIn(cell: Cell, headings: string[]): number[] | undefined {
  const names = headings.map((heading) => looseForm(heading.replace(/\(.*\)/, '')));
  const numbers = headings.map(
    (heading, at) => machineNumberOf(heading) ?? (/^\d+$/.test(heading) ? Number(heading) : at + 1),
  );
  const indexOf = (entry: string) =>
    names.includes(looseForm(entry))
      ? names.indexOf(looseForm(entry))
      : numbers.indexOf(machineNumberOf(entry) ?? Number(entry));
  const text = String(cell).slice(0, 2000).trim();
  return [listIn(text), text.split(/\s*[-–—\s]\s*/), /\d/.test(text) ? [] : [...text]]
    .map((entries) => entries.map(indexOf))
    .find((order) => order.length > 0 && !order.includes(-1));
}

/** Whether the column lists each job's machines, beside a column of times for each machine or each step. */
export function isOrderColumn(column: Column | undefined, columns: Column[]): boolean {
  const cells = filled(column?.sample.slice(0, 30) ?? []).filter((cell) => !isDash(cell));
  if (
    !column ||
    columns.length > 100 ||
    cells.every(isNumeric) ||
    /eligible|capable|allowed|可选|可用/i.test(column.heading)
  )
    return false;
  const isSaid = column.meaning !== undefined || column.isGiven;
  if (
    !isSaid &&
    (CURRENT.isMachineLabel(column.heading) || !cells.every((cell) => /[\p{L}>→]/u.test(String(cell))))
  )
    return false;
  const headings = columns
    .filter((other) => other !== column && other.role === 'time')
    .map(({ heading }) => heading);
  const isByStep = column.meaning !== undefined && headings.every(isStepHeading);
  const lengths = cells.map((cell) => (isByStep ? listIn(cell) : orderIn(cell, headings))?.length ?? 0);
  return headings.length > 1 && 2 * lengths.filter((length) => length > 1).length >= cells.length;
}

/** Whether the column changes within the rows of one job. */
const variesIn = (job: Column, { sample }: Column) =>
  sample.some(
    (cell, at) =>
      at > 0 &&
      !isBlank(cell) &&
      cell !== sample[at - 1] &&
      (isBlank(job.sample[at]) || job.sample[at] === job.sample[at - 1]),
  );

/** Whether each operation only names the one before it in its job, as the route does anyway. */
const isChain = (job: Column, step: Column, { sample }: Column) =>
  sample.every((cell, at) =>
    at > 0 && (isBlank(job.sample[at]) || job.sample[at] === job.sample[at - 1])
      ? String(cell).trim() === String(step.sample[at - 1]).trim()
      : /^(|-1?|0|none|null|无)$/i.test(String(cell).trim()),
  );

/** Finds the columns of a table with a row for each operation, or with a job's route in its row. */
export function markRoutes(columns: Column[]): void {
  const open = (...meanings: Meaning[]) =>
    columns.filter(({ meaning, isGiven }) => !isGiven && meaning && meanings.includes(meaning));
  const withRole = (role: Role) => columns.filter((column) => column.role === role);
  const assign = (column: Column | undefined, role: Role) =>
    column && Object.assign(column, { role, doubt: undefined, others: undefined });
  const names = withRole('name').filter(({ meaning }) => meaning !== 'machine' && meaning !== 'step');
  const job =
    names.find(({ heading }) => /job|工件|作业/i.test(heading)) ??
    names.find(({ sample }) => hasRepeats(sample)) ??
    names[0];
  const isUnknown = ({ meaning, isGiven, role }: Column) => !meaning && !isGiven && role !== 'route';
  const ask = (column: Column, ...roles: Role[]) =>
    Object.assign(column, {
      role: roles[0],
      doubt: { say: (w) => w.whichRole(excerpt(column.heading)), roles },
    } as Partial<Column>);
  if (!job) {
    const isNumbered = ({ sample }: Column) => sample.length > 1 && sample.every(jobOfStep);
    assign(open('step').find(isNumbered), 'step');
    return;
  }
  const repeats = hasRepeats(job.sample);
  const lists = repeats ? [] : [...open('machine', 'route', 'step'), ...columns.filter(isUnknown)];
  const order = lists.find(
    (column) => column !== job && column.role !== 'route' && isOrderColumn(column, columns),
  );
  if (order) {
    assign(order, 'machine');
    return;
  }
  const hasTime = columns.some(
    ({ meaning, role, isGiven }) => role === 'time' && (meaning === 'time' || isGiven),
  );
  const machines = open('machine', 'route').filter(({ role }) => role !== 'route');
  const tasks = repeats
    ? open('name').filter(
        (column) =>
          column !== job && /task|order|任务/i.test(column.heading) && !/name/i.test(column.heading),
      )
    : [];
  const steps = [...open('step').filter(({ role }) => role !== 'route'), ...tasks];
  if (withRole('machine').length === 0 && (hasTime || repeats)) {
    const machine = machines.find(({ sample }) => isText(sample)) ?? machines[0];
    const isStepLabel =
      steps.length === 1 && (repeats ? hasTime : steps[0]?.sample.some((cell) => /[,;>]/.test(String(cell))));
    const isOfBatches = job.meaning === 'batch' || withRole('award').length > 0;
    const unknown =
      machine || !repeats || !hasTime || isOfBatches
        ? undefined
        : [...columns.filter(isUnknown), ...open('name')].find(
            (column) =>
              column !== job && !steps.includes(column) && hasRepeats(column.sample) && variesIn(job, column),
          );
    const step = !machine && !unknown && isStepLabel ? steps.pop() : undefined;
    assign(machine ?? step, 'machine');
    if (unknown) ask(unknown, 'machine', 'ignore');
    if (step?.sample.every(jobOfStep)) ask(step, 'machine');
    for (const other of machines) if (other !== machine) assign(other, 'ignore');
  }
  const isLong = withRole('machine').length > 0;
  // Beside a column of machines, numbers under an unknown heading may be anything.
  const unnamed =
    isLong && !hasTime
      ? withRole('time').filter((column) => isUnknown(column) && column.heading && !column.doubt)
      : [];
  if (unnamed.length === 1 && withRole('time').length === 1) ask(unnamed[0] as Column, 'time');
  if (!isLong && !(repeats && steps.length > 0)) return;
  const isCounted = ({ sample }: Column) => filled(sample).every((cell) => /\d\s*$/.test(String(cell)));
  const counted = steps.filter(isCounted);
  const step =
    counted.find(({ heading }) => /seq|step|pos|order|序/i.test(heading)) ?? counted[0] ?? steps[0];
  for (const column of steps)
    assign(column, column === step && withRole('step').length === 0 ? 'step' : 'ignore');
  for (const column of open('name', 'batch'))
    if (column !== job && column.role === 'name')
      assign(column, keyOf(column.heading) === 'jobname' ? 'label' : 'ignore');
  for (const column of repeats ? open('after') : [])
    if (steps.some((other) => isChain(job, other, column))) assign(column, 'ignore');
  for (const column of open('option', 'operationFamily')) assign(column, column.meaning as Role);
}

/** Whether every row of the columns names each machine once. */
export function areRoutes(columns: Column[]): boolean {
  return (columns[0]?.sample ?? []).every((_, row) =>
    isPermutation(columns.map(({ sample }) => machineIn(sample[row]))),
  );
}

/** `Machine 1, Time 1, Machine 2, Time 2`, the other way round, or all the machines apart from all the times. */
export function markPairs(columns: Column[]): void {
  const kindOf = ({ heading }: Column) => pairKindOf(heading);
  const paired = columns.filter((column) => !column.isGiven && kindOf(column) && column !== columns[0]);
  const kinds = paired.map(kindOf);
  const machines = paired.filter((_, at) => kinds[at] === 'machine');
  if (paired.length < 4 || paired.length !== 2 * machines.length) return;
  const isAlternating = kinds.every((kind, at) => kind !== kinds[at + 1]);
  if (!isAlternating && !areRoutes(machines) && !machines.every(({ sample }) => isText(sample))) return;
  for (const [at, column] of paired.entries())
    Object.assign(column, { role: kinds[at], doubt: undefined, others: undefined });
}
