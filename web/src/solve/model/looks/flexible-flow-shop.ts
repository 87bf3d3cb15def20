import type { FlexibleFlowShop } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import type { Look } from '../look.js';

export const flexibleFlowShop: Look<FlexibleFlowShop> = {
  picture: {
    machines: [
      [15, 22],
      [36, 11],
      [36, 33],
      [57, 22],
    ],
    paths: [
      'M2 22h18c7 0 4-11 11-11h10c7 0 4 11 11 11h18M67 19l3 3-3 3M20 22c7 0 4 11 11 11h10c7 0 4-11 11-11',
    ],
  },
  presets: [
    written(phrases.shops.laundry, ['fcfs', 'spt', 'lpt'], {
      model: 'flexible-flow-shop',
      copies: [2, 2, 1],
      jobs: [
        [50, 40, 25],
        [45, 60, null],
        [35, 20, 30],
        [40, 30, 20],
        [60, 45, 15],
        [30, null, 20],
      ].map((times) => ({ times })),
    }),
    random('flexible-flow-shop', 20, ['fcfs', 'spt']),
  ],
};
