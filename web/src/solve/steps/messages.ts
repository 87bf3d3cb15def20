import type { Text } from 'schedlab';
import type { Messages } from '../../common/language.js';

export const messages = {
  methodToStep: { en: 'Method to step through', zh: '要演示的方法' },
  first: { en: 'First step', zh: '第一步' },
  back: { en: 'Back', zh: '上一步' },
  forward: { en: 'Forward', zh: '下一步' },
  last: { en: 'Last step', zh: '最后一步' },
  play: { en: 'Play', zh: '播放' },
  pause: { en: 'Pause', zh: '暂停' },
  step: { en: 'Step', zh: '步骤' },
  stepOf: (step: number, count: number) => ({
    en: `Step ${step} of ${count}`,
    zh: `第 ${step} 步，共 ${count} 步`,
  }),
  recording: { en: 'Recording the method’s steps…', zh: '正在记录求解步骤…' },
  noSteps: { en: 'The method needed no steps on this instance.', zh: '该方法在此算例上没有需要演示的步骤。' },
  capped: (count: number) => ({
    en: `The method took more steps than are kept. These are the first ${count}.`,
    zh: `该方法的步骤多于可保留的数量，这里只有前 ${count} 步。`,
  }),
  cutShort: {
    en: 'The recording was ended by a limit before the method had finished.',
    zh: '方法尚未结束，记录就因达到上限而停止。',
  },
  ends: (objective: string) => ({
    en: `The method ends at ${objective}:`,
    zh: `该方法的最终结果为 ${objective}：`,
  }),

  keys: { en: 'Keys', zh: '排序依据' },
  keysFirst: (key: string) => ({
    en: `Work out the key ${key} for each one.`,
    zh: `逐个计算排序依据 ${key}。`,
  }),
  sorted: (key: string, descending: boolean, objective: string) => ({
    en: `Sort by ${key}, ${descending ? 'largest' : 'smallest'} first. That order gives ${objective}.`,
    zh: `按 ${key} ${descending ? '从大到小' : '从小到大'}排列，该排序的目标值为 ${objective}。`,
  }),
  twoKeys: {
    en: 'Give each job two times, t₁ and t₂, as if there were only two machines.',
    zh: '把问题看作只有两台机器，每个工件有 t₁、t₂ 两个加工时间。',
  },
  subProblem: (k: number) => ({
    en: `Sub-problem ${k}: t₁ adds up the first ${k} of a job’s times, and t₂ the last ${k}.`,
    zh: `子问题 ${k}：t₁ 是工件前 ${k} 个加工时间之和，t₂ 是后 ${k} 个之和。`,
  }),
  johnson: (objective: string) => ({
    en: `Jobs with t₁ < t₂ lead, by rising t₁. The rest follow, by falling t₂. That order gives ${objective}.`,
    zh: `t₁ < t₂ 的工件在前，按 t₁ 递增排列；其余在后，按 t₂ 递减排列。该排序的目标值为 ${objective}。`,
  }),
  group: { en: 'Group', zh: '分组' },
  leads: { en: 't₁ < t₂: leads', zh: 't₁ < t₂：在前' },
  follows: { en: 't₁ ≥ t₂: follows', zh: 't₁ ≥ t₂：在后' },

  slope: { en: 'Slope', zh: '斜度' },
  sum: { en: 'Sum', zh: '和' },
  comparison: { en: 'The two jobs', zh: '比较的两个工件' },
  'rule-slope': {
    en: 'The slopes differ in sign: positive goes before zero, and zero before negative.',
    zh: '两者斜度的符号不同：正斜度先于零，零先于负斜度。',
  },
  'rule-without-last': {
    en: 'Both slopes are positive, so the smaller sum without the last machine goes first.',
    zh: '两者斜度都为正，去掉最后一台机器后加工时间之和较小者在前。',
  },
  'rule-without-first': {
    en: 'Both slopes are negative, so the larger sum without the first machine goes first.',
    zh: '两者斜度都为负，去掉第一台机器后加工时间之和较大者在前。',
  },
  'rule-tie': {
    en: 'Nothing tells the two apart, so they keep their order.',
    zh: '两者无法区分，保持原有顺序。',
  },
  goesFirst: (name: string) => ({ en: `Job ${name} goes first.`, zh: `工件 ${name} 在前。` }),

  insert: (name: string, position: number, objective: string) => ({
    en: `Try job ${name} in every position. Position ${position} is the first with the least makespan, ${objective}.`,
    zh: `把工件 ${name} 试插到每个位置。第 ${position} 位是最先使最大完工时间最小的位置，其值为 ${objective}。`,
  }),
  trials: { en: 'Makespan at each position', zh: '各位置的最大完工时间' },
  swap: (first: number, second: number, objective: string, kept: boolean) => ({
    en: `Swapping positions ${first} and ${second} gives ${objective}. ${kept ? 'That is better, so the swap is kept.' : 'That is no better, so it is undone.'}`,
    zh: `交换第 ${first} 位和第 ${second} 位，目标值为 ${objective}。${kept ? '结果更好，保留交换。' : '没有改进，撤销交换。'}`,
  }),
  resort: (early: boolean, key: string, objective: string) => ({
    en: `Sort the ${early ? 'early' : 'late'} jobs again, by ${key}. That gives ${objective}.`,
    zh: `把${early ? '超前' : '延误'}的工件按 ${key} 重新排列，目标值为 ${objective}。`,
  }),
  improve: (objective: string) => ({
    en: `The best order so far gives ${objective}.`,
    zh: `目前最好的排序的目标值为 ${objective}。`,
  }),

  tree: { en: 'Search tree', zh: '搜索树' },
  node: { en: 'Fixed so far', zh: '已固定的部分' },
  bound: { en: 'Bound', zh: '界' },
  best: { en: 'Best', zh: '最好值' },
  outcome: { en: 'Outcome', zh: '结论' },
  fixes: (name: string, front: boolean) => ({
    en: `Fix ${name} next at the ${front ? 'front' : 'back'}.`,
    zh: `把 ${name} 固定在${front ? '前端' : '后端'}的下一个位置。`,
  }),
  sentence: (phrase: Text) => ({ en: `${phrase.en}.`, zh: `${phrase.zh}。` }),
  'verdict-open': { en: 'Branch further', zh: '继续分支' },
  'verdict-leaf': { en: 'A whole order', zh: '得到完整排序' },
  'verdict-bound': { en: 'Cut: its bound cannot beat the best', zh: '剪枝：下界不优于最好值' },
  'verdict-dominance': { en: 'Cut: another order dominates it', zh: '剪枝：被另一排序占优' },
  'verdict-yu-cost': {
    en: 'Cut by printed rule 1: it costs more than the heuristic',
    zh: '按原文规则 1 剪枝：费用超过启发式的值',
  },
  'verdict-yu-finish': {
    en: 'Closed by printed rule 2: past the due date, so finish by a/α',
    zh: '按原文规则 2 结束：已到交货期，其余按 a/α 排列',
  },
  'verdict-yu-order': {
    en: 'Cut by printed rule 3: early, but not in a/β order',
    zh: '按原文规则 3 剪枝：未到交货期且不符合 a/β 顺序',
  },

  table: { en: 'Table of the dynamic programme', zh: '动态规划表' },
  frontSet: { en: 'Set that comes first', zh: '排在最前的集合' },
  backSet: { en: 'Set that comes last', zh: '排在最后的集合' },
  added: { en: 'Reached by adding', zh: '由加入它得到' },
  cost: { en: 'Cost', zh: '费用' },
  state: (count: number, front: boolean, name: string, cost: string) => ({
    en: `This set of ${count} can ${front ? 'start' : 'end'} the order at a cost of ${cost}, with ${name} as its ${front ? 'last' : 'first'}.`,
    zh: `这 ${count} 项排在最${front ? '前' : '后'}且 ${name} 位于其${front ? '末' : '首'}时，费用为 ${cost}。`,
  }),

  matrix: { en: 'Cost of each batch in each position', zh: '各批次在各位置的费用' },
  costsFirst: {
    en: 'Work out what each batch would cost in each position.',
    zh: '计算每个批次排在每个位置时的费用。',
  },
  assignment: (objective: string) => ({
    en: `Choose one cell in each row and column with the least total. That order gives ${objective}.`,
    zh: `在每行每列各选一格，使总费用最小。该排序的目标值为 ${objective}。`,
  }),
  noMatrix: { en: 'The matrix is too large to show.', zh: '矩阵太大，不予显示。' },

  temperature: { en: 'Temperature', zh: '温度' },
  current: { en: 'Current', zh: '当前值' },
  cooled: (temperature: string, cost: string, best: string) => ({
    en: `After the moves at temperature ${temperature}, the current order costs ${cost} and the best ${best}.`,
    zh: `在温度 ${temperature} 下完成各次移动后，当前排序的费用为 ${cost}，最好值为 ${best}。`,
  }),
} satisfies Messages;
