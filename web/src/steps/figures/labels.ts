const LONGEST = 9;

/** In a figure's small boxes. The tables and the tooltips have each name whole. */
export function shortened(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join('')}.` : name;
}

/** The width of a box for a text in 12 px type. Chinese letters and the ellipsis are square. */
export function widthOf(text: string): number {
  return [...text].reduce((sum, letter) => sum + (letter === ' ' ? 3 : letter > '\u2000' ? 11.5 : 7.4), 6);
}
