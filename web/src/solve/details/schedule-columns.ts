import type { Result, ScheduledItem, Text } from 'schedlab';
import { phrases } from '../../text/phrases.js';

export interface Column<Row> {
  label: Text;
  /** Undefined leaves the cell empty. */
  value(row: Row): number | undefined;
}

export const hasLearning = ({ operations }: Result) =>
  operations.some(({ normalTime }) => normalTime !== undefined);

/** The columns that have something to say in at least one row. */
export function filled<Row>(columns: Column<Row>[], rows: Row[]): Column<Row>[] {
  return columns.filter(({ value }) => rows.some((row) => value(row) !== undefined));
}

/** The figures of each job or batch, for the table on the page and for export. */
export function scheduleColumns(result: Result): Column<ScheduledItem>[] {
  const { chart, details } = phrases;
  const hasReleases = result.items.some(({ release }) => release);
  const times: Column<ScheduledItem>[] = hasLearning(result)
    ? [
        { label: chart.normalTime, value: (item) => item.normalTime },
        { label: details.actualTime, value: (item) => item.actualTime },
      ]
    : [
        { label: details.work, value: (item) => item.actualTime },
        { label: details.waiting, value: (item) => Math.max(0, item.flowTime - item.actualTime) },
      ];
  // The largest of something has no shares worth listing.
  const isSum = result.objectiveId !== 'makespan' && result.objectiveId !== 'max-lateness';
  const columns: Column<ScheduledItem>[] = [
    { label: chart.release, value: (item) => (hasReleases ? (item.release ?? 0) : undefined) },
    { label: chart.start, value: (item) => item.start },
    { label: details.completion, value: (item) => item.completion },
    { label: details.flowTime, value: (item) => item.flowTime },
    { label: chart.due, value: (item) => item.due },
    { label: details.lateness, value: (item) => item.lateness },
    ...times,
    { label: details.cost, value: (item) => (isSum ? item.cost : undefined) },
  ];
  return filled(columns, result.items);
}
