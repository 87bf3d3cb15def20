import type { CommonDueDate } from 'schedlab';
import { YU_EXAMPLE } from '../../../common/papers.js';
import { phrases } from '../../../text/phrases.js';
import { random, written } from '../../instance/preset.js';
import formula from '../formulas/common-due-date.tex';
import type { Look } from '../look.js';

export const commonDueDate: Look<CommonDueDate> = {
  picture: {
    machines: [[28, 34]],
    paths: ['M3 34h66M65 31l4 3-4 3', 'M52 40V5l12 5-12 5M6 22h10M21 22h8M37 22h6'],
  },
  formula: () => formula,
  legend: phrases.model['common-due-date'],
  presets: [
    written({ name: phrases.instance.oneDelivery }, ['spt', 'yu-heuristic', 'yu-branch-and-bound'], {
      model: 'common-due-date',
      due: 40,
      workExponent: 1,
      learningIndex: -0.1,
      setupRate: 0.15,
      jobs: [
        { time: 12, penalty: 9, award: 5 },
        { time: 9, penalty: 3, award: 2 },
        { time: 16, penalty: 8, award: 7 },
        { time: 7, penalty: 6, award: 1 },
        { time: 20, penalty: 4, award: 6 },
        { time: 14, penalty: 7, award: 3 },
      ],
    }),
    written({ name: phrases.instance.yuExample }, ['yu-heuristic', 'yu-branch-and-bound'], YU_EXAMPLE),
    random('common-due-date', 16, ['yu-heuristic']),
  ],
};
