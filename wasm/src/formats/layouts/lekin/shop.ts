import type { SetupTable } from '../../../types/shop.js';
import type { Attempt } from '../../attempt.js';
import { excerpt, question, refusal, tooMany } from '../../refusal.js';
import { itemOf, type LekinBlock, numberOf } from './blocks.js';

export interface Workcenter {
  name: string;
  /** The names of its machines. */
  machines: string[];
  /** Of each machine. */
  releases: number[];
  status: string;
  setups: [from: string, to: string, time: number][];
}

export function plainWorkcenter(name: string): Workcenter {
  return { name, machines: [name], releases: [0], status: 'A', setups: [] };
}

/** The machines of a station cannot differ here, except for when parallel machines become free. */
export function checkAlike(values: unknown[], { value, line }: LekinBlock, attempt: Attempt): void {
  if (new Set(values).size < 2) return;
  if (!attempt.options.rest)
    throw question((w) => w.unlikeMachines(excerpt(value)), { line, path: 'rest' }, [{ rest: 'ignore' }]);
  attempt.note((w) => w.likeFirstMachine(excerpt(value)));
}

export function workcenterOf(block: LekinBlock, attempt: Attempt): Workcenter {
  const machines = block.machines.length > 0 ? block.machines : [block];
  const itemsOf = (key: string) => machines.map((machine) => itemOf(machine, key) ?? itemOf(block, key));
  const batch = itemsOf('batch').find((item) => item && numberOf(item.value, item.line) !== 1);
  if (batch) throw refusal((w) => w.batchMachine, { line: batch.line });
  const setups = block.items
    .filter(({ key }) => key === 'setup')
    .flatMap(({ value, line }) =>
      (value.match(/\S+/g) ?? []).map((entry): Workcenter['setups'][number] => {
        const [from = '', to = '', time, extra] = entry.toUpperCase().split(';');
        if (time === undefined || extra !== undefined)
          throw refusal((w) => w.lekinLine(excerpt(entry)), { line });
        return [from, to, numberOf(time, line)];
      }),
    );
  const statuses = itemsOf('status').map((item) => item?.value.toUpperCase() || 'A');
  if (setups.length > 0) checkAlike(statuses, block, attempt);
  return {
    name: block.value,
    machines: machines.map(({ value }) => value),
    releases: itemsOf('release').map((item) => (item ? numberOf(item.value, item.line) : 0)),
    status: statuses[0] as string,
    setups,
  };
}

/** A table for each workcenter that has setups, with a row for each of the status letters. */
export function setupTablesOf(workcenters: Workcenter[], letters: string[]): SetupTable[] {
  if (letters.length > 64) throw tooMany(64, 'families');
  return workcenters.flatMap(({ setups, status }, machine) => {
    const times = new Map(setups.map(([from, to, time]) => [`${from};${to}`, time]));
    const rowOf = (from: string) => letters.map((to) => times.get(`${from};${to}`) ?? 0);
    return setups.length > 0 ? [{ machine, times: letters.map(rowOf), first: rowOf(status) }] : [];
  });
}
