import type * as en from '../en.js';

export const chart: typeof en.chart = {
  chart: '甘特图。加号和减号缩放，方向键平移，0 显示全部。',
  zoomIn: '放大',
  zoomOut: '缩小',
  fit: '显示完整调度方案',
  pan: '沿时间轴平移',
  setup: '准备时间',
  start: '开始',
  end: '结束',
  duration: '时长',
  normalTime: '正常加工时间',
  due: '交货期',
  lateBy: '延误',
  job: (number: number) => `工件 ${number}`,
  release: '释放时间',
  blockedUntil: '阻塞至',
};
