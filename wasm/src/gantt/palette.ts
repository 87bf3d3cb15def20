const ITEM_COLORS = [
  '#76afee',
  '#f7ab64',
  '#73cd9f',
  '#ed8f96',
  '#b7a0e4',
  '#eed877',
  '#7bd1de',
  '#edaed1',
  '#accb73',
  '#c3a48c',
  '#bdd7f9',
  '#facdaf',
  '#b0ebca',
  '#f6c6c9',
  '#dac8f1',
  '#c4a953',
  '#53abb0',
  '#d085ba',
  '#7caa6d',
  '#aab5c4',
];

/** The colour that the chart gives a job or batch, for tables and legends that should match it. */
export function ganttColor(item: number): string {
  return ITEM_COLORS[item % ITEM_COLORS.length] as string;
}

/** Every item colour is light enough for this ink, in both themes. */
export const BAR_INK = '#161b22';

export const THEMES = {
  light: {
    paper: '#ffffff',
    lane: '#f4f5f7',
    grid: '#dfe2e7',
    muted: '#5b6472',
    ink: '#1b2230',
    late: '#c22f2f',
  },
  dark: {
    paper: '#191d24',
    lane: '#21262f',
    grid: '#333a46',
    muted: '#a0a9b8',
    ink: '#e9ecf1',
    late: '#ff6b63',
  },
};

export type Theme = (typeof THEMES)['light'];
