import type { CommonDueDate, ModelId, Text } from 'schedlab';

/** The paper that each model comes from. */
export const PAPERS: Partial<Record<ModelId, Text>> = {
  'flow-shop': { en: 'Tang and Huang (2013)', zh: '唐聃、黄健（2013）' },
  'learning-flow-shop': { en: 'Wang, Bai, Wang and Yin', zh: '王雪茹、白雪莲、王吉波、殷娜' },
  'batch-tardiness': { en: 'Hu, Wu, Wu and Yang', zh: '胡金昌、吴耀华、吴颖颖、杨栋' },
  'batch-forgetting': {
    en: 'A paper on intermittent batch production with DeJong learning and forgetting',
    zh: '一篇研究具有 DeJong 学习效应和遗忘效应的间歇批生产的论文',
  },
  'common-due-date': { en: 'Yu, Deng and Zeng (2015)', zh: '余英、邓从政、曾春花（2015）' },
};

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
