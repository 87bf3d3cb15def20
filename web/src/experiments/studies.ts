import { phrases } from '../text/phrases.js';
import { qualityPanels } from './columns.js';
import type { Experiment } from './experiment.js';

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
    ...phrases.studies.forgetting,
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
    ...phrases.studies['due-date'],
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
