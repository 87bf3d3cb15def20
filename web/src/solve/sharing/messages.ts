import type { Messages } from '../../common/language.js';

export const messages = {
  share: { en: 'Share', zh: '分享' },
  export: { en: 'Export', zh: '导出' },
  linkTitle: { en: 'Share a link', zh: '分享链接' },
  link: { en: 'Link', zh: '链接' },
  linkHolds: {
    en: 'The link itself holds the instance, the settings and your own order. Nothing is uploaded.',
    zh: '算例、设置和你的排序都包含在链接里，不会上传任何内容。',
  },
  linkIsLocal: {
    en: 'This page is a local file. On another computer, put the part from # onwards after the address of any copy of SchedLab.',
    zh: '本页面是本地文件。在其他电脑上，请把从 # 开始的部分接在任一 SchedLab 副本的地址后面。',
  },
  linkIsLong: {
    en: 'This link is long, and mail or chat programs may cut it short. An exported file is safer.',
    zh: '链接较长，可能被邮件或聊天软件截断。导出文件更稳妥。',
  },
  copy: { en: 'Copy link', zh: '复制链接' },
  copied: { en: 'Link copied.', zh: '已复制链接。' },
  copyByHand: {
    en: 'The browser did not allow copying. The link is selected: press Ctrl+C.',
    zh: '浏览器不允许自动复制。链接已选中，请按 Ctrl+C。',
  },
  linkDamaged: {
    en: 'This link is damaged, perhaps cut short. Ask for it again. Your own work is untouched.',
    zh: '链接已损坏，可能被截断了，请重新获取。你的内容未受影响。',
  },
  linkNewer: {
    en: 'This link was made by a newer SchedLab. Open it in the latest version.',
    zh: '此链接由更新版本的 SchedLab 生成，请用最新版本打开。',
  },
  chart: { en: 'Chart', zh: '甘特图' },
  instance: { en: 'Instance', zh: '算例' },
  schedule: { en: 'Schedule', zh: '排程' },
  operations: { en: 'Operations', zh: '工序' },
  comparison: { en: 'Comparison', zh: '方法比较' },
  result: { en: 'Result', zh: '结果' },
  print: { en: 'Print', zh: '打印' },
} satisfies Messages;
