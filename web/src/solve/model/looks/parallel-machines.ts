import type { ParallelMachines } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import type { Look } from '../look.js';

export const parallelMachines: Look<ParallelMachines> = {
  picture: {
    machines: [
      [36, 8],
      [36, 22],
      [36, 36],
    ],
    paths: [
      'M3 22h66M65 19l4 3-4 3M12 22c9 0 6-14 16-14h16c10 0 7 14 16 14M12 22c9 0 6 14 16 14h16c10 0 7-14 16-14',
    ],
  },
  presets: [
    written(phrases.shops.printers, ['lpt', 'spt', 'multifit'], {
      model: 'parallel-machines',
      machineCount: 3,
      jobs: [7, 5, 9, 6, 8, 5, 7, 4].map((time) => ({ time })),
    }),
    written(phrases.shops.lathes, ['spt', 'wspt', 'assignment'], {
      model: 'parallel-machines',
      objective: 'total-completion',
      jobs: [
        [12, 8, 5],
        [7, 6, null],
        [null, 14, 9],
        [5, 4, 4],
        [16, 11, 7],
        [9, null, 6],
        [6, 5, 3],
      ].map((times) => ({ times })),
    }),
    random('parallel-machines', 30, ['lpt', 'multifit']),
  ],
};
