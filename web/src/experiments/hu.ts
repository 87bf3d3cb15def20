import type { ExperimentRow } from 'schedlab';
import { solverName } from '../common/models.js';
import { phrases } from '../text/phrases.js';
import { type Experiment, figure, type Panel, plain } from './experiment.js';

const model = 'batch-tardiness';
const SMALL = Array.from({ length: 14 }, (_, at) => 5 + at);
const LARGE = Array.from({ length: 10 }, (_, at) => 100 * (at + 1));
const RULES = ['spt', 'wspt', 'edd', 'wedd'];

/** Hu, Wu, Wu and Yang give these two points of Figure 1 in their text. */
const PRINTED_SECONDS: Record<number, number> = { 13: 35, 17: 3 * 3600 };

const SETTINGS = [1, 50].flatMap((movesPerTemperature) =>
  [1, 0.02].map((finalTemperature) => ({
    solver: 'hu-annealing',
    label: `L = ${movesPerTemperature}, T = ${finalTemperature}`,
    parameters: { movesPerTemperature, finalTemperature },
  })),
);

function settingPanels(): Panel[] {
  const columns = (key: 'meanGap' | 'meanSeconds') =>
    SETTINGS.map(({ label }) => ({ label: plain(label), ...figure(label, key) }));
  return [
    { title: phrases.experiments.meanGap, columns: columns('meanGap'), hasGaps: true, plot: 'linear' },
    { title: phrases.experiments.meanSeconds, columns: columns('meanSeconds'), plot: 'linear' },
  ];
}

/** Of the means, since a rule can reach zero on one instance. */
function gainOver(rule: string, rows: ExperimentRow[]): number | null | undefined {
  const [base, annealed] = [rule, 'hu-annealing'].map((solver) => figure(solver, 'meanObjective').ours(rows));
  if (base === undefined) return undefined;
  return base ? 100 * (1 - Number(annealed) / base) : null;
}

const large = { model, sizes: LARGE, samples: 2, timeLimit: 10, reference: null } as const;

export const HU: Experiment[] = [
  {
    id: 'hu-figure-1',
    title: { en: 'Figure 1: the DP’s time', zh: '图 1：动态规划的执行时间' },
    text: {
      en: 'Each added batch doubles the work of the dynamic programme. The paper’s MATLAB code took over 35 s for 13 batches and nearly 3 hours for 17; its text gives no other figures.',
      zh: '每增加一个批次，动态规划的计算量就翻一番。论文的 MATLAB 程序求解 13 个批次需 35 秒以上，17 个批次需近 3 小时；正文没有给出其他数值。',
    },
    spec: { model, solvers: ['subset-dp'], sizes: SMALL, samples: 10, timeLimit: 10 },
    panels: () => [
      {
        title: phrases.experiments.meanSeconds,
        columns: [
          {
            label: solverName(model, 'subset-dp'),
            ...figure('subset-dp', 'meanSeconds'),
            printed: ({ size }) => PRINTED_SECONDS[size],
          },
        ],
        printedSign: '≈ ',
        plot: 'log',
      },
    ],
  },
  {
    id: 'hu-figure-2',
    title: { en: 'Figure 2: annealing, small sizes', zh: '图 2：小规模问题的模拟退火' },
    text: {
      en: 'Annealing against the optimum, with L moves at each temperature and a final temperature T. The paper finds that more moves and a lower final temperature cut the error and cost time, with every run under 22 s. It gives curves only.',
      zh: '模拟退火与最优值的比较：每个温度迭代 L 次，终止温度为 T。论文发现增加迭代次数、降低终止温度可以减小误差，但更耗时，各次运行均不到 22 秒。论文只给出了曲线。',
    },
    spec: { model, solvers: SETTINGS, sizes: SMALL, samples: 10, timeLimit: 10, reference: 'subset-dp' },
    panels: settingPanels,
  },
  {
    id: 'hu-figure-3',
    title: { en: 'Figure 3: annealing against rules', zh: '图 3：模拟退火与经典规则' },
    text: {
      en: 'How much of each rule’s mean weighted tardiness annealing saves. The paper reports at least 20% at every size; against EDD we do not always find that. No optimum is involved: each gain is measured against the rule’s own value.',
      zh: '模拟退火使各规则的平均加权延误总时间降低了多少。论文报告在各种规模下至少降低 20%；相对于 EDD，我们并非总能得到这一结果。这里不涉及最优值：降低比率以各规则自身的目标值为基准。',
    },
    spec: { ...large, solvers: ['hu-annealing', ...RULES] },
    full: { samples: 10 },
    panels: () => [
      {
        title: { en: 'Gain over the rule (%)', zh: '相对于规则的降低比率（%）' },
        columns: RULES.map((rule) => ({
          label: solverName(model, rule),
          ours: (rows) => gainOver(rule, rows),
          printed: () => 20,
          digits: 1,
        })),
        printedSign: '≥ ',
        plot: 'linear',
      },
    ],
  },
  {
    id: 'hu-figure-4',
    title: { en: 'Figure 4: annealing, large sizes', zh: '图 4：大规模问题的模拟退火' },
    text: {
      en: 'The four settings against the best of them, with L moves at each temperature and a final temperature T. The paper finds that L = 50 with T = 0.02 nearly always wins, and that L matters more than T. It gives curves only.',
      zh: '四组参数与其中最好结果的比较：每个温度迭代 L 次，终止温度为 T。论文发现 L = 50、T = 0.02 几乎总是最好，且 L 的影响大于 T。论文只给出了曲线。',
    },
    spec: { ...large, solvers: SETTINGS },
    full: { samples: 10 },
    panels: settingPanels,
  },
];
