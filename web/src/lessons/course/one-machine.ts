import type { SingleMachine } from 'schedlab';
import { type Example, lesson, lettered } from '../lesson.js';

type Settings = Omit<SingleMachine, 'model' | 'jobs'>;

const example = (jobs: SingleMachine['jobs'], settings: Settings, ...solvers: string[]): Example => ({
  instance: { model: 'single-machine', ...settings, jobs },
  solvers,
});

const QUEUE = lettered([6, 2, 8, 3, 1].map((time) => ({ time })));
const WEIGHTED = lettered([
  { time: 4, weight: 1 },
  { time: 2, weight: 1 },
  { time: 6, weight: 6 },
  { time: 3, weight: 2 },
]);
const PROMISED = lettered([
  { time: 3, due: 9 },
  { time: 6, due: 6 },
  { time: 4, due: 15 },
  { time: 2, due: 7 },
  { time: 2, due: 11 },
]);
const ARRIVING = lettered([
  { time: 4, release: 1, due: 10 },
  { time: 4, release: 2, due: 8 },
  { time: 3, release: 3, due: 13 },
]);
const BRANCHING = lettered([
  { time: 4, release: 0, due: 11 },
  { time: 3, release: 1, due: 7 },
  { time: 3, release: 3, due: 6 },
  { time: 2, release: 4, due: 13 },
]);
const PAINTED = lettered([4, 1, 4].map((time) => ({ time })));
const LATENESS = { objective: 'max-lateness' } as const;

export const ONE_MACHINE = [
  lesson('first-schedule', [example(QUEUE, { objective: 'total-completion' }, 'fcfs', 'spt')]),
  lesson('weights', [example(WEIGHTED, { objective: 'weighted-completion' }, 'spt', 'wspt')]),
  lesson('due-dates', [
    example(PROMISED, LATENESS, 'edd'),
    example(PROMISED, { objective: 'late-jobs' }, 'edd', 'moore-hodgson'),
  ]),
  lesson('waiting', [
    example(ARRIVING, LATENESS, 'edd'),
    example(ARRIVING, { ...LATENESS, preemptive: true }, 'preemptive-edd'),
  ]),
  lesson('branch-and-bound', [example(BRANCHING, LATENESS, 'edd', 'lateness-branch-and-bound')]),
  lesson('setups', [
    example(
      PAINTED,
      {
        setups: [
          {
            times: [
              [0, 0, 20],
              [20, 0, 0],
              [20, 20, 0],
            ],
          },
        ],
      },
      'spt',
    ),
    example(
      PAINTED.filter(({ name }) => name !== 'B'),
      {
        setups: [
          {
            times: [
              [0, 20],
              [20, 0],
            ],
          },
        ],
      },
      'spt',
    ),
  ]),
];

/** The same jobs with a learning curve, and without. */
const practised = (jobs: SingleMachine['jobs'], settings: Settings, index: number, ...solvers: string[]) => [
  example(jobs, { ...settings, learning: { curve: 'position', index } }, ...solvers),
  example(jobs, settings, ...solvers),
];

const CLOSE_RATIOS = lettered([
  { time: 3, weight: 4 },
  { time: 5, weight: 7 },
  { time: 6, weight: 2 },
]);
const URGENT = lettered([
  { time: 1, due: 5 },
  { time: 6, due: 1 },
  { time: 6, due: 5 },
]);

export const LEARNING = [
  lesson('learning', practised(QUEUE, {}, -0.322, 'lpt', 'spt')),
  lesson('learning-weights', practised(CLOSE_RATIOS, { objective: 'weighted-completion' }, -0.5, 'wspt')),
  lesson('learning-due-dates', practised(URGENT, LATENESS, -0.5, 'edd')),
];
