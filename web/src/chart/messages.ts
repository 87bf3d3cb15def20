import type { Messages } from '../common/language.js';

export const messages = {
  chart: {
    en: 'Chart. Plus and minus zoom, the arrow keys pan, and 0 shows it all.',
    zh: '甘特图。加号和减号缩放，方向键平移，0 显示全部。',
  },
  zoomIn: { en: 'Zoom in', zh: '放大' },
  zoomOut: { en: 'Zoom out', zh: '缩小' },
  fit: { en: 'Show the whole schedule', zh: '显示完整排程' },
  pan: { en: 'Pan along the time axis', zh: '沿时间轴平移' },
  setup: { en: 'Setup', zh: '安装时间' },
  start: { en: 'Start', zh: '开始' },
  end: { en: 'End', zh: '结束' },
  duration: { en: 'Duration', zh: '时长' },
  normalTime: { en: 'Normal time', zh: '正常加工时间' },
  due: { en: 'Due date', zh: '交货期' },
  lateBy: { en: 'Late by', zh: '延误' },
  job: (number: number) => ({ en: `job ${number}`, zh: `工件 ${number}` }),
} satisfies Messages;
