import type * as en from '../en.js';

export const schedule: typeof en.schedule = {
  schedule: '甘特图',
  criticalPath: '关键路径',
  idleTime: '空闲时间',
  normalTimes: '正常加工时间',
  compareWith: '对比',
  compareNothing: '对比…',
  versus: (name: string) => `对比：${name}`,
  notSolved: '尚未求解',
  above: (gap: string, proven: boolean) => `比${proven ? '最优值' : '目前最好值'}高 ${gap}`,
  equalsOptimum: '与已证明的最优值相同',
  needsMending: '改正标出的数值后，甘特图会立即恢复。',
  updating: '正在更新…',
  orderHint: '拖动即可尝试自己的排序，也可以按 Shift 加 ← →。',
  itemAt: (name: string, position: number) => `${name}，第 ${position} 位`,
  earlier: '前面的位置',
  later: '后面的位置',
  makespanParts: '最大完工时间的构成',
  jobRows: '每个工件一行',
  pressSolve: '点击“求解”寻找最好的调度方案。',
  bound: (value: string) => `任何调度方案都不会低于 ${value}`,
  bestKnown: (name: string, authors: string, value: number, proven: boolean, table: string) =>
    `这是基准算例 ${name}（${authors}），${proven ? '已发表的最优值' : '已知最好值'}为 ${value}（据 ${table}）。`,
  aboveKnown: (known: string, gap: string) => `${known}当前方案比它高 ${gap}。`,
  reachesKnown: (known: string, beats: boolean) => `${known}当前方案${beats ? '优于' : '达到'}该值。`,
};
