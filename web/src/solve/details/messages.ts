import type { Messages } from '../../common/language.js';

export const messages = {
  details: { en: 'Details', zh: '详细信息' },
  schedule: { en: 'Schedule', zh: '排程表' },
  steps: { en: 'Step through', zh: '逐步演示' },
  progress: { en: 'Progress', zh: '求解过程' },
  completion: { en: 'Completion', zh: '完工时间' },
  actualTime: { en: 'Actual time', zh: '实际加工时间' },
  work: { en: 'Processing', zh: '加工时间' },
  waiting: { en: 'Waiting', zh: '等待时间' },
  lateness: { en: 'Lateness', zh: '延迟' },
  cost: { en: 'Cost', zh: '费用' },
  jobsInside: { en: 'Order of its jobs', zh: '批内工件顺序' },
  highlight: (name: string) => ({ en: `Highlight ${name}`, zh: `突出显示 ${name}` }),
  progressPlot: { en: 'Best value and lower bound against time', zh: '最好值与下界随时间的变化' },
  seconds: { en: 'Seconds', zh: '时间（秒）' },
  milliseconds: { en: 'Milliseconds', zh: '时间（毫秒）' },
  boundOf: (name: string) => ({ en: `${name}: lower bound`, zh: `${name}：下界` }),
  noProgress: {
    en: 'Solve, and the best value and the lower bound are plotted here against time.',
    zh: '求解后，这里会画出最好值与下界随时间的变化。',
  },
} satisfies Messages;
