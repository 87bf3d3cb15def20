import type { Instance, Plan } from 'schedlab';
import { predecessorsOf } from '../../state/orders.js';

/** Why an operation waits for another. */
export type Cause = 'machine' | 'route' | 'after';

/** `on` is an index into the list of operations. */
export interface Wait {
  on: number;
  cause: Cause;
}

/** Only in an open shop does the list, and not the instance, say in which order a job makes its visits. */
export const routesAreFree = (instance: Instance) => instance.model === 'open-shop';

/** What each operation waits for, if every machine takes its operations in the order of the list. */
export function waitsOf(instance: Instance, list: Plan): Wait[][] {
  const waits = list.map((): Wait[] => []);
  const lastOn = new Map<number, number>();
  const routes: number[][] = [];
  list.forEach(({ item, machine }, at) => {
    const on = lastOn.get(machine);
    if (on !== undefined) waits[at]?.push({ on, cause: 'machine' });
    lastOn.set(machine, at);
    routes[item] ??= [];
    routes[item].push(at);
  });
  const stepOf = (at: number) => list[at]?.step ?? 0;
  if (!routesAreFree(instance)) for (const route of routes) route.sort((a, b) => stepOf(a) - stepOf(b));
  routes.forEach((route, item) => {
    route.forEach((at, place) => {
      const earlier =
        place > 0 ? [route[place - 1]] : predecessorsOf(instance, item).map((job) => routes[job]?.at(-1));
      for (const on of earlier) waits[at]?.push({ on: on as number, cause: place > 0 ? 'route' : 'after' });
    });
  });
  return waits;
}

/** The indices in an order in which none comes before what it waits for. Those in a deadlock are left out. */
export function workableOrder(waits: Wait[][]): number[] {
  const open = waits.map(({ length }) => length);
  const waiters = waits.map((): number[] => []);
  waits.forEach((own, at) => {
    for (const { on } of own) waiters[on]?.push(at);
  });
  const order = open.flatMap((count, at) => (count === 0 ? [at] : []));
  for (const done of order) {
    for (const at of waiters[done] ?? []) {
      open[at] = (open[at] as number) - 1;
      if (open[at] === 0) order.push(at);
    }
  }
  return order;
}

/** The shortest chain of waits that leads from an operation back to itself. A run of one cause counts as one wait. */
export function circleThrough(waits: Wait[][], start: number): Wait[] {
  const reachedBy = new Map<number, Wait>();
  const queue = [start];
  for (const at of queue) {
    for (const { on, cause } of waits[at] ?? []) {
      if (reachedBy.has(on)) continue;
      reachedBy.set(on, { on: at, cause });
      queue.push(on);
    }
  }
  const circle: Wait[] = [];
  let at = start;
  for (let from = reachedBy.get(at); from; from = at === start ? undefined : reachedBy.get(at)) {
    if (from.cause === 'after' || circle[0]?.cause !== from.cause)
      circle.unshift({ on: at, cause: from.cause });
    at = from.on;
  }
  return circle;
}
