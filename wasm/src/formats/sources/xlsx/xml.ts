const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Spreadsheets write a control character as `_x000D_`. */
export function unescaped(text: string): string {
  if (!/[&_]/.test(text)) return text;
  return text.replace(/&(\w{2,4});|&#(x?[\da-f]{1,7});|_x([\da-f]{4})_/gi, (whole, name, code, unit) => {
    if (name) return ENTITIES[name] ?? whole;
    const point = code ? Number(`0${code}`) : Number.parseInt(unit, 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

const PATTERNS = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  if (!PATTERNS.has(name)) PATTERNS.set(name, new RegExp(`[\\s:]${name}\\s?=\\s?(?:"([^"]*)"|'([^']*)')`));
  const found = PATTERNS.get(name)?.exec(attributes);
  return found ? unescaped(found[1] ?? found[2] ?? '') : undefined;
}

/**
 * Shows each tag to `visit`, without its namespace prefix and with the text that follows it.
 * A closing tag's name starts with a slash, and an empty element gets both calls.
 */
export function eachTag(xml: string, visit: (name: string, attributes: string, text: string) => void): void {
  const tag = /<(\/?)(?:\w{1,20}:)?(\w{1,40})(?!\w)([^<>]*)>([^<]*)/g;
  for (let found = tag.exec(xml); found; found = tag.exec(xml)) {
    const [, slash, name = '', attributes = '', text = ''] = found;
    const isEmpty = attributes.endsWith('/');
    visit(slash ? `/${name}` : name, attributes, isEmpty ? '' : text);
    if (isEmpty) visit(`/${name}`, '', '');
  }
}

/** The attributes of each element of a name. */
export function elements(xml: string, wanted: string): string[] {
  const found: string[] = [];
  eachTag(xml, (name, attributes) => name === wanted && found.push(attributes));
  return found;
}
