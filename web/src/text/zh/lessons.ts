import type * as en from '../en.js';

export const lessons: typeof en.lessons = {
  lessons: '课程',
  models: '五个模型',
  claims: '检验论文中的结论',
  instance: '算例',
  tryIt: '运行各算法',
  method: '算法',
  order: '排序',
  verdict: '结果',
  run: '运行',
  show: '显示',
  runAll: '全部运行',
  asListed: '按输入顺序',
  proven: '已证明最优',
  unproven: '未证明',
  matches: '等于最优值',
  worse: (amount: string) => `比最优值高 ${amount}`,
  moral: '说明了什么',
  openInSolve: '在“求解”中修改',
  next: '下一课',
};
