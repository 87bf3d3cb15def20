import type { Operation, Result } from 'schedlab';
import { phrases } from '../../text/phrases.js';
import { type Column, filled } from './schedule-columns.js';

/** A line of a machine's dispatch list. */
export interface DispatchLine {
  operation: Operation;
  setupStart?: number;
  /** Where the job goes from here. */
  nextMachine?: number;
}

export interface Dispatch {
  /** For each machine, its work in the order of time. */
  lists: DispatchLine[][];
  columns: Column<DispatchLine>[];
  /** True if some job goes on to another machine. */
  hasRoutes: boolean;
}

export function dispatchOf({ operations, machines, items }: Result): Dispatch {
  const lines = operations
    .flatMap((operation, at): DispatchLine[] => {
      const before = operations[at - 1];
      const setupStart = before?.kind === 'setup' ? before.start : undefined;
      return operation.kind === 'process' ? [{ operation, setupStart }] : [];
    })
    .sort((a, b) => a.operation.start - b.operation.start);
  const lists = machines.map((): DispatchLine[] => []);
  const latest = new Map<number, DispatchLine>();
  for (const line of lines) {
    const { item, machine } = line.operation;
    const previous = latest.get(item);
    if (previous && machines.length > 1) previous.nextMachine = machine;
    latest.set(item, line);
    lists[machine]?.push(line);
  }
  const { chart, details } = phrases;
  const columns: Column<DispatchLine>[] = [
    { label: details.jobInBatch, value: ({ operation: { job } }) => (job === undefined ? job : job + 1) },
    { label: details.setupStart, value: ({ setupStart }) => setupStart },
    { label: chart.start, value: ({ operation }) => operation.start },
    { label: chart.end, value: ({ operation }) => operation.end },
    { label: chart.blockedUntil, value: ({ operation }) => operation.blockedUntil },
    { label: chart.due, value: ({ operation }) => items[operation.item]?.due },
  ];
  return {
    lists,
    columns: filled(columns, lines),
    hasRoutes: lines.some((line) => line.nextMachine !== undefined),
  };
}
