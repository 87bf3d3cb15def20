import { type Experiment, qualityPanels } from './experiment.js';

const BATCH_METHODS = ['algorithm-a', 'weighted-spt', 'algorithm-b', 'algorithm-c', 'subset-dp'];
const DUE_DATE_METHODS = ['spt', 'wspt-penalty', 'wspt-award', 'yu-heuristic', 'yu-branch-and-bound'];

const JOBS_IN_A_BATCH = [
  { minJobs: 3, maxJobs: 3 },
  { minJobs: 1, maxJobs: 6 },
];

/** Ours, for the two papers that have no experiments. */
export const STUDIES: Experiment[] = [
  {
    id: 'forgetting',
    title: { en: 'Methods by transfer and batch size', zh: '按传递方式和批量比较' },
    text: {
      en: 'The paper has no experiment, so this one is ours. Each method meets batches of three jobs each, and batches of one to six jobs, under each kind of transfer. A rate under 100% means that the method is not exact there.',
      zh: '论文没有实验，本实验由我们设计。在每种传递方式下，各算法分别求解每批三个工件和每批一至六个工件的算例。最优率低于 100%，说明该算法在此情形下不是精确算法。',
    },
    spec: {
      model: 'batch-forgetting',
      solvers: BATCH_METHODS,
      sizes: ['none', 'partial', 'total'].flatMap((transfer) =>
        JOBS_IN_A_BATCH.flatMap((jobs) => [4, 6, 8].map((size) => ({ size, transfer, ...jobs }))),
      ),
      samples: 50,
      timeLimit: 10,
    },

    panels: () => qualityPanels('batch-forgetting', BATCH_METHODS),
  },
  {
    id: 'due-date',
    title: { en: 'Methods by size and due date', zh: '按规模和交货期比较' },
    text: {
      en: 'The paper has no experiment, so this one is ours. The due date is a share of the total normal time, so a smaller share makes more jobs late. The objective can be near zero, which makes some percentage gaps very large.',
      zh: '论文没有实验，本实验由我们设计。交货期取正常加工时间之和的一定比例，比例越小，延误的工件越多。目标值可能接近零，所以有些偏差率会很大。',
    },
    spec: {
      model: 'common-due-date',
      solvers: DUE_DATE_METHODS,
      sizes: [0.2, 0.4, 0.8].flatMap((tightness) => [4, 6, 8, 10].map((size) => ({ size, tightness }))),
      samples: 50,
      timeLimit: 10,
    },
    panels: () =>
      qualityPanels('common-due-date', DUE_DATE_METHODS).map((panel, at) => ({
        ...panel,
        plot: at === 0 ? 'linear' : 'log',
      })),
  },
];
