import type { BatchTardiness } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import formula from '../formulas/batch-tardiness.tex';
import type { Look } from '../look.js';

export const batchTardiness: Look<BatchTardiness> = {
  picture: {
    machines: [[52, 34]],
    paths: ['M4 31v6M8 31v6M12 31v6M21 31v6M25 31v6M32 34h37M65 31l4 3-4 3', 'M8 4c6 12 20 16 56 18'],
  },
  formula: () => formula,
  legend: phrases.model['batch-tardiness'],
  curveCounts: phrases.model.unit,
  presets: [
    written({ name: phrases.instance.garments }, ['wspt', 'edd', 'hu-annealing'], {
      model: 'batch-tardiness',
      unitTime: 1,
      learningIndex: -0.152,
      batches: [
        { size: 86, due: 110, weight: 0.7 },
        { size: 40, due: 150, weight: 0.9 },
        { size: 45, due: 35, weight: 0.8 },
        { size: 24, due: 90, weight: 0.7 },
        { size: 75, due: 60, weight: 1 },
        { size: 80, due: 120, weight: 0.7 },
        { size: 61, due: 85, weight: 0.8 },
      ],
    }),
    random('batch-tardiness', 40, ['wspt', 'edd', 'hu-annealing']),
  ],
};
