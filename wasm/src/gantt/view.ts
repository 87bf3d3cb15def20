import type { Operation, Result, ScheduledItem, Station } from '../types/result.js';
import type { GanttOptions } from './options.js';
import { textWidth } from './text.js';

const MAX_DEFAULT_ITEM_ROWS = 24;
const WIDEST_TAG = 28;
/** Due dates and normal times may stretch the axis to this many times the length of the schedule. */
const MAX_STRETCH = 2;
const ROUNDING = 1e-12;

/** One schedule of a chart, with what its data call for. Nothing here depends on which model it came from. */
export interface View {
  result: Result;
  /** Those to draw: the result's, or those of a schedule in the making. */
  operations: readonly Operation[];
  isPartial: boolean;
  emphasised: Operation[];
  /** The jobs or batches, in the order of their rows. */
  items: number[];
  stations: Station[];
  has: Record<
    'machineRows' | 'itemRows' | 'setups' | 'blocking' | 'batches' | 'normalTimes' | 'due' | 'release',
    boolean
  >;
  /** The due date, if several items have the same and there is no other. */
  commonDue: number | undefined;
  /** The pieces of preempted jobs after which there is more to do. */
  interrupted: Operation[];
  /** Where the time axis ends. */
  horizon: number;
  item(index: number): ScheduledItem;
  /** What stands for an item where its name has no room: its number, unless all the names are as short. */
  tag(index: number): string;
  isLate(operation: Operation): boolean;
}

function survey(lists: (readonly Operation[])[]) {
  const found = { setups: false, blocking: false, batches: false, normalTimes: false, end: 0, normalEnd: 0 };
  for (const operations of lists) {
    for (const { kind, start, end, job, normalTime, blockedUntil = end } of operations) {
      found.setups ||= kind === 'setup' && end > start;
      found.blocking ||= blockedUntil > end;
      found.batches ||= job !== undefined;
      found.normalTimes ||= normalTime !== undefined;
      found.end = Math.max(found.end, blockedUntil);
      found.normalEnd = Math.max(found.normalEnd, start + (normalTime ?? 0));
    }
  }
  return found;
}

/** Only jobs of one step can be preempted. */
function interruptedPieces(operations: readonly Operation[]): Operation[] {
  const latest = new Map<number, Operation>();
  const pieces: Operation[] = [];
  for (const piece of operations) {
    if (piece.step !== 0 || piece.kind !== 'process' || piece.job !== undefined) continue;
    const other = latest.get(piece.item);
    const isLater = !other || other.start <= piece.start;
    if (other) pieces.push(isLater ? other : piece);
    if (isLater) latest.set(piece.item, piece);
  }
  return pieces;
}

export function viewOf(result: Result, options: GanttOptions): View {
  const { operations = result.operations, emphasis = [] } = options;
  const isPartial = operations !== result.operations;
  const item = (index: number) => result.items[index] as ScheduledItem;
  // Rows hold still while a plan is changed, and a partial schedule does not give the final order away.
  const items = isPartial || result.plan ? result.sequence.toSorted((a, b) => a - b) : result.sequence;
  const { end, normalEnd, ...found } = survey(isPartial ? [result.operations, operations] : [operations]);
  const dues = new Set(items.map((index) => item(index).due));
  const due = [...dues].some((date) => date !== undefined);
  const release = items.some((index) => item(index).release);
  const isShort = result.machines.length === 1 && items.length <= MAX_DEFAULT_ITEM_ROWS;
  const rows = options.rows ?? (isShort && (due || release || found.normalTimes) ? 'both' : 'machines');
  const wanted = items.reduce((latest, index) => {
    const { due = 0, start, normalTime } = item(index);
    return Math.max(latest, due, found.batches && rows !== 'machines' ? start + normalTime : 0);
  }, normalEnd);
  const hasShortNames = items.every((index) => textWidth(item(index).name) <= WIDEST_TAG);
  return {
    result,
    operations,
    isPartial,
    emphasised: emphasis.map((index) => operations[index] as Operation),
    items,
    // A result that an earlier version stored has no stations.
    stations: result.stations ?? result.machines.map((name, machine) => ({ name, machines: [machine] })),
    has: {
      ...found,
      normalTimes: found.normalTimes && options.normalTimes !== false,
      machineRows: rows !== 'jobs',
      itemRows: rows !== 'machines',
      due,
      release,
    },
    commonDue: items.length > 1 && dues.size === 1 ? [...dues][0] : undefined,
    interrupted: interruptedPieces(operations),
    horizon: Math.max(end, options.clock ?? 0, Math.min(wanted, end * MAX_STRETCH)) || 1,
    item,
    tag: (index) => (hasShortNames ? item(index).name : String(index + 1)),
    isLate(operation) {
      const { due, tardiness } = item(operation.item);
      if (due === undefined || operation.kind === 'setup') return false;
      return isPartial
        ? operation.end - due > ROUNDING * operation.end
        : operation.end > due && tardiness !== 0;
    },
  };
}
