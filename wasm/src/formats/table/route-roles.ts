import type { Role } from '../../types/parse.js';
import { type Cell, filled } from './cells.js';
import type { Column } from './roles.js';
import { isText } from './values.js';
import { CURRENT, keyOf, wordsOf } from './vocabulary.js';
import type { Meaning } from './words.js';

const hasRepeats = (sample: Cell[]) => new Set(filled(sample).map(String)).size < sample.length;

export function pairKindOf(heading: Cell): 'machine' | 'time' | undefined {
  const meaning = CURRENT.meaningOf(
    wordsOf(heading)
      .filter((word) => !/^(\d+|op|operation|step)$/.test(word))
      .join(' '),
  );
  const key = keyOf(heading);
  return meaning === 'machine' || /^m\d+$/.test(key)
    ? 'machine'
    : meaning === 'time' || /^[tp]\d+$/.test(key)
      ? 'time'
      : undefined;
}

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
  if (!job) return;
  const repeats = hasRepeats(job.sample);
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
    assign(machine ?? (isStepLabel ? steps.pop() : undefined), 'machine');
    for (const other of machines) if (other !== machine) assign(other, 'ignore');
  }
  const isLong = withRole('machine').length > 0;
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
  for (const column of open('option', 'operationFamily')) assign(column, column.meaning as Role);
}

/** `Machine 1, Time 1, Machine 2, Time 2`, or the other way round. */
export function markPairs(columns: Column[]): void {
  const kindOf = ({ heading }: Column) => pairKindOf(heading);
  const paired = columns.filter((column) => !column.isGiven && kindOf(column) && column !== columns[0]);
  const kinds = paired.map(kindOf);
  if (paired.length < 4 || paired.length % 2 > 0 || kinds.some((kind, at) => kind === kinds[at + 1])) return;
  for (const [at, column] of paired.entries()) Object.assign(column, { role: kinds[at], doubt: undefined });
}
