import type { Cell } from './cells.js';

/** What people call each column and setting, without case, spaces or punctuation. */
const WORDS = {
  name: `job jobs name names jobname jobid jobno jobnr jobnumber job# id no nr number # index item task order orderid
    orderno part product label unnamed0 工件 工件名 工件名称 工件号 工件编号 作业 作业号 任务 订单 订单号 产品 零件 名称 名字 编号 序号`,
  batch: 'batch batches batchid batchno batchnumber lot 批 批次 批号 批次号 批次编号',
  batchName: 'batchname 批名 批次名称',
  machine: 'machine machines machinename stage station 机器 机器名称 机床 设备 工序',
  note: 'note notes comment comments remark remarks description 备注 说明 注释',
  total: 'total totals sum totaltime grandtotal 合计 总计 总和',
  weight: 'weight weights w wj wi 权重 权 权值 权数 权重系数',
  size: 'size batchsize lotsize quantity qty units 批量 数量 批次大小 批量大小 件数 大小',
  due: 'due duedate duetime deadline commonduedate 交货期 交期 交付期 工期 截止期 截止时间 共同交货期 公共交货期 共同工期',
  time: 'time times normaltime processingtime duration 时间 加工时间 正常加工时间 正常时间 基本加工时间 工时',
  penalty: 'penalty tardinesspenalty alpha α 延误罚因子 罚因子 惩罚 惩罚系数 惩罚因子 延误惩罚 罚金',
  award: 'award reward earlinessaward beta β 超前奖因子 奖因子 奖励 奖励系数 奖励因子 提前奖励',
  learningIndex: 'learningindex joblearningindex 学习因子 学习指数 工件学习因子 工件的学习因子',
  batchLearningIndex: 'batchlearningindex 批的学习因子 批学习因子 批次学习因子 批学习指数 批次学习指数',
  model: 'model 模型',
  version: 'version 版本',
  truncation: 'truncation 截断参数 截断因子 截断',
  unitTime: 'unittime 单件标准工时 单件工时 标准工时 单位时间',
  transfer: 'transfer transferoflearning 学习效应的传递 传递 传递方式',
  incompressibility: 'incompressibility 不可压缩因子 不可压缩系数',
  workExponent: 'workexponent 工作量学习指数 工作量指数',
  setupRate: 'setuprate 安装时间系数 安装系数 准备时间系数',
};

export type Meaning = keyof typeof WORDS;

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(/\s+/).map((word) => [word, meaning as Meaning]),
  ),
);

/** The cell without case, spacing, punctuation or a unit in brackets. A leading apostrophe stays, so it matches nothing. */
export function keyOf(cell: Cell): string {
  return String(cell)
    .slice(0, 80)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^#(?=.)|\(.*\)|\[.*\]|[\s_.:*\u200b-]/g, '');
}

export function meaningOf(cell: Cell): Meaning | undefined {
  return MEANINGS.get(keyOf(cell));
}

const COLUMN_FIELDS = [
  'weight',
  'size',
  'due',
  'time',
  'penalty',
  'award',
  'learningIndex',
  'batchLearningIndex',
];

export const isFieldLabel = (cell: Cell) => COLUMN_FIELDS.includes(meaningOf(cell) ?? '');

/** The number in a label such as M2 or 机器2. */
export function machineNumberOf(cell: Cell): number | undefined {
  const digits = /^(?:m|mc|machine|stage|station|机器|机床|设备|工序)m?#?(\d+)$/.exec(keyOf(cell))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export const isMachineLabel = (cell: Cell) =>
  machineNumberOf(cell) !== undefined || /^(machine|机器)[a-z]$/.test(keyOf(cell));
export const isJobLabel = (cell: Cell) =>
  /^(?:(?:j|job|工件|作业)j?#?\d+|(?:job|工件)[a-z])$/.test(keyOf(cell));

/** A cell that can head the names, such as "job" or "job\machine". */
export function isCorner(cell: Cell): boolean {
  const isHeading = (part: Cell) => ['name', 'batch', 'machine'].includes(meaningOf(part) ?? '');
  return String(cell).split(/[/\\]/, 3).every(isHeading);
}
