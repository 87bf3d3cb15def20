import type * as en from '../en.js';

export const editors: typeof en.editors = {
  machines: '机器',
  stationName: (number: number) => `机器 ${number}，名称`,
  cell: (row: string, column: string) => `${row}，${column}`,

  setups: '准备时间',
  table: '准备时间表',
  tableFor: '准备时间表适用于',
  allMachines: '所有机器',
  otherMachines: '其余机器',
  withOwnTable: (machine: string) => `${machine}（单独的表）`,
  usesCommonTable: '它使用通用的表。',
  noSetups: '这里没有准备时间。',
  faultInTable: (table: string) => `另一张表中有错误：${table}。`,
  showTable: '查看',
  fromTo: '从 ↓ 到 →',
  atFirst: '开工时',
  familyName: (number: number) => `工件族 ${number} 的名称`,
  changeover: (from: string, to: string) => `从 ${from} 到 ${to} 的准备时间`,
  firstSetup: (to: string) => `${to} 的首次准备时间`,

  route: '工艺路线',
  routeOf: (job: string) => `工件 ${job} 的工艺路线`,
  routeHint: '在加工该工序的机器下填写时间。一行填了多个时间，表示其中任意一台机器都可以加工。',
  stepHint: (one: string, other: string) =>
    `每道工序写机器和时间，如“${one} 4”；可选多台机器时写作“${one} 4 / ${other} 6”。`,
  afterHint: '填写必须先完工的工件，用逗号分隔。',
  familyHint: '填写工件族的名称或编号。工件族的名称在准备时间表的表头中修改。',
  blankTime: {
    'no-visit': '工件不经过某台机器时，留空即可。',
    'cannot-run': '某台机器不能加工该工件时，留空即可。',
  },

  unknown: {
    job: (place: string, name: string) => `${place} 写的是“${name}”，但没有唯一的工件对应这个名称或编号。`,
    machine: (place: string, name: string) =>
      `${place} 写的是“${name}”，但没有唯一的机器对应这个名称或编号。`,
    family: (place: string, name: string) =>
      `${place} 写的是“${name}”，但没有唯一的工件族对应这个名称或编号。`,
  },
  notAStep: (place: string, machine: string) => `${place} 需要先写机器，再写时间，如“${machine} 4”。`,
  adopt: (names: string) => `添加 ${names}`,
};
