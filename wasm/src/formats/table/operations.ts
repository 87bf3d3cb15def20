import type { Place } from '../../errors.js';
import { excerpt, question, refusal, tooMany } from '../refusal.js';
import type { Option, Step } from '../routes.js';
import { withMachinesFirst } from '../routes.js';
import type { Sketch } from '../sketch.js';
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
function visitReader(body: Body, isOneStep: boolean): (row: number) => Option[][] {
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
  return (row) =>
    machines.flatMap((machineColumn, at) => {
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
    });
}

/** A setup for each operation, whatever came before it: operations with equal setups share a family. */
function setupReader(body: Body, column: number | undefined) {
  const { grid, amounts, units, attempt } = body;
  const values = new Set<number>();
  return {
    familyAt(row: number): string | undefined {
      if (column === undefined) return undefined;
      const cell = grid.at(row, column);
      const setup =
        isBlank(cell) || isDash(cell)
          ? 0
          : amounts.duration(cell, () => grid.placeOf(row, column), units[column]);
      if (values.add(setup).size > attempt.limits.families)
        throw tooMany(attempt.limits.families, 'families');
      return String(setup);
    },
    setups(): Sketch['setups'] {
      const first = [...values];
      return column === undefined
        ? undefined
        : [{ times: first.map(() => [...first]), first, labels: first.map(String) }];
    },
  };
}

/** Reads the route of a job from its rows. Rows with the same step are alternatives. */
export function routeReader(body: Body, hasRowForEachJob: boolean) {
  const { grid } = body;
  const [[stepColumn] = [], [optionColumn] = [], [familyColumn] = []] = (
    ['step', 'option', 'operationFamily'] as const
  ).map((role) => columnsWith(body, role));
  const visitsIn = visitReader(body, !hasRowForEachJob);
  const cellAt = (row: number, column: number | undefined) =>
    column === undefined ? '' : String(grid.at(row, column)).trim();
  const [setupColumn] = hasRowForEachJob ? [] : columnsWith(body, 'setup');
  const { familyAt, setups } = setupReader(body, setupColumn);
  const routeOf = (rows: number[]): Step[] => {
    if (stepColumn === undefined || (hasRowForEachJob && !body.isOwn)) {
      return rows.flatMap((row) =>
        visitsIn(row)
          .filter((options) => options.length > 0)
          .map((options) => ({ options, family: familyAt(row) })),
      );
    }
    const steps = new Map<string, Step>();
    let label = '';
    for (const row of rows) {
      label = cellAt(row, stepColumn) || label;
      if (!label) throw refusal((w) => w.noLabel, grid.placeOf(row, stepColumn));
      const step = steps.get(label) ?? { options: [] };
      steps.set(label, step);
      for (const option of visitsIn(row).flat()) step.options.push(option);
      const family = familyAt(row);
      step.family ??= family;
      if (family && family !== step.family) {
        const heading = excerpt(body.columns[setupColumn ?? 0]?.heading);
        throw refusal(
          (w) => w.twoValues(heading, family, step.family ?? ''),
          grid.placeOf(row, setupColumn ?? 0),
        );
      }
      if (cellAt(row, optionColumn)) step.isChoice = true;
      if (cellAt(row, familyColumn)) step.family = cellAt(row, familyColumn);
    }
    const numbered = [...steps].map(([text, step]) => ({
      step,
      number: Number(/(\d+(?:\.\d+)?)\)?$/.exec(text.slice(-20))?.[1]),
    }));
    const isOrdered =
      numbered.every(({ number }) => number >= 0) &&
      new Set([...steps.keys()].map((text) => text.replace(/[\d.]+/g, ''))).size === 1;
    if (isOrdered) numbered.sort((a, b) => a.number - b.number);
    return numbered.map(({ step }) => step).filter(({ options }) => options.length > 0);
  };
  return { routeOf, setups };
}
