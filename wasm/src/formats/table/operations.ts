import { excerpt, refusal, tooMany } from '../refusal.js';
import type { Step } from '../routes.js';
import type { Sketch } from '../sketch.js';
import { isBlank } from './cells.js';
import { type Body, columnsWith } from './jobs.js';
import { isDash } from './values.js';
import { visitReader } from './visits.js';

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

/** The steps by their numbers, if their labels differ in nothing else, and otherwise as they stand. */
function inOrder(steps: Map<string, Step>): Step[] {
  const labels = [...steps.keys()];
  if (labels.every((label, at) => Number(label) > Number(labels[at - 1] ?? -1))) return [...steps.values()];
  const numbered = [...steps].map(([label, step]) => ({
    step,
    number: Number(/(\d+(?:\.\d+)?)\)?$/.exec(label.slice(-20))?.[1]),
  }));
  const isOrdered =
    numbered.every(({ number }) => number >= 0) &&
    new Set(labels.map((label) => label.replace(/[\d.]+/g, ''))).size === 1;
  if (isOrdered) numbered.sort((a, b) => a.number - b.number);
  return numbered.map(({ step }) => step);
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
      for (const options of visitsIn(row)) for (const option of options) step.options.push(option);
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
    return inOrder(steps).filter(({ options }) => options.length > 0);
  };
  return { routeOf, setups };
}
