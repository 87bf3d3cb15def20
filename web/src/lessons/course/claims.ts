import { lesson } from '../lesson.js';

/** Each instance is a counterexample: its first solver is the printed method, and misses the optimum. */
export const CLAIMS = [
  lesson('algorithm-a', [
    {
      instance: {
        model: 'batch-forgetting',
        transfer: 'none',
        incompressibility: 0.5,
        batches: [
          { times: [5], learningIndex: -0.3 },
          { times: [2, 2, 3], learningIndex: -0.3 },
        ],
      },
      solvers: ['algorithm-a', 'weighted-spt'],
    },
  ]),
  lesson('corollary', [
    {
      instance: {
        model: 'batch-forgetting',
        transfer: 'partial',
        incompressibility: 0.2,
        batches: [
          { times: [10, 10, 10], learningIndex: -0.1, batchLearningIndex: -0.5 },
          { times: [1, 1, 30], learningIndex: -0.1, batchLearningIndex: -0.5 },
        ],
      },
      solvers: ['algorithm-a', 'algorithm-b'],
    },
  ]),
  lesson('algorithm-b', [
    {
      instance: {
        model: 'batch-forgetting',
        transfer: 'partial',
        incompressibility: 0.25,
        batches: [
          { times: [3, 5, 7], learningIndex: -0.1, batchLearningIndex: -0.3 },
          { times: [8, 3], learningIndex: -0.2, batchLearningIndex: -0.1 },
          { times: [2], learningIndex: -0.1, batchLearningIndex: -0.4 },
        ],
      },
      solvers: ['algorithm-b'],
    },
  ]),
  lesson('pruning', [
    {
      instance: {
        model: 'common-due-date',
        due: 7,
        workExponent: 1,
        learningIndex: -1,
        setupRate: 1,
        jobs: [
          { time: 11, penalty: 9, award: 1 },
          { time: 3, penalty: 10, award: 5 },
          { time: 2, penalty: 10, award: 1 },
        ],
      },
      solvers: ['yu-branch-and-bound'],
    },
  ]),
  lesson('theorem-2', [
    {
      instance: {
        model: 'common-due-date',
        due: 33,
        workExponent: 1,
        learningIndex: -0.1,
        setupRate: 1,
        jobs: [
          { time: 9, penalty: 2, award: 3 },
          { time: 10, penalty: 10, award: 2 },
          { time: 13, penalty: 7, award: 1 },
        ],
      },
      solvers: ['wspt-award'],
    },
  ]),
];
