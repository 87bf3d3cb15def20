import type { ExperimentRow } from 'schedlab';
import { phrases } from '../text/phrases.js';
import { type Case, type Column, type Experiment, figure, plain, qualityPanels } from './experiment.js';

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
  const ours = ([row]: ExperimentRow[]) =>
    row?.runs.filter(({ gap }) => gap !== null && gap > above && gap <= upTo).length;
  return { label: plain(label), ours, printed: inTable1(column) };
}

const TABLE_2_CASES = [
  { machines: 3, size: 3 },
  { machines: 4, size: 3 },
  { machines: 4, size: 5 },
  { machines: 3, size: 4 },
  { machines: 5, size: 4 },
  { machines: 6, size: 5 },
  { machines: 6, size: 6 },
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

export const TANG_HUANG: Experiment[] = [
  {
    id: 'tang-table-1',
    title: { en: 'Table 1: the Tang–Huang rule', zh: '表 1：唐–黄算法的偏差' },
    text: {
      en: 'How far the paper’s rule lands from the optimum, with times drawn from 0 to 9. Twenty samples are few, so expect the counts to move with the seed.',
      zh: '加工时间在 0 到 9 之间随机抽取，考察论文的算法与最优值相差多少。20 个样本较少，计数会随随机种子而变化。',
    },
    spec: {
      ...common,
      solvers: ['tang-huang'],
      sizes: [3, 5, 7].flatMap((size) => [3, 4, 5, 6, 7, 8].map((machines) => ({ size, machines }))),
      samples: 20,
    },
    across: 'machines',
    panels: () => [
      {
        title: { en: 'Samples by deviation E from the optimum', zh: '按最优偏差率 E 统计的样本数' },
        hasGaps: true,
        columns: [
          bin('E = 0', -1, 0, 0),
          bin('0 < E ≤ 5%', 0, 5, 1),
          bin('5 < E ≤ 10%', 5, 10, 2),
          bin('E > 10%', 10, Number.POSITIVE_INFINITY, 3),
        ],
      },
      {
        title: { en: 'Optimal rate and mean deviation (%)', zh: '最优率与平均最优偏差率（%）' },
        hasGaps: true,
        plot: 'linear',
        columns: [
          {
            label: phrases.experiments.optimalRate,
            ...figure('tang-huang', 'optimalRate'),
            printed: inTable1(4),
          },
          {
            label: phrases.experiments.meanGap,
            ...figure('tang-huang', 'meanGap'),
            printed: inTable1(5),
            isAside: true,
          },
        ],
      },
    ],
  },
  {
    id: 'tang-table-2',
    title: { en: 'Table 2: six rules compared', zh: '表 2：六种算法的比较' },
    text: {
      en: 'How often each rule finds the optimum of a small flow shop, and how far off it is on average. Our instances are drawn afresh, and chance alone moves a rate by up to about 7 points. Our mean gaps tend to be higher than the printed ones. The printed 20.8 for Gupta is probably a misprint.',
      zh: '在小规模流水车间上，各算法得到最优解的比例和平均偏差率。算例是重新随机生成的，仅随机因素就可能使最优率变动约 7 个百分点。我们的平均偏差率总体上高于论文。论文中 Gupta 算法的 20.8 可能是印刷错误。',
    },
    spec: { ...common, solvers: Object.keys(TABLE_2), sizes: TABLE_2_CASES, samples: 200 },
    across: 'row',
    panels: () =>
      qualityPanels('flow-shop', Object.keys(TABLE_2)).map((panel, measure) => ({
        ...panel,
        columns: panel.columns.map((column, solver) => ({ ...column, printed: inTable2(solver, measure) })),
      })),
  },
];
