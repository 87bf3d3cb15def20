import type { Messages } from './language.js';

export const messages = {
  close: { en: 'Close', zh: '关闭' },
  unexpected: (cause: string) => ({
    en: `Something went wrong (${cause}). Try again, or reload the page.`,
    zh: `出现意外错误（${cause}）。请重试，或重新载入页面。`,
  }),
  printedPart: (printed: number, all: number) => ({
    en: `Only the first ${printed} of ${all} rows are printed. Export has them all.`,
    zh: `共 ${all} 行，仅打印前 ${printed} 行。完整内容请用“导出”。`,
  }),
  storageBlocked: {
    en: 'This browser blocks storage, so your work will not survive a reload. Use Share or Export to keep it.',
    zh: '浏览器禁止了本地存储，重新载入后内容不会保留。请用“分享”或“导出”保存。',
  },
  storageFull: {
    en: 'Browser storage is full, so your latest changes will not survive a reload. Use Export to keep them.',
    zh: '浏览器存储空间已满，重新载入后最新的修改不会保留。请用“导出”保存。',
  },
  storageDamaged: {
    en: 'Work saved in this browser was damaged and could not be restored.',
    zh: '浏览器中保存的内容已损坏，无法恢复。',
  },
  storageNewer: {
    en: 'Work in this browser was saved by a newer SchedLab. It is left as it is, and changes made here are not saved.',
    zh: '浏览器中的内容由更新版本的 SchedLab 保存。它将保持原样，此处的修改不会被保存。',
  },
} satisfies Messages;
