import type * as en from '../en.js';

export const steps: typeof en.steps = {
  methodToStep: '要演示的方法',
  first: '第一步',
  back: '上一步',
  forward: '下一步',
  last: '最后一步',
  play: '播放',
  pause: '暂停',
  step: '步骤',
  stepOf: (step: number, count: number) => `第 ${step} 步，共 ${count} 步`,
  recording: '正在记录求解步骤…',
  noSteps: '该方法在此算例上没有需要演示的步骤。',
  capped: (count: number) => `该方法的步骤多于可保留的数量，这里只有前 ${count} 步。`,
  cutShort: '方法尚未结束，记录就因达到上限而停止。',
  ends: (objective: string) => `该方法的最终结果为 ${objective}：`,

  keys: '排序依据',
  keysFirst: (key: string) => `逐个计算排序依据 ${key}。`,
  sorted: (key: string, descending: boolean, objective: string) =>
    `按 ${key} ${descending ? '从大到小' : '从小到大'}排列，该排序的目标值为 ${objective}。`,
  twoKeys: '把问题看作只有两台机器，每个工件有 t₁、t₂ 两个加工时间。',
  subProblem: (k: number) => `子问题 ${k}：t₁ 是工件前 ${k} 个加工时间之和，t₂ 是后 ${k} 个之和。`,
  johnson: (objective: string) =>
    `t₁ < t₂ 的工件在前，按 t₁ 递增排列；其余在后，按 t₂ 递减排列。该排序的目标值为 ${objective}。`,
  group: '分组',
  leads: 't₁ < t₂：在前',
  follows: 't₁ ≥ t₂：在后',

  slope: '斜度',
  sum: '和',
  comparison: '比较的两个工件',
  'rule-slope': '两者斜度的符号不同：正斜度先于零，零先于负斜度。',
  'rule-without-last': '两者斜度都为正，去掉最后一台机器后加工时间之和较小者在前。',
  'rule-without-first': '两者斜度都为负，去掉第一台机器后加工时间之和较大者在前。',
  'rule-tie': '两者无法区分，保持原有顺序。',
  goesFirst: (name: string) => `工件 ${name} 在前。`,

  insert: (name: string, position: number, objective: string) =>
    `把工件 ${name} 试插到每个位置。第 ${position} 位是最先使最大完工时间最小的位置，其值为 ${objective}。`,
  trials: '各位置的最大完工时间',
  swap: (first: number, second: number, objective: string, kept: boolean) =>
    `交换第 ${first} 位和第 ${second} 位，目标值为 ${objective}。${kept ? '结果更好，保留交换。' : '没有改进，撤销交换。'}`,
  resort: (early: boolean, key: string, objective: string) =>
    `把${early ? '超前' : '延误'}的工件按 ${key} 重新排列，目标值为 ${objective}。`,
  improve: (objective: string) => `目前最好的排序的目标值为 ${objective}。`,

  tree: '搜索树',
  node: '已固定的部分',
  bound: '界',
  best: '最好值',
  outcome: '结论',
  fixes: (name: string, front: boolean) => `把 ${name} 固定在${front ? '前端' : '后端'}的下一个位置。`,
  sentence: (phrase: string) => `${phrase}。`,
  'verdict-open': '继续分支',
  'verdict-leaf': '得到完整排序',
  'verdict-bound': '剪枝：下界不优于最好值',
  'verdict-dominance': '剪枝：被另一排序占优',
  'verdict-yu-cost': '按原文规则 1 剪枝：费用超过启发式的值',
  'verdict-yu-finish': '按原文规则 2 结束：已到交货期，其余按 a/α 排列',
  'verdict-yu-order': '按原文规则 3 剪枝：未到交货期且不符合 a/β 顺序',

  table: '动态规划表',
  frontSet: '排在最前的集合',
  backSet: '排在最后的集合',
  added: '由加入它得到',
  cost: '费用',
  state: (count: number, front: boolean, name: string, cost: string) =>
    `这 ${count} 项排在最${front ? '前' : '后'}且 ${name} 位于其${front ? '末' : '首'}时，费用为 ${cost}。`,

  matrix: '各批次在各位置的费用',
  costsFirst: '计算每个批次排在每个位置时的费用。',
  assignment: (objective: string) => `在每行每列各选一格，使总费用最小。该排序的目标值为 ${objective}。`,
  noMatrix: '矩阵太大，不予显示。',

  temperature: '温度',
  current: '当前值',
  cooled: (temperature: string, cost: string, best: string) =>
    `在温度 ${temperature} 下完成各次移动后，当前排序的费用为 ${cost}，最好值为 ${best}。`,
};
