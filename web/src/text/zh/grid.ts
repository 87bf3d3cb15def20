import type * as en from '../en.js';

export const grid: typeof en.grid = {
  grid: '算例数据',
  tools: '行与列',
  name: '名称',
  cell: (item: string, number: number, column: string) => `${item} ${number}，${column}`,
  machineName: (number: number) => `机器 ${number} 的名称`,
  machine: '机器',
  station: '工作中心',
  family: '工件族',
  step: '工序',
  stepNumber: (number: number) => `工序 ${number}`,
  time: '加工时间',
  fillIn: '请填写标出的单元格，或从电子表格粘贴。',
  isBlank: (place: string) => `${place} 为空，请填写。`,
  add: (thing: string) => `添加${thing}`,
  remove: (thing: string, first: number, last: number) => {
    const range = first === last ? first : `${first}–${last}`;
    return `删除${thing} ${range}`;
  },
  listHint: '同一批的加工时间用空格分隔。学习因子也可以输入为学习率，如 80%。',
  moreErrors: (count: number) => `另有 ${count} 处需要改正。`,
  doesNotFit: '粘贴的内容行数或列数过多，这里放不下。请粘贴到更靠左的位置，或少复制一些单元格。',
  noSuchColumn: (heading: string) => `此模型没有“${heading}”这一列，未粘贴任何内容。`,
  goToCell: '转到该单元格',
};
