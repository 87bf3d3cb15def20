export const shell = {
  views: 'Views',
  solve: 'Solve',
  steps: 'Step through',
  lessons: 'Lessons',
  experiments: 'Experiments',
  /** Each language offers the other, in the other's own words. */
  otherLanguage: '中文',
  darkTheme: 'Switch to the dark theme',
  lightTheme: 'Switch to the light theme',
  download: 'Download this page to use offline',
  privacy: 'SchedLab runs on your device. Nothing you enter leaves it.',
  licences: 'Third-party licences',
  cannotStart: 'SchedLab cannot run in this browser',
  needsBrowser:
    'SchedLab could not start. It needs JavaScript, and Chrome or Edge 111, Firefox 121, Safari 16.4, or a later version.',
  retry: 'Try again',
};
