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

/** Path data for a rectangle. */
export function box(left: number, right: number, top: number, height: number): string {
  return `M${pixels(left)} ${pixels(top)}H${pixels(right)}v${pixels(height)}H${pixels(left)}z`;
}

export function path(data: string, attributes: Attributes): string {
  return data ? element('path', { ...attributes, d: data }) : '';
}

export function timeText(time: number): string {
  return String(Number(Math.abs(time) < 1 ? time.toPrecision(3) : time.toFixed(2)));
}
