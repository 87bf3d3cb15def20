import type { BatchForgetting } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import none from '../formulas/batch-forgetting.none.tex';
import partial from '../formulas/batch-forgetting.partial.tex';
import total from '../formulas/batch-forgetting.total.tex';
import type { Look } from '../look.js';

export const batchForgetting: Look<BatchForgetting> = {
  picture: {
    machines: [[52, 34]],
    paths: [
      'M4 31v6M8 31v6M12 31v6M21 31v6M25 31v6M32 34h37M65 31l4 3-4 3',
      'M8 4c3 10 8 14 18 15V7c3 9 8 13 19 14V10c3 8 8 11 19 12',
    ],
  },
  formula: ({ parameters }) => ({ none, partial, total })[parameters.transfer ?? ''],
  legend: phrases.model['batch-forgetting'],
  presets: [
    written({ name: phrases.instance.partialTransfer }, ['algorithm-a', 'weighted-spt', 'algorithm-b'], {
      model: 'batch-forgetting',
      transfer: 'partial',
      incompressibility: 0.5,
      batches: [
        { name: 'A', times: [9, 4, 6], learningIndex: -0.4, batchLearningIndex: -0.5 },
        { name: 'B', times: [7, 9], learningIndex: -0.1, batchLearningIndex: -0.2 },
        { name: 'C', times: [5, 6, 8, 4], learningIndex: -0.5, batchLearningIndex: -0.3 },
        { name: 'D', times: [12], learningIndex: -0.4, batchLearningIndex: -0.1 },
        { name: 'E', times: [4, 7, 5], learningIndex: -0.3, batchLearningIndex: -0.2 },
      ],
    }),
    random('batch-forgetting', 16, ['algorithm-a', 'weighted-spt']),
  ],
};
