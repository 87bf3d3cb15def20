import type * as en from '../en.js';

export const plans: typeof en.plans = {
  ownPlan: '你的调度方案',
  given: (name: string, number: number) => (name ? `“${name}”` : `调度方案 ${number}`),
  noLongerFits: (cause: string) => `它不适用于现在的算例。${cause}`,
  improve: '改进此方案',
  improveHint: '从这个调度方案开始搜索',
  improved: '改进后的方案',
  changePlan: '修改调度方案',
  choose: '选择一道工序',
  hint: '沿机器拖动工序，或把它拖到另一台能加工它的机器上。',
  heldHint: '方向键选择工序，加 Shift 则移动它。',
  move: { earlier: '前移', later: '后移', up: '移到上方的机器', down: '移到下方的机器' },
  operation: (job: string, machine: string, step: number) =>
    `工件 ${job} 在 ${machine} 上的${step ? `第 ${step} 道` : ''}工序`,
  atEnd: {
    earlier: (operation: string) => `${operation}已经排在最前。`,
    later: (operation: string) => `${operation}已经排在最后。`,
  },
  noMachine: {
    up: (operation: string) => `上方没有机器能加工${operation}。`,
    down: (operation: string) => `下方没有机器能加工${operation}。`,
  },
  onlyMachine: (operation: string) => `没有其他机器能加工${operation}。`,
  cannotTake: (machine: string, job: string) => `${machine} 不能加工工件 ${job} 的这道工序。`,
  mustFollow: (job: string, other: string) => `工件 ${job} 必须等工件 ${other} 完工后才能开始。`,
  causes: { machine: '在同一机器上排在前面', route: '工艺路线上在前', after: '该工件必须先完工' },
  waitsFor: (operation: string, cause: string) => `${operation}（${cause}）`,
  whichWaits: (before: string, next: string) => `${before}，后者又要等${next}`,
  deadlock: (operation: string, chain: string, isCut: boolean) =>
    `这样会造成死锁：${operation}要等${chain}${isCut ? '，如此循环' : ''}。`,
};
