import { lesson, lettered, timed } from '../lesson.js';

const lasting = (times: number[]) => lettered(times.map((time) => ({ time })));

/** For each job, the machines of its operations and their times. */
const routed = (machines: number[][], times: number[][]) =>
  lettered(
    machines.map((route, job) => ({
      operations: route.map((machine, step) => ({ machine, time: Number(times[job]?.[step]) })),
    })),
  );

const UNEVEN = { model: 'parallel-machines', machineCount: 3, jobs: lasting([7, 6, 5, 5, 4]) } as const;

export const PARALLEL_MACHINES = [
  lesson('lpt', [
    { instance: { ...UNEVEN, jobs: lasting([5, 5, 4, 4, 3, 3, 3]) }, solvers: ['lpt', 'multifit'] },
  ]),
  lesson('preemption', [
    { instance: UNEVEN, solvers: ['lpt'] },
    { instance: { ...UNEVEN, preemptive: true }, solvers: ['mcnaughton'] },
  ]),
];

const TWO_STEPS = lettered(
  timed([
    [6, 2],
    [2, 5],
    [7, 6],
    [4, 7],
    [5, 3],
  ]),
);
const CROWDED = lettered(
  timed([
    [1, 7, 2],
    [2, 1, 9],
    [8, 2, 1],
    [1, 3, 8],
    [6, 9, 1],
  ]),
);
const OPPOSITES = lettered(
  timed([
    [4, 1, 1, 4],
    [1, 4, 4, 1],
  ]),
);

export const FLOW_SHOPS = [
  lesson('johnson', [{ instance: { model: 'flow-shop', jobs: TWO_STEPS }, solvers: ['johnson'] }]),
  lesson('heuristics', [
    {
      instance: {
        model: 'flow-shop',
        jobs: timed([
          [1, 4, 4, 9, 8],
          [6, 7, 4, 3, 5],
          [3, 1, 1, 9, 2],
          [8, 9, 1, 2, 2],
          [3, 9, 1, 3, 1],
          [6, 6, 9, 4, 5],
        ]),
      },
      solvers: ['gupta', 'cds', 'neh'],
    },
  ]),
  lesson(
    'buffers',
    (['unlimited', 'blocking', 'no-wait'] as const).map((buffers) => ({
      instance: { model: 'flow-shop', buffers, jobs: CROWDED },
      solvers: ['neh'],
    })),
  ),
  lesson('overtaking', [
    { instance: { model: 'flow-shop', jobs: OPPOSITES }, solvers: ['fcfs'] },
    { instance: { model: 'flexible-flow-shop', jobs: OPPOSITES }, solvers: ['fcfs'] },
  ]),
];

export const JOB_SHOPS = [
  lesson('job-shop', [
    {
      instance: {
        model: 'job-shop',
        jobs: routed(
          [
            [0, 2, 1],
            [0, 1, 2],
            [1, 0, 2],
          ],
          [
            [3, 4, 8],
            [7, 2, 7],
            [9, 8, 1],
          ],
        ),
      },
      solvers: ['mwkr', 'spt'],
    },
  ]),
  lesson('bottleneck', [
    {
      instance: {
        model: 'job-shop',
        jobs: routed(
          [
            [2, 0, 1],
            [0, 1, 2],
            [2, 1, 0],
          ],
          [
            [9, 6, 5],
            [4, 3, 5],
            [9, 8, 8],
          ],
        ),
      },
      solvers: ['mwkr', 'shifting-bottleneck'],
      chart: { criticalPath: true },
    },
  ]),
];

export const OPEN_SHOPS = [
  lesson('open-shop', [
    { instance: { model: 'open-shop', jobs: TWO_STEPS }, solvers: ['lapt'] },
    { instance: { model: 'flow-shop', jobs: TWO_STEPS }, solvers: ['johnson'] },
  ]),
];
