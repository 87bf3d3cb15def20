import type * as en from '../en.js';

export const input: typeof en.input = {
  expected: {
    number: '数值',
    index: '整数',
    count: ' 1 到 64 的整数',
    string: '文本',
    boolean: ' true 或 false',
    array: '数组',
    object: '对象',
    function: '函数',
    signal: ' AbortSignal',
  },
  wrongType: (place, expected, received) => `${place} 必须是${expected}，而不是 ${received}。`,
  keysAre: (keys) => `它的键有：${keys.join('、')}。`,
  machinesAreNames: 'machines 是机器名称的列表。要指定机器数，请使用 machineCount。',
  missing: (place) => `缺少 ${place}，请填写。`,
  unknownName: (name, guess, known) =>
    `无法识别“${name}”。${guess ? `是否想写“${guess}”？` : ''}可用的名称有：${known.join('、')}。`,
  nothingExpected: (name) => `无法识别“${name}”。此处不接受任何名称，请删除。`,
  foreignKey: (path, model, others) =>
    `${path} 不能用于模型 ${model}。请删除，或改用支持它的模型：${others.join('、')}。`,
  laterVersion: (version, known) =>
    `此算例的格式版本为 ${version}，而当前的 SchedLab 只能读取版本 ${known}。请使用更新的 SchedLab。`,
  wrongVersion: (version, known) => `version 必须是 ${known}，而不是 ${version}。`,
  machineNames: (names, machines) =>
    `machines 有 ${names} 个名称，但有 ${machines} 台机器。请为每台机器填写一个名称。`,
  tooMany: (count, things, limit) => `${things}数为 ${count}，超过了上限 ${limit}。请缩小算例。`,
  jobs: '工件',
  batches: '批次',
  operations: '工序',
  links: '先后约束',
  families: '准备时间表的工件族',
  setupTables: '准备时间表',
  setupEntries: '准备时间项',
  named: (job, name) => `${job}（${name}）`,
  strayJobOrder: 'jobOrder 只适用于 batch-forgetting，请删除。',
  needsSequence: (path, model) =>
    `${path} 必须是下标的列表，因为 ${model} 的调度方案是一个排序。请传入结果中的 sequence。`,
  needsPlan: (path, model) =>
    `${path} 必须是 { item, step, machine } 的列表，因为 ${model} 的调度方案要逐道工序给出。请传入结果中的 plan。`,
  setupInPlan: (path) =>
    `${path} 是准备时间，不应列入。请传入结果中的 plan，或 kind 为 "process" 的那些工序。`,
  noPreemptivePlan: '可中断的并行机无法用工序列表描述。请直接调用 solve：McNaughton 规则给出最优解。',
};
