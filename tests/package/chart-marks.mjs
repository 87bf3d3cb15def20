/** The attributes of each element of a class, outside the legend. */
export function marks(svg, name) {
  const tags = svg.match(new RegExp(`<\\w+ class="${name}"[^>]*>`, 'g')) ?? [];
  return tags.map((tag) =>
    Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  );
}

/** The time at a pixel, to the nearest tenth. */
export function timeAt(svg, x) {
  const [lane] = marks(svg, 'lane');
  const [from, to] = /data-from="(.*?)" data-to="(.*?)"/.exec(svg).slice(1).map(Number);
  return Math.round(10 * (from + ((x - lane.x) / lane.width) * (to - from))) / 10;
}

/** The stretches of time that the rectangles of a class of paths cover. */
export function stretches(svg, name) {
  const boxes = marks(svg, name).flatMap(({ d }) => [...d.matchAll(/M([\d.]+) [\d.]+H([\d.]+)/g)]);
  return boxes.map(([, left, right]) => [timeAt(svg, left), timeAt(svg, right)]);
}

/** What each text element says, with its lines joined. */
export const texts = (svg) =>
  [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text.replace(/<.*?>/g, ''));
