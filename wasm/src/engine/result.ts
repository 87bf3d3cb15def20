import { itemsOf, takesPlan } from '../instance/items.js';
import type { MeasureInfo, ModelShape } from '../types/catalog.js';
import type { ObjectiveId, Progress, Result } from '../types/result.js';
import type { Text } from '../types/text.js';
import type { Details } from './details.js';
import type { NativeOrder, Outcome, Report } from './native.js';
import { planIn } from './orders.js';
import type { Prepared } from './prepare.js';
import { stationsOf } from './stations.js';
import { namedTrace } from './trace.js';

/** Building more than this would hold a result up past its time limit, or after an abort. */
export const MOST_EAGER_OPERATIONS = 50_000;

/** Adds properties that are worked out when one of them is first read, and are ordinary ones from then on. */
export function withDeferred<T extends object, D extends object>(
  object: T,
  names: (keyof D)[],
  compute: () => D,
): T & D {
  let values: D | undefined;
  for (const name of names) {
    // Reflect does not throw on an object that has been frozen.
    const set = (value: unknown) => Reflect.defineProperty(object, name, { value, writable: true });
    const get = () => {
      values ??= compute();
      set(values[name]);
      return values[name];
    };
    Object.defineProperty(object, name, { get, set, enumerable: true, configurable: true });
  }
  return object as T & D;
}

/** The details that a model's results can have. */
export function detailNames({ groups, schedule, stations }: ModelShape): (keyof Details)[] {
  const names: (keyof Details)[] = ['operations', 'items', 'measures'];
  if (!groups.includes('shop')) return names;
  const isLine = schedule === 'sequence' && stations === 'times';
  return isLine ? [...names, 'criticalPath', 'makespanParts'] : [...names, 'criticalPath'];
}

function withPlan<T extends object>(object: T, { plan }: NativeOrder, { instance }: Prepared): T {
  if (!takesPlan(instance)) return object;
  const compute = () => ({ plan: planIn(plan) });
  return plan.length > 3 * MOST_EAGER_OPERATIONS
    ? withDeferred(object, ['plan'], compute)
    : Object.assign(object, compute());
}

export function summaryOf(
  prepared: Prepared,
  outcome: Outcome,
  solverName?: Text,
): Omit<Result, keyof Details> {
  const { instance, model, packed } = prepared;
  const { solver, stopReason, objective, proof, sequence, seconds, nodes, iterations, trace, failure } =
    outcome;
  const { machines, stations } = stationsOf(prepared);
  const goal = model.objectives[packed.parameters.objective ?? 0] as MeasureInfo;
  const names = {
    item: (at: number) => itemsOf(instance)[at]?.name || String(at + 1),
    machine: (at: number) => machines[at] ?? '',
    station: (at: number) => stations[at]?.name ?? '',
  };
  const summary: Omit<Result, keyof Details> = {
    model: instance.model,
    ...(instance.name !== undefined && { name: instance.name }),
    solver,
    ...(solverName && { solverName: { ...solverName } }),
    status: proof ? 'optimal' : 'feasible',
    stopReason,
    objective,
    objectiveId: goal.id as ObjectiveId,
    objectiveName: { ...goal.name },
    lowerBound: proof ? objective : outcome.lowerBound,
    proof,
    sequence,
    machines,
    stations,
    stats: { seconds, nodes, iterations },
    ...(trace && { trace: namedTrace(trace, names) }),
    ...(failure && { failure }),
  };
  return withPlan(summary, outcome, prepared);
}

/** What a listener gets: its own copy, without the fields that are not public. */
export function progressOf(report: Report, prepared: Prepared): Progress {
  const { objective, lowerBound, sequence, seconds, nodes, iterations, explored } = report;
  return withPlan(
    {
      objective,
      lowerBound,
      sequence: [...sequence],
      seconds,
      nodes,
      iterations,
      ...(typeof explored === 'number' && { explored }),
    },
    report,
    prepared,
  );
}
