import { type FlowShop, taillard } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { written } from '../../instance/preset.js';
import { hasPlainTiming } from '../../state/draft.js';
import formula from '../formulas/flow-shop.tex';
import type { Look } from '../look.js';

const lettered = (rows: number[][]): FlowShop => ({
  model: 'flow-shop',
  jobs: rows.map((times, job) => ({ name: 'ABCDEFGH'[job], times })),
});

function benchmark(number: number, size: string) {
  return {
    words: { name: phrases.instance.taillard(number) },
    size,
    solvers: ['neh'],
    load: () => taillard(number),
  };
}

export const flowShop: Look<FlowShop> = {
  picture: {
    machines: [
      [16, 22],
      [35, 22],
      [54, 22],
    ],
    paths: ['M2 22h68M66 19l4 3-4 3'],
  },
  // The recurrence knows nothing of buffers, dates, setups or learning.
  formula: (draft) => (hasPlainTiming(draft) ? formula : undefined),
  legend: phrases.model['flow-shop'],
  benchmarks: { label: phrases.instance.taillardNumber, load: taillard },
  presets: [
    written(
      { name: phrases.instance.workshop, machine: phrases.instance.workshopMachines },
      ['palmer', 'cds', 'neh', 'tang-huang'],
      lettered([
        [6, 4, 8, 3],
        [3, 7, 5, 8],
        [8, 3, 4, 6],
        [4, 8, 3, 5],
        [7, 6, 9, 7],
        [5, 3, 6, 9],
        [9, 5, 3, 4],
        [3, 9, 7, 3],
      ]),
    ),
    written(
      { name: phrases.instance.twoMachines },
      ['johnson', 'palmer'],
      lettered([
        [5, 2],
        [2, 6],
        [9, 7],
        [3, 8],
        [10, 4],
        [6, 7],
      ]),
    ),
    written(phrases.shops.bakery, ['neh', 'spt'], {
      model: 'flow-shop',
      buffers: 'no-wait',
      jobs: [
        [12, 45, 25],
        [15, 60, 45],
        [8, 30, 15],
        [25, 50, 20],
        [18, 40, 30],
        [10, 20, 22],
      ].map((times) => ({ times })),
    }),
    benchmark(1, '20 × 5'),
    benchmark(11, '20 × 10'),
    benchmark(51, '50 × 20'),
    benchmark(111, '500 × 20'),
  ],
};
