import type { Place } from '../../errors.js';
import { excerpt, question, refusal } from '../refusal.js';
import type { Option } from '../routes.js';
import { withMachinesFirst } from '../routes.js';
import { checkSaved } from './amounts.js';
import { type Cell, isBlank } from './cells.js';
import { type Body, columnsWith } from './jobs.js';
import { listIn, pairIn, routeIn } from './route-cells.js';
import { isStepHeading, orderIn } from './route-roles.js';
import { isDash, isNumeric } from './values.js';
import { CURRENT } from './vocabulary.js';

function stepsIn(cell: Cell) {
  const pair = pairIn(cell);
  return pair ? [[pair]] : routeIn(cell);
}

/** In `8 (2)` under M1, the 2 may be the machine's place in the route, or the machine of the first step. */
function areMachineColumns(headings: string[], attempt: Body['attempt']): boolean {
  const { timesBy } = attempt.options;
  if (!timesBy && headings.every((heading) => CURRENT.isMachineLabel(heading) && !isStepHeading(heading)))
    throw question((w) => w.whichTimes, { path: 'timesBy' }, [{ timesBy: 'machine' }, { timesBy: 'step' }]);
  if (timesBy) attempt.note((w) => (timesBy === 'step' ? w.timesByStep : w.timesByMachine));
  return timesBy === 'machine';
}

/** What a row says of machines and times: in order, each with the alternatives that its cell marks as such. */
export function visitReader(body: Body, isOneStep: boolean): (row: number) => Option[][] {
  const { grid, columns, units, amounts, isOwn, attempt } = body;
  const [machines = [], times = [], routes = []] = (['machine', 'time', 'route'] as const).map((role) =>
    columnsWith(body, role),
  );
  const option = (
    machine: Cell,
    cell: Cell,
    row: number,
    column: number,
    machineColumn = column,
  ): Option[] => {
    const time = amounts.visit(cell, () => grid.placeOf(row, column), units[column]);
    const placeOf = (key: string): Place => grid.placeOf(row, key === 'machine' ? machineColumn : column);
    return time === null ? [] : [{ machine, time, placeOf }];
  };
  const headingsOf = (list: number[]) => list.map((column) => columns[column]?.heading ?? '');
  if (routes.length > 0) {
    const sample = routes.flatMap(
      (column) => columns[column]?.sample.map((cell) => stepsIn(cell) ?? []) ?? [],
    );
    const isTimeFirst = withMachinesFirst(sample, attempt) !== sample;
    const areNumbers = sample.every((steps) => steps.length < 2 && steps.flat(2).every(isNumeric));
    const isByMachine = areNumbers && routes.length > 1 && areMachineColumns(headingsOf(routes), attempt);
    return (row) => {
      const steps = routes.flatMap((column) => {
        const cell = grid.at(row, column);
        const found = isBlank(cell) || isDash(cell) ? [] : stepsIn(cell);
        if (!found) throw refusal((w) => w.notARoute(excerpt(cell)), grid.placeOf(row, column));
        return found.map((visits) => ({
          column,
          visits: visits.map((visit) => (isTimeFirst ? visit.toReversed() : visit)),
        }));
      });
      if (isByMachine) steps.sort((a, b) => Number(a.visits[0]?.[0]) - Number(b.visits[0]?.[0]));
      return steps.map(({ column, visits }) =>
        visits.flatMap(([machine = '', time = '']) =>
          option(isByMachine ? grid.at(0, column) : machine, time, row, column),
        ),
      );
    };
  }
  if (machines.length === 1 && times.length > 1) {
    const [orders = 0, headings] = [machines[0], headingsOf(times)];
    const isByStep =
      (attempt.options.timesBy ?? (headings.every(isStepHeading) ? 'step' : 'machine')) === 'step';
    attempt.note((w) => (isByStep ? w.timesByStep : w.timesByMachine));
    return (row) => {
      const cell = grid.at(row, orders);
      const named = orderIn(cell, headings);
      const labels =
        isByStep && headings.every(isStepHeading) ? listIn(cell) : named?.map((at) => headings[at] as string);
      if (!labels) throw refusal((w) => w.notAnOrder(excerpt(cell)), grid.placeOf(row, orders));
      const used = labels.map((_, step) => times[isByStep ? step : (named?.[step] ?? -1)]);
      const given = times.filter((column) => /[1-9]/.test(String(grid.at(row, column))));
      if (used.includes(undefined) || given.some((column) => !used.includes(column))) {
        const shown = excerpt(given.map((column) => grid.at(row, column)).join(', '));
        throw refusal(
          (w) => w.unevenLists(excerpt(cell), labels.length, shown, given.length),
          grid.placeOf(row, orders),
        );
      }
      return (used as number[]).map((column, step) =>
        option(labels[step] as string, grid.at(row, column), row, column, orders),
      );
    };
  }
  if (machines.length === 0) {
    return (row) => {
      const options = times.flatMap((column, at) =>
        option(columns[column]?.heading || at + 1, grid.at(row, column), row, column),
      );
      // Every schedule would choose the machine that takes no time.
      const free = options.length > 1 ? options.find(({ time }) => time === 0) : undefined;
      if (free)
        throw question((w) => w.freeOption, { ...free.placeOf('time'), path: 'zero' }, [{ zero: 'skip' }]);
      return [options];
    };
  }
  const pairAt = (row: number, machineColumn: number, at: number): Option[][] => {
    const column = times[at] as number;
    const [machine, time] = [grid.at(row, machineColumn), grid.at(row, column)];
    checkSaved(machine, () => grid.placeOf(row, machineColumn));
    if (isBlank(machine) || isDash(machine)) {
      if (machines.length > 1 && (isBlank(time) || isDash(time))) return [];
      throw refusal((w) => w.noMachine, grid.placeOf(row, machineColumn));
    }
    const isSingle = isOwn || typeof machine === 'number' || !/[-\s,;/|>→、[，]/.test(machine);
    if (isSingle) return [option(machine, time, row, column, machineColumn)];
    const labels = listIn(machine);
    const amountsOf = labels.length > 1 || !isNumeric(time) ? listIn(time) : [time];
    if (amountsOf.length !== labels.length && isNumeric(time)) {
      return [labels.flatMap((label) => option(label, time, row, column, machineColumn))];
    }
    if (amountsOf.length !== labels.length) {
      throw refusal(
        (w) => w.unevenLists(excerpt(machine), labels.length, excerpt(time), amountsOf.length),
        grid.placeOf(row, column),
      );
    }
    const options = labels.map((label, entry) =>
      option(label, amountsOf[entry] as Cell, row, column, machineColumn),
    );
    return isOneStep || /^[^,;>]*\//.test(machine) ? [options.flat()] : options;
  };
  return machines.length === 1
    ? (row) => pairAt(row, machines[0] as number, 0)
    : (row) => machines.flatMap((column, at) => pairAt(row, column, at));
}
