import type { Messages } from '../common/language.js';

export const messages = {
  model: { en: 'Model', zh: '模型' },
  solve: { en: 'Solve', zh: '求解' },
  stop: { en: 'Stop', zh: '停止' },
  ownOrder: { en: 'Your order', zh: '你的排序' },
  inputOrder: { en: 'Input order', zh: '输入顺序' },
  mendFirst: { en: 'Correct the marked values first.', zh: '请先改正标出的数值。' },
  tickOne: {
    en: 'Tick at least one method that applies to this instance.',
    zh: '请至少勾选一种适用于此算例的方法。',
  },
  timeLimit: { en: 'Time limit (s)', zh: '时间上限（秒）' },
  seed: { en: 'Seed', zh: '随机种子' },
  workers: { en: 'Workers', zh: '并行线程数' },
  iterationLimit: { en: 'Iteration limit', zh: '迭代上限' },
  memoryLimit: { en: 'Memory limit (MiB)', zh: '内存上限（MiB）' },
  jobs: { en: 'Job', zh: '工件' },
  batches: { en: 'Batch', zh: '批次' },
  position: { en: 'Position', zh: '位置' },
  method: { en: 'Method', zh: '方法' },
  order: { en: 'Order', zh: '排序' },
  lowerBound: { en: 'Lower bound', zh: '下界' },
  size: (itemKey: 'jobs' | 'batches', items: number, machines: number) => {
    const count = (number: number, one: string, many: string) => `${number} ${number === 1 ? one : many}`;
    return {
      en: `${count(items, itemKey === 'jobs' ? 'job' : 'batch', itemKey)}, ${count(machines, 'machine', 'machines')}`,
      zh: `${items} 个${itemKey === 'jobs' ? '工件' : '批次'}，${machines} 台机器`,
    };
  },
} satisfies Messages;
