import type * as en from '../en.js';

export const whatIf: typeof en.whatIf = {
  slider: (label: string) => `滑块：${label}`,
  beforeEdit: '修改前的调度方案',
  sameValue: (value: string) => `修改后目标值仍为 ${value}。`,
  newValue: (before: string, now: string, change: string) =>
    `修改后目标值由 ${before} 变为 ${now}（${change}）。`,
  oldAsGood: (values: string) => `${values}原调度方案同样好。`,
  oldWouldGive: (values: string, value: string) => `${values}沿用原调度方案则为 ${value}。`,
  notSolvedAgain: (values: string) => `${values}这仍是原调度方案，点击“求解”可寻找更好的方案。`,
  ask: '忽略学习效应的代价有多大？',
  withoutLearning: '忽略学习效应的方案',
  costs: (without: string, best: string, loss: string, share: string) =>
    `忽略学习效应的代价是 ${loss}${share && `（${share}）`}。不考虑学习曲线时最好的调度方案，在有学习效应时得到 ${without}；考虑学习曲线则可得到 ${best}。`,
  costsNothing: (value: string) =>
    `在此算例中，忽略学习效应没有代价。不考虑学习曲线时最好的调度方案，在有学习效应时得到 ${value}，没有找到更好的方案。`,
  estimate: (finding: string) => `${finding}这只是估计：两个方案并未都被证明最优。`,
};
