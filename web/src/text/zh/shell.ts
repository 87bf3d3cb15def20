import type * as en from '../en.js';

export const shell: typeof en.shell = {
  views: '视图',
  solve: '求解',
  steps: '逐步演示',
  lessons: '课程',
  experiments: '实验',
  /** Each language offers the other, in the other's own words. */
  otherLanguage: 'English',
  darkTheme: '切换到深色主题',
  lightTheme: '切换到浅色主题',
  download: '下载本页面以离线使用',
  privacy: 'SchedLab 在你的设备上运行，输入的内容不会上传。',
  licences: '第三方许可证',
  cannotStart: 'SchedLab 无法在此浏览器中运行',
  needsBrowser:
    'SchedLab 无法启动。它需要启用 JavaScript，并使用 Chrome 或 Edge 111、Firefox 121、Safari 16.4 或更新版本。',
  retry: '重试',
};
