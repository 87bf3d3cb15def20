import type { LearningFlowShop } from 'schedlab';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import formula from '../formulas/learning-flow-shop.tex';
import type { Look } from '../look.js';

export const learningFlowShop: Look<LearningFlowShop> = {
  picture: {
    machines: [
      [22, 34],
      [50, 34],
    ],
    paths: ['M3 34h66M65 31l4 3-4 3', 'M8 4c6 13 14 16 28 16h28'],
  },
  formula: () => formula,
  legend: phrases.model['learning-flow-shop'],
  presets: [
    written({ name: phrases.instance.assembly }, ['wang-heuristic', 'wang-branch-and-bound'], {
      model: 'learning-flow-shop',
      learningIndex: -0.2,
      truncation: 0.7,
      jobs: [
        { times: [58, 35], weight: 5 },
        { times: [35, 41], weight: 7 },
        { times: [22, 51], weight: 3 },
        { times: [68, 43], weight: 9 },
        { times: [49, 27], weight: 12 },
        { times: [19, 46], weight: 8 },
        { times: [50, 55], weight: 14 },
      ],
    }),
    random('learning-flow-shop', 30, ['wang-heuristic']),
  ],
};
