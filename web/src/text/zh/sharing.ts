import type * as en from '../en.js';

export const sharing: typeof en.sharing = {
  share: '分享',
  export: '导出',
  linkTitle: '分享链接',
  link: '链接',
  linkHolds: '你现在看到的内容连同数据和设置都包含在链接里，不会上传任何内容。',
  linkIsLocal: '本页面是本地文件。在其他电脑上，请把从 # 开始的部分接在任一 SchedLab 副本的地址后面。',
  linkIsLong: '链接较长，可能被邮件或聊天软件截断。导出文件更稳妥。',
  copy: '复制链接',
  copied: '已复制链接。',
  copyByHand: '浏览器不允许自动复制。链接已选中，请按 Ctrl+C。',
  linkDamaged: '链接已损坏，可能被截断了，请重新获取。你的内容未受影响。',
  linkNewer: '此链接由更新版本的 SchedLab 生成，请用最新版本打开。',
  chart: '甘特图',
  instance: '算例',
  schedule: '调度方案',
  operations: '工序',
  comparison: '方法比较',
  result: '结果',
  print: '打印',
  dispatch: '派工单',
};
