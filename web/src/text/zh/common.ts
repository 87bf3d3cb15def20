import type * as en from '../en.js';

export const common: typeof en.common = {
  close: '关闭',
  add: (thing: string) => `添加：${thing}`,
  remove: (thing: string) => `移除：${thing}`,
  unexpected: (cause: string) => `出现意外错误（${cause}）。请重试，或重新载入页面。`,
  printedPart: (printed: number, all: number) => `共 ${all} 行，仅打印前 ${printed} 行。完整内容请用“导出”。`,
  storageBlocked: '浏览器禁止了本地存储，重新载入后内容不会保留。请用“分享”或“导出”保存。',
  storageFull: '浏览器存储空间已满，重新载入后最新的修改不会保留。请用“导出”保存。',
  storageDamaged: '浏览器中保存的内容已损坏，无法恢复。',
  storageNewer: '浏览器中的内容由更新版本的 SchedLab 保存。它将保持原样，此处的修改不会被保存。',
};
