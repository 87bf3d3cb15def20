import type { Messages } from '../../common/language.js';

export const messages = {
  instance: { en: 'Instance', zh: '算例' },
  name: { en: 'Name of the instance', zh: '算例名称' },
  unnamed: { en: 'Unnamed instance', zh: '未命名算例' },
  examples: { en: 'Examples', zh: '示例' },
  generate: { en: 'Generate', zh: '生成' },
  generateTitle: { en: 'Generate an instance', zh: '生成算例' },
  generateHint: {
    en: 'The same seed always gives the same instance.',
    zh: '相同的随机种子总是给出相同的算例。',
  },
  generated: (seed: number) => ({ en: `Random, seed ${seed}`, zh: `随机算例，种子 ${seed}` }),
  ranges: { en: 'Ranges and parameters', zh: '取值范围与参数' },
  taillardNumber: {
    en: 'Or rebuild a benchmark of Taillard (1993), number 1 to 120',
    zh: '或重建 Taillard（1993）基准算例，编号 1 至 120',
  },
  load: { en: 'Load', zh: '载入' },
  undo: { en: 'Undo', zh: '撤销' },
  redo: { en: 'Redo', zh: '重做' },
  widen: { en: 'Give the grid more room', zh: '加宽表格' },

  workshop: { en: 'A small workshop', zh: '小型车间' },
  workshopMachines: { en: 'Cut,Drill,Weld,Paint', zh: '切割,钻孔,焊接,喷漆' },
  twoMachines: { en: 'Two machines, for Johnson’s rule', zh: '两台机器（Johnson 法则）' },
  taillard: (number: number) => ({ en: `Taillard’s benchmark ${number}`, zh: `Taillard 基准算例 ${number}` }),
  assembly: { en: 'A line that learns', zh: '有学习效应的流水线' },
  garments: { en: 'Batches of garments', zh: '服装批次' },
  partialTransfer: { en: 'Partial forgetting', zh: '部分遗忘的批次' },
  oneDelivery: { en: 'Six jobs, one delivery', zh: '六个工件，同一交货期' },
  yuExample: { en: 'The example of Yu, Deng and Zeng', zh: '余英等的算例' },
  random: { en: 'A random instance', zh: '随机算例' },
} satisfies Messages;
