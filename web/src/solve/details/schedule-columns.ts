import type { Result, ScheduledItem, Text } from 'schedlab';
import { phrases } from '../../text/phrases.js';

export interface ScheduleColumn {
  label: Text;
  value(item: ScheduledItem): number;
}

/** The figures that matter for the result's model, for the table on the page and in CSV. */
export function scheduleColumns({ model, items }: Result): ScheduleColumn[] {
  const columns: ScheduleColumn[] = [
    { label: phrases.chart.start, value: (item) => item.start },
    { label: phrases.details.completion, value: (item) => item.completion },
  ];
  if (model === 'flow-shop') {
    return [
      ...columns,
      { label: phrases.details.work, value: (item) => item.actualTime },
      {
        label: phrases.details.waiting,
        value: (item) => Math.max(0, item.completion - item.start - item.actualTime),
      },
    ];
  }
  columns.push(
    { label: phrases.chart.normalTime, value: (item) => item.normalTime },
    { label: phrases.details.actualTime, value: (item) => item.actualTime },
  );
  if (items[0]?.due !== undefined) {
    columns.push(
      { label: phrases.chart.due, value: (item) => item.due ?? 0 },
      { label: phrases.details.lateness, value: (item) => item.completion - (item.due ?? 0) },
    );
  }
  return [...columns, { label: phrases.details.cost, value: (item) => item.cost }];
}
