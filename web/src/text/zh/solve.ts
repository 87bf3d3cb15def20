import type * as en from '../en.js';

export const solve: typeof en.solve = {
  model: '模型',
  solve: '求解',
  stop: '停止',
  ownOrder: '你的排序',
  inputOrder: '输入顺序',
  mendFirst: '请先改正标出的数值。',
  tickOne: '请至少勾选一种适用于此算例的方法。',
  timeLimit: '时间上限（秒）',
  seed: '随机种子',
  workers: '并行线程数',
  iterationLimit: '迭代上限',
  memoryLimit: '内存上限（MiB）',
  jobs: '工件',
  batches: '批次',
  position: '位置',
  method: '方法',
  order: '排序',
  lowerBound: '下界',
  size: (itemKey: 'jobs' | 'batches', items: number, stations: number, hasCopies: boolean) => {
    return `${items} 个${itemKey === 'jobs' ? '工件' : '批次'}，${stations} ${hasCopies ? '个工作中心' : '台机器'}`;
  },
};
