import type { OpenShop } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import type { Look } from '../look.js';

export const openShop: Look<OpenShop> = {
  picture: {
    machines: [
      [36, 8],
      [13, 35],
      [59, 35],
    ],
    paths: [
      'M29 16l-9 11M25 17l4-1v4M20 23v4l4-1M43 16l9 11M43 20v-4l4 1M48 26l4 1v-4M25 35h22M28 32l-3 3 3 3M44 32l3 3-3 3',
    ],
  },
  presets: [
    written(phrases.shops.garage, ['fcfs', 'lpt', 'mwkr'], {
      model: 'open-shop',
      jobs: [
        [30, 45, 20],
        [40, null, 35],
        [25, 50, 30],
        [null, 30, 45],
        [45, 20, 15],
      ].map((times) => ({ times })),
    }),
    random('open-shop', 12, ['lpt', 'mwkr']),
  ],
};
