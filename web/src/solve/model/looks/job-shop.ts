import type { JobShop } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import type { Look } from '../look.js';

type Visit = [machine: number, time: number];

const visitsOf = (visits: Visit[]) => visits.map(([machine, time]) => ({ machine, time }));
const route = (...visits: Visit[]) => ({ operations: visitsOf(visits) });
const either = (...visits: Visit[]) => ({ options: visitsOf(visits) });

export const jobShop: Look<JobShop> = {
  picture: {
    machines: [
      [22, 10],
      [50, 10],
      [22, 34],
      [50, 34],
    ],
    paths: ['M3 10h19l28 24h19M65 31l4 3-4 3', 'M3 34h19l28-24h19M65 7l4 3-4 3'],
  },
  presets: [
    written(phrases.shops.joinery, ['fcfs', 'spt', 'mwkr', 'shifting-bottleneck'], {
      model: 'job-shop',
      jobs: [
        route([0, 4], [1, 6], [2, 5]),
        route([1, 3], [0, 5], [2, 4]),
        route([0, 3], [2, 6], [1, 2]),
        route([2, 2], [1, 5], [0, 4]),
        route([0, 6], [1, 4]),
      ],
    }),
    written(phrases.shops.toolRoom, ['edd', 'spt', 'atc'], {
      model: 'job-shop',
      objective: 'weighted-tardiness',
      copies: [1, 2, 1],
      jobs: [
        {
          due: 14,
          weight: 3,
          operations: [
            { machine: 0, time: 5 },
            { machine: 1, time: 6 },
            { machine: 2, time: 3 },
          ],
        },
        { due: 10, weight: 1, operations: [either([0, 4], [1, 7]), { machine: 2, time: 4 }] },
        { due: 13, weight: 2, operations: [{ machine: 1, time: 8 }, either([2, 3], [0, 5])] },
        {
          due: 16,
          weight: 2,
          operations: [
            { machine: 0, time: 3 },
            { machine: 2, time: 2 },
            { machine: 0, time: 4 },
          ],
        },
      ],
    }),
    random('job-shop', 12, ['spt', 'mwkr']),
  ],
};
