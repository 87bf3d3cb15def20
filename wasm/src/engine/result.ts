import { itemsOf, machineCountOf } from '../instance/items.js';
import type { Instance } from '../types/instance.js';
import type { Operation, Progress, Result, ScheduledItem } from '../types/result.js';
import type { NativeSchedule, Outcome } from './native.js';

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
    if (Number.isNaN(normalTime)) operations[row] = { item, machine, kind, start, end };
    else if (Number.isNaN(job)) operations[row] = { item, machine, kind, start, end, normalTime };
    else operations[row] = { item, machine, kind, start, end, job: job | 0, normalTime };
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
    };
    if (!Number.isNaN(cell(5))) row.due = cell(5);
    return row;
  });
}

export function resultOf(instance: Instance, schedule: NativeSchedule, outcome: Outcome): Result {
  const { objective, criticalPath, makespanParts } = schedule;
  const { solver, stopReason, proof, sequence, seconds, nodes, iterations, trace, failure } = outcome;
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
    operations: operationsIn(schedule.operations),
    items: itemsIn(schedule.items, instance, sequence),
    machines: Array.from(
      { length: machineCountOf(instance) },
      (_, at) => instance.machines?.[at] || `M${at + 1}`,
    ),
    stats: { seconds, nodes, iterations },
    ...(makespanParts && { criticalPath, makespanParts }),
    ...(trace && { trace }),
    ...(failure && { failure }),
  };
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
