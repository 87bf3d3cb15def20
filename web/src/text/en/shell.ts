export const shell = {
  views: 'Views',
  solve: 'Solve',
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
  retry: 'Try again',
};
