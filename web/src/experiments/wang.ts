import type { ExperimentRow } from 'schedlab';
import { phrases } from '../text/phrases.js';
import { type Case, type Column, type Experiment, figure } from './experiment.js';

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

const stoppedRuns = (solver: string, rows: ExperimentRow[]) =>
  rows.find((row) => row.solver === solver)?.runs.filter(({ stopReason }) => stopReason !== 'completed')
    .length;

function meanAndWorst(solver: string, measure: 'Gap' | 'Seconds' | 'Nodes', column: number): Column[] {
  const rowOf = ({ size, learningIndex }: Case) =>
    PRINTED[3 * SIZES.indexOf(size) + INDICES.indexOf(Number(learningIndex))];
  const isCutShort = (rows: ExperimentRow[]) => measure !== 'Gap' && Boolean(stoppedRuns(solver, rows));
  return [
    {
      label: phrases.experiments.mean,
      isCutShort,
      ...figure(solver, `mean${measure}`),
      printed: (which) => rowOf(which)?.[column],
    },
    {
      label: phrases.experiments.worst,
      isCutShort,
      ...figure(solver, `max${measure}`),
      printed: (which) => rowOf(which)?.[column + 1],
    },
  ];
}

const cutShort: Column = {
  label: { en: 'Runs cut short by the time limit', zh: '因时间上限而中止的次数' },
  ours: (rows) => stoppedRuns(TREE, rows),
  isAside: true,
};

export const WANG: Experiment[] = [
  {
    id: 'wang-table-1',
    title: { en: 'Table 1: the heuristic’s error', zh: '表 1：启发式算法的误差' },
    text: {
      en: 'The paper reports mean errors of 13–21% for its heuristic. We measure it against our own exact method, since the paper’s branch and bound does not finish beyond about 20 jobs.',
      zh: '论文报告其启发式算法的平均误差为 13%–21%。由于论文的分支定界法在工件多于 20 个左右时无法算完，我们以自己的精确算法为基准。',
    },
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
        title: { en: 'Error (%)', zh: '误差（%）' },
        columns: meanAndWorst(HEURISTIC, 'Gap', 0),
        hasGaps: true,
        plot: 'linear',
      },
    ],
  },
  {
    id: 'wang-table-2',
    title: { en: 'Table 2: times and nodes', zh: '表 2：计算时间与节点数' },
    text: {
      en: 'The paper reports 100 jobs solved in about 460 s, with under 500,000 nodes. With its bounds as printed we cannot reproduce that. Where runs are cut short, our times and nodes are only what was spent until then.',
      zh: '论文报告用约 460 秒、不到 50 万个节点求解了 100 个工件。按论文给出的下界，我们无法重现这一结果。运行被中止时，表中的时间和节点数只是到中止为止的用量。',
    },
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
        title: { en: 'Branch and bound: nodes', zh: '分支定界法：节点数' },
        columns: [...meanAndWorst(TREE, 'Nodes', 6), cutShort],
        plot: 'log',
      },
      {
        title: { en: 'Branch and bound: time (s)', zh: '分支定界法：时间（秒）' },
        columns: [...meanAndWorst(TREE, 'Seconds', 4), cutShort],
      },
      {
        title: { en: 'Heuristic: time (s)', zh: '启发式算法：时间（秒）' },
        columns: meanAndWorst(HEURISTIC, 'Seconds', 2),
      },
    ],
  },
];
