import type { Place } from '../../errors.js';
import { excerpt, refusal } from '../refusal.js';
import type { Option, Step } from '../routes.js';
import { checkSaved } from './amounts.js';
import { type Cell, isBlank } from './cells.js';
import { type Body, columnsWith } from './jobs.js';
import { listIn, routeIn } from './route-cells.js';
import { isDash, isNumeric } from './values.js';

/** What a row says of machines and times: in order, each with the alternatives that its cell marks as such. */
function visitReader(body: Body, isOneStep: boolean): (row: number) => Option[][] {
  const { grid, columns, units, amounts, isOwn } = body;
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
  if (routes.length > 0) {
    return (row) =>
      routes.flatMap((column) => {
        const cell = grid.at(row, column);
        const steps = isBlank(cell) || isDash(cell) ? [] : routeIn(cell);
        if (!steps) throw refusal((w) => w.notARoute(excerpt(cell)), grid.placeOf(row, column));
        return steps.map((visits) => visits.flatMap(([machine, time]) => option(machine, time, row, column)));
      });
  }
  if (machines.length === 0) {
    return (row) => [
      times.flatMap((column, at) =>
        option(columns[column]?.heading || at + 1, grid.at(row, column), row, column),
      ),
    ];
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

/** Reads the route of a job from its rows. Rows with the same step are alternatives. */
export function routeReader(body: Body, hasRowForEachJob: boolean): (rows: number[]) => Step[] {
  const { grid } = body;
  const [[stepColumn] = [], [optionColumn] = [], [familyColumn] = []] = (
    ['step', 'option', 'operationFamily'] as const
  ).map((role) => columnsWith(body, role));
  const visitsIn = visitReader(body, !hasRowForEachJob);
  const cellAt = (row: number, column: number | undefined) =>
    column === undefined ? '' : String(grid.at(row, column)).trim();
  return (rows) => {
    if (stepColumn === undefined || (hasRowForEachJob && !body.isOwn)) {
      return rows
        .flatMap(visitsIn)
        .filter((options) => options.length > 0)
        .map((options) => ({ options }));
    }
    const steps = new Map<string, Step>();
    let label = '';
    for (const row of rows) {
      label = cellAt(row, stepColumn) || label;
      if (!label) throw refusal((w) => w.noLabel, grid.placeOf(row, stepColumn));
      const step = steps.get(label) ?? { options: [] };
      steps.set(label, step);
      for (const option of visitsIn(row).flat()) step.options.push(option);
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
}
