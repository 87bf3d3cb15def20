import { YU_EXAMPLE } from '../../common/papers.js';
import { lesson, timed } from '../lesson.js';

export const PAPERS = [
  lesson('flow-shop', [
    {
      instance: {
        model: 'flow-shop',
        jobs: timed([
          [8, 7, 1, 5],
          [5, 4, 2, 7],
          [7, 8, 5, 6],
        ]),
      },
      solvers: ['palmer', 'tang-huang'],
    },
  ]),
  lesson('learning-flow-shop', [
    {
      instance: {
        model: 'learning-flow-shop',
        learningIndex: -0.2,
        truncation: 0.7,
        jobs: [
          { times: [98, 15], weight: 5 },
          { times: [35, 11], weight: 7 },
          { times: [2, 31], weight: 1 },
          { times: [68, 43], weight: 3 },
          { times: [59, 7], weight: 19 },
          { times: [9, 41], weight: 17 },
          { times: [50, 55], weight: 28 },
        ],
      },
      solvers: ['wang-heuristic'],
    },
  ]),
  lesson('batch-tardiness', [
    {
      instance: {
        model: 'batch-tardiness',
        unitTime: 1,
        learningIndex: -0.152,
        batches: [
          { size: 86, due: 126.26, weight: 0.66 },
          { size: 40, due: 146.26, weight: 0.87 },
          { size: 45, due: 25.39, weight: 0.85 },
          { size: 14, due: 137.44, weight: 0.75 },
          { size: 75, due: 24.67, weight: 0.99 },
          { size: 80, due: 100.19, weight: 0.75 },
          { size: 81, due: 103.2, weight: 0.79 },
        ],
      },
      solvers: ['wspt', 'edd', 'hu-annealing'],
    },
  ]),
  lesson('batch-forgetting', [
    {
      instance: {
        model: 'batch-forgetting',
        transfer: 'partial',
        incompressibility: 0.5,
        batches: [
          { times: [9, 4, 4], learningIndex: -0.4, batchLearningIndex: -0.5 },
          { times: [1, 9, 5], learningIndex: -0.1, batchLearningIndex: -0.2 },
          { times: [9, 6, 8], learningIndex: -0.5, batchLearningIndex: -0.5 },
          { times: [9, 3, 4], learningIndex: -0.4, batchLearningIndex: -0.1 },
          { times: [4, 7, 4], learningIndex: -0.5, batchLearningIndex: -0.2 },
        ],
      },
      solvers: ['algorithm-a', 'algorithm-b'],
    },
  ]),
  lesson('common-due-date', [
    {
      instance: YU_EXAMPLE,
      solvers: ['yu-heuristic', 'yu-branch-and-bound'],
    },
  ]),
];
