import type { Text } from 'schedlab';
import type { Messages } from '../common/language.js';

export const messages = {
  experiments: { en: 'Experiments', zh: '实验' },
  run: { en: 'Run', zh: '运行' },
  runFull: { en: 'Run at full size', zh: '按完整规模运行' },
  stop: { en: 'Stop', zh: '停止' },
  exportCsv: { en: 'Export CSV', zh: '导出 CSV' },
  progress: { en: 'Progress', zh: '进度' },
  running: (done: number, total: number) => ({
    en: `${done} of ${total} instances`,
    zh: `已完成 ${done} / ${total} 个算例`,
  }),
  finished: (total: number, time: string) => ({
    en: `Finished ${total} instances in ${time}.`,
    zh: `已完成 ${total} 个算例，用时 ${time}。`,
  }),
  stopped: { en: 'Stopped. The finished rows are kept.', zh: '已停止，已完成的行予以保留。' },
  scope: (samples: number, seconds: number) => ({
    en: `${samples} random instances a row, at most ${seconds} s a run.`,
    zh: `每行 ${samples} 个随机算例，每次运行最多 ${seconds} 秒。`,
  }),
  fullScope: (scope: Text, size: number) => ({
    en: `Full size goes up to ${size}, and takes longer: ${scope.en}`,
    zh: `完整规模最大到 ${size}，耗时更长：${scope.zh}`,
  }),
  key: { en: 'Ours, with the printed value in brackets', zh: '实测值，括号内为论文中的值' },
  printed: (label: string) => ({ en: `${label}, printed`, zh: `${label}（论文）` }),
  jobsInBatch: { en: 'Jobs in a batch', zh: '每批工件数' },
  pair: (label: string, value: string) => ({ en: `${label}: ${value}`, zh: `${label}：${value}` }),
  row: { en: 'Row of the table', zh: '表中的行号' },
  against: { en: 'Measured against', zh: '比较基准' },
  optimum: { en: 'Proven optimum', zh: '已证明的最优值' },
  bestFound: (proven: number, samples: number) => ({
    en: proven > 0 ? `Best found (${proven} of ${samples} proven)` : 'Best found, not proven',
    zh: proven > 0 ? `已知最好值（${samples} 个中 ${proven} 个已证明）` : '已知最好值，未证明',
  }),
  notApplicable: { en: 'n/a', zh: '不适用' },
  needs: (method: Text, condition: Text) => ({
    en: `${method.en} runs only where it applies: it needs ${condition.en}.`,
    zh: `${method.zh}：只在适用时运行，它要求${condition.zh}。`,
  }),
  zeroBest: {
    en: 'Where the best value is 0 and a method missed it, there is no percentage, and the mean gap leaves that instance out.',
    zh: '最好值为 0 而某算法未达到时无法计算百分比，平均偏差率不计入该算例。',
  },
  optimalRate: { en: 'Optimal rate (%)', zh: '最优率（%）' },
  bestRate: { en: 'Reached the optimum or best value (%)', zh: '达到最优值或最好值的比例（%）' },
  meanGap: { en: 'Mean gap (%)', zh: '平均偏差率（%）' },
  meanSeconds: { en: 'Mean time (s)', zh: '平均时间（秒）' },
  mean: { en: 'Mean', zh: '平均值' },
  worst: { en: 'Worst', zh: '最大值' },
  own: { en: 'Your own', zh: '自定义' },
  custom: { en: 'Design an experiment', zh: '设计实验' },
  customText: {
    en: 'Every method solves the same random instances. Each gap is measured against the proven optimum, or the best value found where the time limit allowed no proof.',
    zh: '各算法求解同一组随机算例。偏差率以已证明的最优值为基准；若在时间上限内未能证明，则以已知最好值为基准。',
  },
  model: { en: 'Model', zh: '模型' },
  methods: { en: 'Methods', zh: '算法' },
  noMethod: { en: 'Tick at least one method.', zh: '请至少勾选一个算法。' },
  sizes: { en: 'Sizes', zh: '规模' },
  samples: { en: 'Samples', zh: '样本数' },
  generator: { en: 'Instance parameters', zh: '算例参数' },
  listHint: {
    en: 'List several values, such as 3, 5, 8, to run each.',
    zh: '可列出多个值（如 3, 5, 8），逐一运行。',
  },
} satisfies Messages;
