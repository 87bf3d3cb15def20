export type Attributes = Record<string, string | number | undefined>;

/** Characters that XML cannot hold at all become spaces. */
export function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function pixels(value: number): number {
  return Math.round(value * 100) / 100;
}

/** `content` is markup; attribute values are text, or numbers rounded as pixels. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      tag += ` ${key}="${typeof value === 'number' ? pixels(value) : escapeText(value)}"`;
  }
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** Text whose middle is at height `y`. */
export function label(text: string, x: number, y: number, attributes: Attributes = {}): string {
  return element('text', { x, y, dy: '.35em', ...attributes }, escapeText(text));
}

/** Path data for a rectangle. */
export function box(left: number, right: number, top: number, height: number): string {
  return `M${pixels(left)} ${pixels(top)}H${pixels(right)}v${pixels(height)}H${pixels(left)}z`;
}

export function path(data: string, attributes: Attributes): string {
  return data ? element('path', { ...attributes, d: data }) : '';
}

export const FONT_SIZE = 12;

/** An estimate, since there is no DOM to measure with. Chinese characters are square. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) ems += character >= '\u2e80' ? 1 : 0.6;
  return ems * FONT_SIZE;
}

/** The text, cut short with an ellipsis if need be, or '' if too little of it would be left. */
export function fitText(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const characters = [...text.slice(0, width / 4)];
  while (characters.length > 0 && textWidth(`${characters.join('')}…`) > width) characters.pop();
  return characters.length < 3 ? '' : `${characters.join('')}…`;
}

export function timeText(time: number): string {
  return String(Number(Math.abs(time) < 1 ? time.toPrecision(3) : time.toFixed(2)));
}
