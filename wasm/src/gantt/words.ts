import type { Language } from '../types/text.js';

const en = {
  chart: 'Gantt chart',
  setup: 'Setup',
  due: 'Due date',
  late: 'Late work',
  normal: 'Normal time',
  critical: 'Critical path',
  idle: 'Idle',
  parts: 'Parts',
  firstJob: 'First job',
  lastMachineWork: 'Other jobs on the last machine',
  lastMachineIdle: 'Last machine idle',
};

export type Words = typeof en;

export const WORDS: Record<Language, Words> = {
  en,
  zh: {
    chart: '甘特图',
    setup: '安装时间',
    due: '交货期',
    late: '延误部分',
    normal: '正常加工时间',
    critical: '关键路径',
    idle: '空闲',
    parts: '分解',
    firstJob: '第一个工件',
    lastMachineWork: '其余工件在末台机器上',
    lastMachineIdle: '末台机器空闲',
  },
};
