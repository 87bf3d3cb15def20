import { itemsOf, machineCountOf } from '../instance/items.js';
import type { Instance } from '../types/instance.js';
import type { Operation, Progress, Result, ScheduledItem } from '../types/result.js';
import type { NativeSchedule, Outcome } from './native.js';
import { namedTrace } from './trace.js';

const OPERATION_WIDTH = 7;
const ITEM_WIDTH = 6;

function operationsIn(table: Float64Array): Operation[] {
  const cell = (at: number) => table[at] as number;
  const operations = new Array<Operation>(table.length / OPERATION_WIDTH);
  for (let row = 0, at = 0; at < table.length; row++, at += OPERATION_WIDTH) {
    const item = cell(at) | 0;
    const machine = cell(at + 1) | 0;
    const kind = cell(at + 2) ? 'setup' : 'process';
    const start = cell(at + 3);
    const end = cell(at + 4);
    const job = cell(at + 5);
    const normalTime = cell(at + 6);
    // Whole literals, because adding properties later is several times slower.
    if (Number.isNaN(normalTime)) operations[row] = { item, step: machine, machine, kind, start, end };
    else if (Number.isNaN(job))
      operations[row] = { item, step: machine, machine, kind, start, end, normalTime };
    else operations[row] = { item, step: machine, machine, kind, start, end, job: job | 0, normalTime };
  }
  return operations;
}

function itemsIn(table: Float64Array, instance: Instance, sequence: number[]): ScheduledItem[] {
  const positions = new Int32Array(sequence.length);
  for (const [position, item] of sequence.entries()) positions[item] = position;
  return itemsOf(instance).map(({ name }, item) => {
    const cell = (column: number) => table[item * ITEM_WIDTH + column] as number;
    const row: ScheduledItem = {
      name: name || String(item + 1),
      position: positions[item] as number,
      start: cell(0),
      completion: cell(1),
      normalTime: cell(2),
      actualTime: cell(3),
      cost: cell(4),
      flowTime: cell(1),
      tardiness: Math.max(0, cell(1) - cell(5)) || 0,
    };
    if (!Number.isNaN(cell(5))) row.due = cell(5);
    return row;
  });
}

/** The fields that take time in proportion to the number of operations. */
type Details = Pick<Result, 'operations' | 'items' | 'criticalPath' | 'makespanParts'>;

export function detailsOf(instance: Instance, sequence: number[], schedule: NativeSchedule): Details {
  const { criticalPath, makespanParts } = schedule;
  return {
    operations: operationsIn(schedule.operations),
    items: itemsIn(schedule.items, instance, sequence),
    ...(makespanParts && { criticalPath, makespanParts }),
  };
}

export function summaryOf(instance: Instance, outcome: Outcome): Omit<Result, keyof Details> {
  const { solver, stopReason, objective, proof, sequence, seconds, nodes, iterations, trace, failure } =
    outcome;
  const station = (at: number) => instance.machines?.[at] || `M${at + 1}`;
  const machines = Array.from({ length: machineCountOf(instance) }, (_, at) => station(at));
  const item = (at: number) => itemsOf(instance)[at]?.name || String(at + 1);
  const machine = (at: number) => machines[at] ?? '';
  return {
    model: instance.model,
    ...(instance.name !== undefined && { name: instance.name }),
    solver,
    status: proof ? 'optimal' : 'feasible',
    stopReason,
    objective,
    lowerBound: proof ? objective : outcome.lowerBound,
    proof,
    sequence,
    machines,
    stats: { seconds, nodes, iterations },
    ...(trace && { trace: namedTrace(trace, { item, machine, station }) }),
    ...(failure && { failure }),
  } as Omit<Result, keyof Details>;
}

/** Adds details that are worked out when one of them is first read, and are ordinary properties from then on. */
export function withDeferredDetails(summary: Omit<Result, keyof Details>, compute: () => Details): Result {
  const names: (keyof Details)[] = ['operations', 'items'];
  if (summary.model === 'flow-shop') names.push('criticalPath', 'makespanParts');
  let details: Details | undefined;
  for (const name of names) {
    // Reflect does not throw on a result that has been frozen.
    const set = (value: unknown) => Reflect.defineProperty(summary, name, { value, writable: true });
    const get = () => {
      details ??= compute();
      set(details[name]);
      return details[name];
    };
    Object.defineProperty(summary, name, { get, set, enumerable: true, configurable: true });
  }
  return summary as Result;
}

/** What a listener gets: its own copy, without the fields that are not public. */
export function progressOf({
  objective,
  lowerBound,
  sequence,
  seconds,
  nodes,
  iterations,
}: Progress): Progress {
  return { objective, lowerBound, sequence: [...sequence], seconds, nodes, iterations };
}
