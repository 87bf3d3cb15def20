import type * as en from '../en.js';

export const instance: typeof en.instance = {
  instance: '算例',
  name: '算例名称',
  unnamed: '未命名算例',
  examples: '示例',
  generate: '生成',
  generateTitle: '生成算例',
  generateHint: '相同的随机种子总是给出相同的算例。',
  generated: (seed: number) => `随机算例，种子 ${seed}`,
  ranges: '取值范围与参数',
  taillardNumber: '或重建 Taillard（1993）基准算例，编号 1 至 120',
  load: '载入',
  undo: '撤销',
  redo: '重做',
  widen: '加宽表格',

  workshop: '小型车间',
  workshopMachines: '切割,钻孔,焊接,喷漆',
  twoMachines: '两台机器（Johnson 法则）',
  taillard: (number: number) => `Taillard 基准算例 ${number}`,
  assembly: '有学习效应的流水线',
  garments: '服装批次',
  partialTransfer: '部分遗忘的批次',
  oneDelivery: '六个工件，同一交货期',
  yuExample: '余英等的算例',
  random: '随机算例',
};
