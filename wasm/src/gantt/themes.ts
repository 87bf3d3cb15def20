/** Every item colour is light enough for this ink, in both themes. */
export const BAR_INK = '#161b22';

export const THEMES = {
  light: {
    paper: '#ffffff',
    grid: '#dfe2e7',
    muted: '#5b6472',
    ink: '#1b2230',
    late: '#c22f2f',
    accent: '#1f4fd8',
    busy: '#9db2cf',
    changing: '#d9c48f',
    held: '#c9a3d4',
  },
  dark: {
    paper: '#191d24',
    grid: '#333a46',
    muted: '#a0a9b8',
    ink: '#e9ecf1',
    late: '#ff6b63',
    accent: '#ffd84d',
    busy: '#536a8c',
    changing: '#8d7a45',
    held: '#835c8f',
  },
};

export type Theme = (typeof THEMES)['light'];
