import type { SingleMachine } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import type { Look } from '../look.js';

export const singleMachine: Look<SingleMachine> = {
  picture: { machines: [[44, 22]], paths: ['M28 22h40M64 19l4 3-4 3', 'M6 18v8M13 18v8M20 18v8'] },
  presets: [
    written(phrases.shops.printShop, ['edd', 'spt', 'wspt', 'atc'], {
      model: 'single-machine',
      objective: 'weighted-tardiness',
      jobs: [
        { time: 6, due: 9, weight: 2 },
        { time: 3, due: 15, weight: 1 },
        { time: 9, due: 14, weight: 3 },
        { time: 2, due: 6, weight: 1 },
        { time: 5, due: 12, weight: 4 },
        { time: 7, due: 30, weight: 2 },
        { time: 4, due: 20, weight: 1 },
      ],
    }),
    written(phrases.shops.paintBooth, ['fcfs', 'edd', 'atc'], {
      model: 'single-machine',
      objective: 'total-tardiness',
      setups: [
        {
          times: [
            [0, 2, 2],
            [7, 0, 3],
            [12, 8, 0],
          ],
          first: [1, 1, 1],
        },
      ],
      jobs: [
        { time: 8, due: 40, family: 2 },
        { time: 5, due: 15, family: 0 },
        { time: 7, due: 25, family: 1 },
        { time: 6, due: 45, family: 0 },
        { time: 4, due: 20, family: 2 },
        { time: 9, due: 50, family: 1 },
      ],
    }),
    written(phrases.shops.testBench, ['edd', 'fcfs'], {
      model: 'single-machine',
      objective: 'max-lateness',
      jobs: [
        { time: 6, due: 18 },
        { time: 2, release: 1, due: 5 },
        { time: 5, release: 3, due: 14 },
        { time: 4, release: 6, due: 22, after: [0] },
        { time: 3, release: 9, due: 13 },
      ],
    }),
    random('single-machine', 30, ['spt', 'wspt']),
  ],
};
