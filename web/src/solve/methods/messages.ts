import type { Text } from 'schedlab';
import type { Messages } from '../../common/language.js';

export const messages = {
  methods: { en: 'Methods', zh: '求解方法' },
  general: { en: 'General', zh: '通用' },
  published: { en: 'From the papers', zh: '文献方法' },
  further: { en: 'Further', zh: '其他方法' },
  atMost: (count: number, itemKey: 'jobs' | 'batches') => ({
    en: `takes at most ${count} ${itemKey}.`,
    zh: `最多处理 ${count} 个${itemKey === 'jobs' ? '工件' : '批次'}。`,
  }),
  onlyWith: (condition: Text) => ({ en: `needs ${condition.en}.`, zh: `要求${condition.zh}。` }),
  reason: (name: Text, obstacle: Text) => ({
    en: `${name.en} ${obstacle.en}`,
    zh: `${name.zh}：${obstacle.zh}`,
  }),
  advanced: { en: 'Advanced options', zh: '高级选项' },
  about: { en: 'About the methods', zh: '方法说明' },
  comparison: { en: 'Comparison', zh: '方法比较' },
  gap: { en: 'Gap to best', zh: '与最好值之差' },
  status: { en: 'Status', zh: '状态' },
  time: { en: 'Time', zh: '用时' },
  show: (name: Text) => ({ en: `Show ${name.en}`, zh: `显示${name.zh}` }),
  forget: { en: 'Remove your order', zh: '删除你的排序' },
  nothingYet: {
    en: 'Press Solve to run the methods ticked below, and compare them here.',
    zh: '点击“求解”运行下面勾选的方法，结果将在这里比较。',
  },
  waiting: { en: 'Waiting', zh: '等待中' },
  running: { en: 'Running', zh: '运行中' },
  optimal: { en: 'Proven optimal', zh: '已证明最优' },
  completed: { en: 'Not proven', zh: '未证明最优' },
  'time-limit': { en: 'Not proven: time limit', zh: '未证明：达到时间上限' },
  'iteration-limit': { en: 'Not proven: iteration limit', zh: '未证明：达到迭代上限' },
  'memory-limit': { en: 'Not proven: memory limit', zh: '未证明：达到内存上限' },
  aborted: { en: 'Not proven: stopped', zh: '未证明：已停止' },
} satisfies Messages;
