import type { Messages } from '../../common/language.js';

export const messages = {
  learningRate: { en: 'Learning rate (%)', zh: '学习率（%）' },
  curve: { en: 'Learning curve', zh: '学习曲线' },
  share: { en: 'Share of normal time', zh: '占正常加工时间的比例' },
  unit: { en: 'Unit', zh: '第几件' },
  'flow-shop': {
    en: 'Every job visits the machines in the same order. Find the order of jobs that finishes soonest. [r] is the job in position r, and i is a machine.',
    zh: '每个工件按相同顺序经过各台机器，求最早全部完工的工件排序。[r] 是第 r 个位置的工件，i 是机器。',
  },
  'learning-flow-shop': {
    en: 'A flow shop that speeds up with each position r, down to a floor b. Heavy jobs should finish early.',
    zh: '加工随位置 r 的增加而变快，但不低于截断参数 b。权重大的工件应尽早完工。',
  },
  'batch-tardiness': {
    en: 'One machine makes identical units, each faster than the last, so S units take F(S). A batch pays for every moment that it is late.',
    zh: '一台机器加工相同的产品，越做越快，前 S 件共用时 F(S)。批次每延误一个单位时间都要受罚。',
  },
  'batch-forgetting': {
    en: 'One machine learns within a batch and may forget between batches. Job j of batch i is r-th in its batch, and the batch is k-th.',
    zh: '一台机器在批内学习，在批与批之间可能遗忘。批次 i 排在第 k 位，其中的工件 j 排在批内第 r 位。',
  },
  'common-due-date': {
    en: 'All jobs share one due date. Tardiness T is penalised and earliness E rewarded, while setups s grow with the work done. [r] is the job in position r.',
    zh: '所有工件有共同交货期，延误 T 受罚，超前 E 有奖，安装时间 s 随已完成的加工增长。[r] 是第 r 个位置的工件。',
  },
} satisfies Messages;
