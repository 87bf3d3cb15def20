import type * as en from '../en.js';

export const methods: typeof en.methods = {
  methods: '求解方法',
  general: '通用',
  published: '文献方法',
  further: '其他方法',
  atMost: (count: number, itemKey: 'jobs' | 'batches') =>
    `最多处理 ${count} 个${itemKey === 'jobs' ? '工件' : '批次'}。`,
  onlyWith: (condition: string) => `要求${condition}。`,
  reason: (name: string, obstacle: string) => `${name}：${obstacle}`,
  advanced: '高级选项',
  about: '方法说明',
  comparison: '方法比较',
  gap: '与最好值之差',
  status: '状态',
  time: '用时',
  show: (name: string) => `显示${name}`,
  forget: '删除你的排序',
  nothingYet: '点击“求解”运行下面勾选的方法，结果将在这里比较。',
  waiting: '等待中',
  running: '运行中',
  optimal: '已证明最优',
  completed: '未证明最优',
  'time-limit': '未证明：达到时间上限',
  'iteration-limit': '未证明：达到迭代上限',
  'memory-limit': '未证明：达到内存上限',
  aborted: '未证明：已停止',
};
