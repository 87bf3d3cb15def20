import type { CommonDueDate, ModelId, Text } from 'schedlab';
import { phrases } from '../text/phrases.js';

/** The authors of the paper that a model comes from. The catalog has the reference in full. */
export const PAPERS: Partial<Record<ModelId, Text>> = phrases.studies.papers;

/** The worked example of Yu, Deng and Zeng (2015). */
export const YU_EXAMPLE: CommonDueDate = {
  model: 'common-due-date',
  due: 30,
  workExponent: 1,
  learningIndex: -1,
  setupRate: 1,
  jobs: [
    { time: 6, penalty: 9, award: 5 },
    { time: 9, penalty: 5, award: 7 },
    { time: 11, penalty: 12, award: 4 },
    { time: 12, penalty: 8, award: 6 },
  ],
};
