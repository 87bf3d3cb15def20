const FIRST_COLORS = [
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

/** Further colours would be too close to tell apart, so these repeat. */
const COLOR_COUNT = 200;

type Lab = [lightness: number, a: number, b: number];

/** Ottosson's (2020) Oklab, in which distance follows the difference that people see. */
function oklab(color: string): Lab {
  const channel = (at: number) => {
    const value = Number.parseInt(color.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  const [red, green, blue] = [channel(1), channel(3), channel(5)];
  const l = Math.cbrt(0.41222 * red + 0.53633 * green + 0.05145 * blue);
  const m = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const s = Math.cbrt(0.0883 * red + 0.28172 * green + 0.62998 * blue);
  return [
    0.21045 * l + 0.79362 * m - 0.00407 * s,
    1.978 * l - 2.42859 * m + 0.45059 * s,
    0.0259 * l + 0.78277 * m - 0.80868 * s,
  ];
}

/** Light enough for dark labels, dark enough for white paper, and neither grey nor glaring. */
function candidates() {
  const levels = [...'456789abcdef'].map((digit) => digit + digit);
  return levels
    .flatMap((red) => levels.flatMap((green) => levels.map((blue) => `#${red}${green}${blue}`)))
    .map((color) => ({ color, lab: oklab(color), distance: Infinity }))
    .filter(({ lab: [lightness, a, b] }) => {
      const chroma = Math.hypot(a, b);
      return lightness > 0.66 && lightness < 0.9 && chroma > 0.03 && chroma < 0.13;
    });
}

/** Each further colour is the one farthest from all before it. */
function allColors(): string[] {
  const colors = [...FIRST_COLORS];
  const open = candidates();
  for (let at = 0; at < colors.length && colors.length < COLOR_COUNT; at++) {
    const [lightness, a, b] = oklab(colors[at] as string);
    for (const one of open) {
      const { lab } = one;
      one.distance = Math.min(
        one.distance,
        (lab[0] - lightness) ** 2 + (lab[1] - a) ** 2 + (lab[2] - b) ** 2,
      );
    }
    if (at === colors.length - 1)
      colors.push(open.reduce((far, one) => (one.distance > far.distance ? one : far)).color);
  }
  return colors;
}

let colors: string[] | undefined;

/** The colour that the chart gives a job or batch, for tables and legends that should match it. */
export function ganttColor(item: number): string {
  if (item < FIRST_COLORS.length) return FIRST_COLORS[item] as string;
  colors ??= allColors();
  return colors[item % COLOR_COUNT] as string;
}
