import type { Messages } from '../common/language.js';

export const messages = {
  lessons: { en: 'Lessons', zh: '课程' },
  models: { en: 'The five models', zh: '五个模型' },
  claims: { en: 'Published claims, put to the test', zh: '检验论文中的结论' },
  instance: { en: 'The instance', zh: '算例' },
  tryIt: { en: 'Run the methods', zh: '运行各算法' },
  method: { en: 'Method', zh: '算法' },
  order: { en: 'Order', zh: '排序' },
  verdict: { en: 'Result', zh: '结果' },
  run: { en: 'Run', zh: '运行' },
  show: { en: 'Show', zh: '显示' },
  runAll: { en: 'Run all', zh: '全部运行' },
  asListed: { en: 'In the order listed', zh: '按输入顺序' },
  proven: { en: 'Proven optimal', zh: '已证明最优' },
  unproven: { en: 'Not proven', zh: '未证明' },
  matches: { en: 'Equals the optimum', zh: '等于最优值' },
  worse: (amount: string) => ({ en: `${amount} above the optimum`, zh: `比最优值高 ${amount}` }),
  moral: { en: 'What it shows', zh: '说明了什么' },
  openInSolve: { en: 'Change it in Solve', zh: '在“求解”中修改' },
  next: { en: 'Next lesson', zh: '下一课' },
} satisfies Messages;
