import type * as en from '../en.js';

export const steps: typeof en.steps = {
  steps: '演示',
  stepThrough: (method) => `逐步演示：${method}`,
  methodToStep: '要演示的方法',
  textbook: '逐行讲解',
  onExample: '换用合适的算例演示',
  ourOwn: '快速方法（仅概要）',
  exampleInstead: '该方法不适用于你的算例，这里改用一个适合它的小算例。',
  coldStart: '不用启发式初始解',
  smallExample: '小算例',
  smallExampleHint: '随机生成一组便于手算的数据',
  edit: '修改数据',

  first: '第一步',
  back: '上一步',
  forward: '下一步',
  last: '最后一步',
  play: '播放',
  pause: '暂停',
  keys: '也可以用方向键、Page Up 和 Page Down',
  step: '步骤',
  stepOf: (step, count) => `${step} / ${count}`,
  recording: '正在记录求解步骤…',

  method: '算法',
  problem: '问题',
  goal: (problem, objective) => `${problem}目标是使${objective}最小。`,
  idea: '思路',
  positions: '排序',
  numbers: '数据与计算',
  data: '数据',
  chart: '目前的调度方案',
  noPseudocode: '该方法为速度而设计，只显示概要。列表上方的方法会讲解每一步。',
  tooLarge: '算例太大，无法逐步列表。点击“小算例”可得到一个便于手算的算例。',
  states: { chosen: '本步', done: '已完成', dropped: '已排除' },

  sorted: (key, descending, objective, value) =>
    `按 ${key} ${descending ? '从大到小' : '从小到大'}排列，${objective}为 ${value}。`,
  improve: (objective, value) => `搜索得到了新的最好方案，${objective}为 ${value}。`,
  fixes: (name, front, bound, best, verdict) =>
    `把 ${name} 固定在${front ? '前端' : '后端'}的下一个位置，下界为 ${bound}，目前最好值为 ${best}：${verdict}。`,
  verdicts: {
    open: '继续搜索该分支',
    leaf: '得到完整排序',
    bound: '剪去该分支',
    dominance: '另一排序不比它差，剪去该分支',
    'yu-cost': '按规则 1 剪枝',
    'yu-finish': '按规则 2 补全排序',
    'yu-order': '按规则 3 剪枝',
  },
  state: (count, front, name, cost) =>
    `这 ${count} 项排在最${front ? '前' : '后'}且 ${name} 位于其${front ? '末' : '首'}时，费用为 ${cost}。`,
  ends: (objective, value, proof) => `这就是该方法的结果，${objective}为 ${value}。${proof}`,
  stopped: (objective, value, proof) =>
    `方法尚未结束，记录就因达到上限而停止。这是当时最好的方案，${objective}为 ${value}。${proof}`,
  skipped: (ending) => `该方法的步骤多于可保留的数量，其余步骤从略。${ending}`,

  tree: (best) => `搜索树 · 当前最好值 UB = ${best}`,
  treeAt: (order) => `搜索树，当前节点为 ${order}`,
  root: '根',
  nodeWithBound:
    '每个方框把一个工件排在最前面（A…）或最后面（…A）的空位。框中数字是下界：其下的排序都不会比它更好。',
  nodeWithCost: '每个方框再固定一个工件。框中数字是已排工件的费用。',
  marks: {
    leaf: '完整',
    best: '★ 最好',
    dominance: '✕ 被占优',
    'yu-cost': '✕ 规则 1',
    'yu-finish': '规则 2',
    'yu-order': '✕ 规则 3',
  },
  markMeanings: {
    waiting: '虚线：尚未处理。',
    bound: '✕ ≥ n：下界不优于当时的最好值 n，剪枝。',
    dominance: '✕ 被占优：另一排序不比它差，剪枝。',
    leaf: '完整：所有工件都已排定。',
  },
  folded: '+n：已搜索完毕并折叠的 n 个节点。',

  graph: (length) => `析取图 · 最长路径 = ${length}`,
  source: '起点',
  sink: '终点',
  operationNode: '每行是一个工件。每个方框是一道工序，标有机器和加工时间。',
  operation: (job, machine, time, head) =>
    `工件 ${job} 在 ${machine} 上：加工时间 ${time}，最早可在 ${head} 开始`,
  arcs: {
    route: '工件的工艺路线',
    undecided: '同一机器，先后未定',
    fixed: '机器上已定的先后',
    critical: '关键路径：各框时间之和最大的路径',
  },

  precedence: '先后约束',
  precedenceKey: '箭头从一个工件指向必须等它完工的工件。✓：已排入调度方案。',

  table: '动态规划表',
  entries: '已有的表项',
  frontSet: '排在最前的集合',
  backSet: '排在最后的集合',
  itsFirst: '最优的首项',
  itsLast: '最优的末项',
  leastCost: '最小费用',

  cooling: '降温过程',
  round: '降温轮次',
  temperature: '温度',
  cost: '费用',
  current: '当前值',
  best: '最好值',
};
