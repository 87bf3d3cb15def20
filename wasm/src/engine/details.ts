import { itemsOf } from '../instance/items.js';
import type { Instance } from '../types/instance.js';
import type { Operation, Result, ScheduledItem } from '../types/result.js';
import type { NativeSchedule } from './native.js';

const OPERATION_WIDTH = 9;
const ITEM_WIDTH = 10;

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
    const step = cell(at + 7) | 0;
    // Whole literals, because adding properties later is several times slower.
    let operation: Operation;
    if (Number.isNaN(normalTime)) operation = { item, step, machine, kind, start, end };
    else if (Number.isNaN(job)) operation = { item, step, machine, kind, start, end, normalTime };
    else operation = { item, step, machine, kind, start, end, job: job | 0, normalTime };
    if (!Number.isNaN(cell(at + 8))) operation.blockedUntil = cell(at + 8);
    operations[row] = operation;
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
      flowTime: cell(7),
      tardiness: cell(9),
    };
    if (cell(6) > 0) row.release = cell(6);
    if (!Number.isNaN(cell(5))) Object.assign(row, { due: cell(5), lateness: cell(8) });
    return row;
  });
}

/** The fields that take time in proportion to the number of operations. */
export type Details = Pick<Result, 'operations' | 'items' | 'measures' | 'criticalPath' | 'makespanParts'>;

export function detailsOf(instance: Instance, sequence: number[], schedule: NativeSchedule): Details {
  const { measures, criticalPath, makespanParts } = schedule;
  return {
    operations: operationsIn(schedule.operations),
    items: itemsIn(schedule.items, instance, sequence),
    measures,
    ...(criticalPath.length > 0 && { criticalPath }),
    ...(makespanParts && { makespanParts }),
  };
}
