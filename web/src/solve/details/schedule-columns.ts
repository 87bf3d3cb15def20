import type { Result, ScheduledItem, Text } from 'schedlab';
import { messages as chartMessages } from '../../chart/messages.js';
import { messages } from './messages.js';

export interface ScheduleColumn {
  label: Text;
  value(item: ScheduledItem): number;
}

/** The figures that matter for the result's model, for the table on the page and in CSV. */
export function scheduleColumns({ model, items }: Result): ScheduleColumn[] {
  const columns: ScheduleColumn[] = [
    { label: chartMessages.start, value: (item) => item.start },
    { label: messages.completion, value: (item) => item.completion },
  ];
  if (model === 'flow-shop') {
    return [
      ...columns,
      { label: messages.work, value: (item) => item.actualTime },
      {
        label: messages.waiting,
        value: (item) => Math.max(0, item.completion - item.start - item.actualTime),
      },
    ];
  }
  columns.push(
    { label: chartMessages.normalTime, value: (item) => item.normalTime },
    { label: messages.actualTime, value: (item) => item.actualTime },
  );
  if (items[0]?.due !== undefined) {
    columns.push(
      { label: chartMessages.due, value: (item) => item.due ?? 0 },
      { label: messages.lateness, value: (item) => item.completion - (item.due ?? 0) },
    );
  }
  return [...columns, { label: messages.cost, value: (item) => item.cost }];
}
