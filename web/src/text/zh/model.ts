import type * as en from '../en.js';

export const model: typeof en.model = {
  learningRate: '学习率（%）',
  curve: '学习曲线',
  share: '占正常加工时间的比例',
  unit: '第几件',
  'flow-shop':
    '每个工件按相同顺序经过各台机器，求最早全部完工的工件排序。[r] 是第 r 个位置的工件，i 是机器。',
  'learning-flow-shop': '加工随位置 r 的增加而变快，但不低于截断参数 b。权重大的工件应尽早完工。',
  'batch-tardiness': '一台机器加工相同的产品，越做越快，前 S 件共用时 F(S)。批次每延误一个单位时间都要受罚。',
  'batch-forgetting':
    '一台机器在批内学习，在批与批之间可能遗忘。批次 i 排在第 k 位，其中的工件 j 排在批内第 r 位。',
  'common-due-date':
    '所有工件有共同交货期，延误 T 受罚，提前 E 有奖，准备时间 s 随已完成的加工增长。[r] 是第 r 个位置的工件。',
};
