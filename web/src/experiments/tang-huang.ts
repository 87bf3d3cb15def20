import type { ExperimentRow, Interval } from 'schedlab';
import { phrases, verbatim } from '../text/phrases.js';
import { qualityPanels, rateOf } from './columns.js';
import type { Case, Column, Experiment } from './experiment.js';

// Printed values: Tang and Huang (2013), Tables 1 and 2.

/** For 3 to 8 machines: the four counts, the optimal rate and the mean deviation. */
const TABLE_1: Record<number, number[][]> = {
  3: [
    [19, 0, 1, 0, 95, 0.33],
    [18, 2, 0, 0, 90, 0.29],
    [17, 1, 1, 1, 85, 1.25],
    [16, 3, 1, 0, 80, 1.19],
    [14, 5, 1, 0, 70, 0.99],
    [14, 4, 2, 0, 70, 1.15],
  ],
  5: [
    [17, 0, 2, 1, 85, 1.1],
    [13, 3, 3, 1, 65, 2.53],
    [10, 7, 2, 1, 50, 2.15],
    [9, 5, 3, 3, 45, 3.7],
    [7, 6, 5, 2, 35, 4.55],
    [7, 8, 4, 1, 35, 3.14],
  ],
  7: [
    [14, 4, 2, 0, 70, 1.37],
    [9, 4, 5, 2, 45, 3.99],
    [5, 8, 6, 1, 25, 3.71],
    [3, 6, 8, 3, 15, 5.41],
    [3, 6, 6, 5, 15, 6.66],
    [1, 7, 9, 3, 5, 7.23],
  ],
};

const inTable1 = (column: number) => (which: Case) =>
  TABLE_1[which.size]?.[Number(which.machines) - 3]?.[column];

function bin(label: string, above: number, upTo: number, column: number): Column {
  function ours([row]: ExperimentRow[]) {
    const inside = row?.runs.map(({ gap }) => gap !== null && gap > above && gap <= upTo) ?? [];
    const interval = rateOf(inside)?.interval?.map((rate) => (rate * inside.length) / 100) as Interval;
    return row && { value: inside.filter(Boolean).length, interval };
  }
  return { label: verbatim(label), ours, printed: inTable1(column), digits: 0 };
}

const TABLE_2_CASES = [
  { size: 3, machines: 3 },
  { size: 3, machines: 4 },
  { size: 5, machines: 4 },
  { size: 4, machines: 3 },
  { size: 4, machines: 5 },
  { size: 5, machines: 6 },
  { size: 6, machines: 6 },
];

/** For each case: the optimal rates, then the mean deviations. */
const TABLE_2 = {
  palmer: [
    [74.5, 66.5, 33, 53, 42.5, 23, 16],
    [2.13, 2.11, 4.28, 3.66, 3.37, 4.52, 6.28],
  ],
  cds: [
    [93.5, 91.5, 59.5, 77, 75, 62, 39.5],
    [0.44, 0.41, 1.66, 1.6, 0.98, 1.42, 2.22],
  ],
  ra: [
    [81.5, 76, 38.5, 66, 42, 28, 16.2],
    [1.62, 1.52, 3.91, 2.24, 3.75, 4.04, 5.97],
  ],
  gupta: [
    [88.5, 70, 43.5, 68, 44, 24.5, 10],
    [0.85, 20.8, 4.08, 2.98, 4.34, 6.02, 7.3],
  ],
  neh: [
    [99, 97, 84.5, 92, 88.5, 77.5, 67.5],
    [0.03, 0.13, 0.45, 0.32, 0.39, 0.64, 0.93],
  ],
  'tang-huang': [
    [90, 83, 47, 73, 49, 31, 18.5],
    [0.73, 1, 2.8, 2.16, 2.94, 4.4, 5.37],
  ],
};

function inTable2(solver: number, measure: number) {
  return ({ size, machines }: Case) => {
    const at = TABLE_2_CASES.findIndex((known) => known.size === size && known.machines === machines);
    return Object.values(TABLE_2)[solver]?.[measure]?.[at];
  };
}

const common = { model: 'flow-shop', timeLimit: 10, reference: 'enumerate' } as const;

const words = phrases.studies.tang;

/** The paper says that it drew times from 0, but its mean gaps are closer to those of times from 1. */
const timesFor = (id: string) => ({
  label: words.times,
  variants: [
    { id, label: words.fromZero, spec: {} },
    { id: `${id}-from-1`, label: words.fromOne, spec: { parameters: { minTime: 1 } } },
  ],
});

export const TANG_HUANG: Experiment[] = [
  {
    id: 'tang-table-1',
    ...phrases.studies['tang-table-1'],
    choice: timesFor('tang-table-1'),
    spec: {
      ...common,
      solvers: ['tang-huang'],
      sizes: [3, 5, 7].flatMap((size) => [3, 4, 5, 6, 7, 8].map((machines) => ({ size, machines }))),
      samples: 20,
    },
    across: 'machines',
    panels: () => [
      {
        title: words.bins,
        hasGaps: true,
        columns: [
          bin('E = 0', -1, 0, 0),
          bin('0 < E ≤ 5%', 0, 5, 1),
          bin('5 < E ≤ 10%', 5, 10, 2),
          bin('E > 10%', 10, Number.POSITIVE_INFINITY, 3),
        ],
      },
      ...qualityPanels('flow-shop', ['tang-huang']).map((panel, measure) => ({
        ...panel,
        columns: panel.columns.map((column) => ({ ...column, printed: inTable1(4 + measure) })),
      })),
    ],
  },
  {
    id: 'tang-table-2',
    ...phrases.studies['tang-table-2'],
    choice: timesFor('tang-table-2'),
    spec: { ...common, solvers: Object.keys(TABLE_2), sizes: TABLE_2_CASES, samples: 200 },
    panels: () =>
      qualityPanels('flow-shop', Object.keys(TABLE_2)).map((panel, measure) => ({
        ...panel,
        plot: 'dots',
        columns: panel.columns.map((column, solver) => ({ ...column, printed: inTable2(solver, measure) })),
      })),
  },
];
