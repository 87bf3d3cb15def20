import type * as en from '../en.js';

export const experiments: typeof en.experiments = {
  notWhole: (path, least, most) => `${path} 必须是 ${least} 到 ${most} 的整数。`,
  notSample: (path) => `${path} 不符合要求：样本必须是由有限数值组成的列表。`,
  emptyList: (path) => `${path} 为空，请至少添加一项。`,
  tooManyRuns: (runs, limit) => `实验共有 ${runs} 次运行，超过了上限 ${limit}。请减少样本、规模或算法。`,
};
