import type { Text } from 'schedlab';
import type { Messages } from '../../common/language.js';

export const messages = {
  schedule: { en: 'Gantt chart', zh: '甘特图' },
  criticalPath: { en: 'Critical path', zh: '关键路径' },
  idleTime: { en: 'Idle time', zh: '空闲时间' },
  makespanParts: { en: 'Three parts', zh: '三部分分解' },
  normalTimes: { en: 'Normal times', zh: '正常加工时间' },
  compareWith: { en: 'Compare with', zh: '对比' },
  compareNothing: { en: 'Compare with…', zh: '对比…' },
  versus: (name: Text) => ({ en: `Against ${name.en}`, zh: `对比：${name.zh}` }),
  notSolved: { en: 'Not solved yet', zh: '尚未求解' },
  above: (gap: string, proven: boolean) => ({
    en: `${gap} above the ${proven ? 'optimum' : 'best so far'}`,
    zh: `比${proven ? '最优值' : '目前最好值'}高 ${gap}`,
  }),
  pressSolve: { en: 'Press Solve to look for the best order.', zh: '点击“求解”寻找最好的排序。' },
  equalsOptimum: { en: 'As good as the proven optimum', zh: '与已证明的最优值相同' },
  bound: (value: string) => ({
    en: `No order can do better than ${value}`,
    zh: `任何排序都不会低于 ${value}`,
  }),
  needsMending: {
    en: 'The chart returns as soon as the marked values are corrected.',
    zh: '改正标出的数值后，甘特图会立即恢复。',
  },
  updating: { en: 'Updating…', zh: '正在更新…' },
  orderHint: {
    en: 'Drag to try your own order, or use Shift with ← →.',
    zh: '拖动即可尝试自己的排序，也可以按 Shift 加 ← →。',
  },
  itemAt: (name: string, position: number) => ({
    en: `${name}, position ${position}`,
    zh: `${name}，第 ${position} 位`,
  }),
  earlier: { en: 'Earlier positions', zh: '前面的位置' },
  later: { en: 'Later positions', zh: '后面的位置' },
} satisfies Messages;
