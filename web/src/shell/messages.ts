import type { Messages } from '../common/language.js';

export const messages = {
  views: { en: 'Views', zh: '视图' },
  solve: { en: 'Solve', zh: '求解' },
  lessons: { en: 'Lessons', zh: '课程' },
  experiments: { en: 'Experiments', zh: '实验' },
  /** Each language offers the other, in the other's own words. */
  otherLanguage: { en: '中文', zh: 'English' },
  darkTheme: { en: 'Switch to the dark theme', zh: '切换到深色主题' },
  lightTheme: { en: 'Switch to the light theme', zh: '切换到浅色主题' },
  download: { en: 'Download this page to use offline', zh: '下载本页面以离线使用' },
  privacy: {
    en: 'SchedLab runs on your device. Nothing you enter leaves it.',
    zh: 'SchedLab 在你的设备上运行，输入的内容不会上传。',
  },
  licences: { en: 'Third-party licences', zh: '第三方许可证' },
  cannotStart: { en: 'SchedLab cannot run in this browser', zh: 'SchedLab 无法在此浏览器中运行' },
  retry: { en: 'Try again', zh: '重试' },
} satisfies Messages;
