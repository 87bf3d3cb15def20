import type * as en from '../en.js';

export const details: typeof en.details = {
  details: '详细信息',
  schedule: '排程表',
  steps: '逐步演示',
  progress: '求解过程',
  completion: '完工时间',
  actualTime: '实际加工时间',
  work: '加工时间',
  waiting: '等待时间',
  lateness: '延迟',
  cost: '费用',
  jobsInside: '批内工件顺序',
  highlight: (name: string) => `突出显示 ${name}`,
  progressPlot: '最好值与下界随时间的变化',
  seconds: '时间（秒）',
  milliseconds: '时间（毫秒）',
  boundOf: (name: string) => `${name}：下界`,
  noProgress: '求解后，这里会画出最好值与下界随时间的变化。',
};
