import type { Cell } from './cells.js';

/** A machine's label and a time, both as written. */
export type Visit = [machine: string, time: string];

const LONGEST = 100_000;
const NUMBER = String.raw`\d+(?:[.,]\d+)?(?::\d\d)?(?: ?(?:min|h|s)\b)?`;
const LABEL = String.raw`[\p{L}\d](?:[\p{L}\p{M}\d_.#& ]|-(?![>\s-])){0,60}?`;
const VISIT = new RegExp(
  [
    String.raw`[([{]\s*["']?(${LABEL})["']?\s*[,;:]\s*(\d+(?:\.\d+)?)\s*[)\]}]`,
    String.raw`(${LABEL}) ?[([{]\s*(${NUMBER})\s*[)\]}]`,
    String.raw`(${LABEL}) ?[:=] ?(\d+(?:\.\d+)?)(?![\d.:])`,
    String.raw`(\p{L}[\p{L}\d_]{0,40}) (\d+(?:\.\d+)?)(?=\s*(?:[-=]*>|→|$))`,
  ].join('|'),
  'uy',
);
const TIME_FIRST = new RegExp(String.raw`(${NUMBER}) ?[([](\p{L}[^()[\]]{0,40})[)\]]`, 'uy');
const ONE_VISIT = /^ ?((?:m|机器)\d{1,4}) ?[ /,] ?(\d+(?:\.\d+)?) ?$/i;
/** As textbooks write a time: p21 = 8. */
const SYMBOL = /^p_?\{?\d\d\}? ?= ?/;
const BETWEEN = /\s*(?:(\/|or\b|或)|[-=–—]*>+|[-–—→⇒➔➜,;|、])?\s*/y;

/** The steps in a cell such as `Saw(8) > Mill(20)/Lathe(25)` or `(0, 8), (1, 20)`, each with its alternatives. */
export function routeIn(cell: Cell): Visit[][] | undefined {
  const [, machine, time] = ONE_VISIT.exec(String(cell)) ?? [];
  if (machine && time) return [[[machine, time]]];
  if (typeof cell === 'number' || cell.length > LONGEST || !/[([{:=（>→]/.test(cell)) return undefined;
  const whole = cell.normalize('NFKC').trim();
  if (SYMBOL.test(whole) && whole.includes(',')) return undefined;
  const text = /^[[{]\s*[([{]|^[[{]\s*\p{L}[^,\]}]*[(:]/u.test(whole) ? whole.slice(1, -1).trim() : whole;
  const steps: Visit[][] = [];
  for (let at = 0, isAlternative = false; at < text.length; at = BETWEEN.lastIndex) {
    TIME_FIRST.lastIndex = at;
    VISIT.lastIndex = at;
    const reversed = TIME_FIRST.exec(text);
    const found = reversed ?? VISIT.exec(text);
    if (!found) return undefined;
    const [first = '', second = ''] = found.slice(1).filter((part) => part !== undefined);
    const visit: Visit = reversed ? [second.trim(), first] : [first.trim(), second];
    if (isAlternative) steps.at(-1)?.push(visit);
    else steps.push([visit]);
    BETWEEN.lastIndex = at + found[0].length;
    isAlternative = BETWEEN.exec(text)?.[1] !== undefined;
  }
  // In `Machine 1 > Machine 2`, the numbers are no times.
  const isOneLabel =
    steps.length > 1 && !/[([{:=]/.test(text) && steps.every(([visit]) => visit?.[0] === steps[0]?.[0]?.[0]);
  return steps.length > 0 && !isOneLabel ? steps : undefined;
}

/** The entries of a cell such as `1, 2, 3`, `[Saw; Mill]` or `M1-M2-M3`. */
export function listIn(cell: Cell): string[] {
  const text = String(cell)
    .slice(0, LONGEST)
    .normalize('NFKC')
    .trim()
    .replace(/^[[({](.*)[\])}]$/s, '$1');
  const separator = [/[-=]{0,2}>|[→⇒]/, /[;|、]/, /,/, /\//].find((mark) => mark.test(text));
  const isCounted = /^(?:[a-z]{0,2}\d+(?:\.\d+)?(?:\s+|\s?-\s?|$)){2}/i.test(text.slice(0, 80));
  const labels = separator ? [] : (text.match(/\p{L}{1,20} ?\d+/gu) ?? []);
  const isSeries = labels.length > 1 && new Set(labels.map((label) => label.replace(/\d/g, ''))).size === 1;
  if (isSeries && labels.join('').replaceAll(' ', '') === text.replace(/[\s-]/g, '')) return labels;
  const entries = separator ? text.split(separator) : isCounted ? text.split(/[\s-]+/) : [text];
  return entries
    .map((entry) =>
      entry
        .trim()
        .replace(SYMBOL, '')
        .replace(/^(["'])(.*)\1$/, '$2'),
    )
    .filter(Boolean);
}

/** Two bare numbers, as in `2/8` or `2,8`. Only a whole table can show that they are a machine and a time. */
export function pairIn(cell: Cell): Visit | undefined {
  const [, machine, time] = /^\s*(\d{1,9}) ?[/,;|，] ?(\d{1,9})\s*$/.exec(String(cell)) ?? [];
  return machine && time ? [machine, time] : undefined;
}
