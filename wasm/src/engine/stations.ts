import type { Result, Station } from '../types/result.js';
import type { Prepared } from './prepare.js';

/** The stations, and the names of their machines: Mill 1 and Mill 2, or M3.1 and M3.2. */
export function stationsOf({
  instance,
  packed,
  stationCount,
}: Prepared): Pick<Result, 'machines' | 'stations'> {
  const machines: string[] = [];
  const stations = Array.from({ length: stationCount }, (_, at): Station => {
    const name = instance.machines?.[at] || `M${at + 1}`;
    const copies = packed.lists.copies?.[at] ?? 1;
    const available = packed.lists.available?.[at];
    const nameOf = (copy: number) =>
      copies === 1 ? name : `${name}${/\d$/.test(name) ? '.' : ' '}${copy + 1}`;
    const indices = Array.from({ length: copies }, (_, copy) => machines.push(nameOf(copy)) - 1);
    return { name, machines: indices, ...(available ? { available } : {}) };
  });
  return { machines, stations };
}
