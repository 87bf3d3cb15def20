import type * as en from '../en.js';

export const lecture: typeof en.lecture = {
  projector: '投影模式',
  shareAs: '分享方式',
  forms: {
    page: '整个页面的链接',
    bare: '只含此画面的链接，用于幻灯片',
    iframe: '只含此画面的 HTML 代码，用于嵌入课程网页',
  },
  copyCode: '复制 HTML',
  caption: (method, objective, value) => `${method} · ${objective} ${value}`,
  openWhole: '在 SchedLab 中打开',
};
