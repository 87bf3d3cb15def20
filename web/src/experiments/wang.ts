import { phrases } from '../text/phrases.js';
import { figure, runsOf, wasCutShort } from './columns.js';
import type { Case, Column, Experiment } from './experiment.js';

const SIZES = [10, 30, 70, 100];
const INDICES = [-0.2, -0.4, -0.6];

/**
 * Wang, Bai, Wang and Yin, Tables 1 and 2, by size and then by index. Each pair is a mean and a maximum: the
 * heuristic's error in percent, its seconds, and the seconds and nodes of the branch and bound.
 */
const PRINTED = [
  [18.64, 34.27, 0.0081, 0.0106, 0.0298, 0.0432, 367, 459],
  [12.77, 29.66, 0.0072, 0.008, 0.022, 0.0318, 283, 406],
  [18.93, 38.14, 0.0071, 0.0078, 0.0278, 0.0356, 366, 450],
  [17.31, 29.04, 0.1004, 0.2899, 1.9524, 1.98, 12269, 13050],
  [17.3, 41.17, 0.08, 0.0827, 1.9706, 2.0417, 13007, 13874],
  [18.1, 26, 0.0817, 0.0903, 1.9952, 2.0954, 13050, 13906],
  [18.85, 26.84, 0.6122, 0.6835, 85.2799, 85.759, 105291, 169120],
  [17.89, 28.52, 0.6146, 0.6287, 84.992, 85.2436, 98762, 138060],
  [15.87, 31.11, 0.6008, 0.6099, 85.0497, 85.2733, 110565, 157511],
  [17.58, 26.46, 1.4419, 1.7457, 451.1879, 458.2295, 418621, 495100],
  [20.82, 27.97, 1.4196, 1.4376, 449.5231, 452.3626, 390785, 445087],
  [19.23, 24.31, 1.4049, 1.4307, 447.6379, 453.775, 400865, 485612],
];

const HEURISTIC = 'wang-heuristic';
const TREE = 'wang-branch-and-bound';

const casesUpTo = (largest: number) =>
  SIZES.filter((size) => size <= largest).flatMap((size) =>
    INDICES.map((learningIndex) => ({ size, learningIndex })),
  );

function meanAndWorst(solver: string, measure: 'Gap' | 'Seconds' | 'Nodes', column: number): Column[] {
  const rowOf = ({ size, learningIndex }: Case) =>
    PRINTED[3 * SIZES.indexOf(size) + INDICES.indexOf(Number(learningIndex))];
  return [
    {
      label: phrases.experiments.mean,
      ...figure(solver, `mean${measure}`),
      printed: (which) => rowOf(which)?.[column],
    },
    {
      label: phrases.experiments.worst,
      ...figure(solver, `max${measure}`),
      printed: (which) => rowOf(which)?.[column + 1],
    },
  ];
}

const words = phrases.studies.wang;

const cutShort: Column = {
  label: words.cutShort,
  ours(rows) {
    const runs = runsOf(TREE, rows);
    return runs && { value: runs.filter(wasCutShort).length };
  },
  isAside: true,
};

export const WANG: Experiment[] = [
  {
    id: 'wang-table-1',
    ...phrases.studies['wang-table-1'],
    spec: {
      model: 'learning-flow-shop',
      solvers: [HEURISTIC],
      sizes: casesUpTo(30),
      samples: 5,
      timeLimit: 3,
    },
    full: { sizes: casesUpTo(100), samples: 10, timeLimit: 60 },
    panels: () => [
      {
        title: words.error,
        note: words.worstRange,
        columns: meanAndWorst(HEURISTIC, 'Gap', 0),
        hasGaps: true,
        plot: 'linear',
      },
    ],
  },
  {
    id: 'wang-table-2',
    ...phrases.studies['wang-table-2'],
    spec: {
      model: 'learning-flow-shop',
      solvers: [HEURISTIC, TREE],
      sizes: casesUpTo(30),
      samples: 3,
      timeLimit: 3,
      reference: null,
    },
    full: { sizes: casesUpTo(100), samples: 10, timeLimit: 60 },
    panels: () => [
      {
        title: words.nodes,
        note: words.worstRange,
        columns: [...meanAndWorst(TREE, 'Nodes', 6), cutShort],
        plot: 'log',
      },
      {
        title: words.treeSeconds,
        note: words.worstRange,
        columns: [...meanAndWorst(TREE, 'Seconds', 4), cutShort],
      },
      {
        title: words.heuristicSeconds,
        note: words.worstRange,
        columns: meanAndWorst(HEURISTIC, 'Seconds', 2),
      },
    ],
  },
];
