import type * as en from '../en.js';

export const practice: typeof en.practice = {
  activity: '学习方式',
  modes: { watch: '观看', practise: '练习', beat: '挑战启发式', worksheet: '习题纸' },

  showMe: '看答案',
  right: (answer, why) => `${answer}：正确。${why}`,
  wrong: (answer, why) => `${answer}：不对。${why}`,
  score: (right, asked) => `${asked} 题中一次答对 ${right} 题`,
  goOn: '请点击“下一步”。每次做决定之前都会先问你。',
  finished: '这是最后一步。点击“小算例”可换一组数据。',
  again: '重新开始',
  noQuestions: '这次运行没有需要选择的步骤。可以试试“小算例”或其他方法。',

  preparing: '正在运行该方法，并寻找更好的方案…',
  noHandOrder: '这里的工件可拆分到多台机器上，没有可以手动调整的排序。',
  beatTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，但还有更好的方案。请找出一个：拖动上面那张图中的横条，或使用图上方的控件。`,
  matchTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，在此算例上已是最优，无法超越。你能追平它吗？点击“小算例”可寻找能胜过它的数据。`,
  matchUnprovenTask: (method, objective, value) =>
    `${method} 得到的${objective}为 ${value}，短时间的搜索没有找到更好的方案。你能追平甚至胜过它吗？点击“小算例”可寻找更容易的数据。`,
  yours: '你的方案',
  level: '与该方法持平。试着再降低一些。',
  behind: (gap) => `比该方法差 ${gap}。`,
  beaten: (gap, rest) => `你比该方法好 ${gap}。${rest}`,
  matched: (rest) => `你追平了该方法。${rest}`,
  isOptimal: '已证明这是最优的。',
  stillBetter: '还有更好的方案。',
  noneBetterKnown: '短时间的搜索没有找到更好的方案。',
  showBest: '显示最好方案',
  bestFound: '找到的最好方案',
  noneBeatable: '该方法在试过的每个算例上都是最优的。对这类问题，它可能总是最优。',

  count: '题数',
  size: '工件或批次数',
  machines: '机器数',
  withSolutions: '附详细解答',
  wholeBetween: (field, least, most) => `${field}必须是 ${least} 到 ${most} 之间的整数。`,
  notByHand: '该方法不适合手算。请从列表上方选择一种方法。',
  tooLong: (exercise, steps) =>
    `第 ${exercise} 题超过 ${steps} 步，不适合手算。请减少工件数，或更换随机种子或方法。`,
  sheetTitle: (method) => `习题：${method}`,
  sheetNote: (about, seed) => `${about} · 随机种子 ${seed}`,
  name: '姓名：',
  exercise: (number) => `第 ${number} 题`,
  task: (objective) => `用上面的方法求解，写出每一步，画出调度方案，并求${objective}。`,
  ties: '出现并列时，另一种选择同样正确，并可能得到不同的答案。',
  solution: (number) => `第 ${number} 题解答`,
};
