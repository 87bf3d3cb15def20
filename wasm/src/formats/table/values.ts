import type { TimeUnit } from '../../types/parse.js';
import { type Cell, filled, NO_VALUE } from './cells.js';
import { isNumber } from './numbers.js';
import { routeIn } from './route-cells.js';

export type Unit = TimeUnit | 'weeks';

export const SECONDS: Record<Unit, number> = {
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: 86_400,
  weeks: 604_800,
};

const UNITS: [Unit, RegExp][] = [
  ['seconds', /^(s|secs?|seconds?|seg|秒)$/],
  ['minutes', /^(m|mins?|minutes?|minutos?|minuten|menit|分钟|分鐘|分|분|мин)$/],
  ['hours', /^(h|hrs?|hours?|horas?|heures?|std|stunden|jam|小时|小時|ч)$/],
  ['days', /^(d|days?|d[ií]as?|jours?|tage|hari|天|日)$/],
  ['weeks', /^(weeks?|wks?|周)$/],
];

const unitNamed = (word: string) => UNITS.find(([, spelling]) => spelling.test(word.toLowerCase()))?.[0];

/** The unit that a heading ends or starts with. A lone s, m or d may as well be a symbol. */
export function unitOfHeading(heading: Cell): Unit | undefined {
  const text = String(heading).trim();
  if (/[(（[ ]m+:ss/i.test(text)) return 'seconds';
  const word =
    /^(minutes|hours|days|weeks)[\s_]/i.exec(text)?.[1] ??
    /(?:^|[\s_/([（])(\p{L}+)\.?[)\]）]?$/u.exec(text.slice(-40).replace(/\/(pc|piece|unit|件)/, ''))?.[1];
  return word && !/^[smd]$/i.test(word) && (word.length > 1 || word !== text) ? unitNamed(word) : undefined;
}

/** The one unit that titles such as "Times in minutes" or "单位：小时" name. */
export function unitOfTitles(titles: string[]): Unit | undefined {
  const words = titles.flatMap((title) => [
    ...title
      .slice(0, 200)
      .matchAll(/(?:\bin |\bunits?: ?|单位[:：为] ?|[(（](?!单位|unit|in ))(\p{L}{2,}|[天秒])/giu),
  ]);
  const units = new Set(words.flatMap(([, word = '']) => unitNamed(word) ?? []));
  return units.size === 1 ? [...units][0] : undefined;
}

/** A number with a unit after it, such as `5 min`. */
export function quantityIn(cell: Cell): { amount: string; unit: Unit } | undefined {
  if (typeof cell === 'number' || cell.length > 40) return undefined;
  const [, amount = '', word = ''] = /^\s*(\d[\d.,]*) ?(\p{L}+)\.?\s*$/u.exec(cell) ?? [];
  const unit = word && !/^[DM]$/.test(word) ? unitNamed(word) : undefined;
  return unit && isNumber(amount) ? { amount, unit } : undefined;
}

const SPELLED_OUT = [
  /^(?:(\d+) ?(?:d|days?|天),? ?)?(?:(\d+) ?(?:h|hrs?|hours?|小时|时) ?)?(?:(\d+) ?(?:m|mins?|minutes?|分钟?) ?)?(?:(\d+) ?(?:s|secs?|秒))?$/,
  /^()(\d+)h(\d\d)()$/,
  /^(\d+) days?,? (\d\d?):(\d\d):(\d\d)$/,
  /^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/,
];

/** A duration in several units, or as ISO 8601 writes it. */
function spelledMinutesIn(text: string): number | undefined {
  const [, ...parts] = SPELLED_OUT.map((form) => form.exec(text)).find(Boolean) ?? [];
  if (parts.filter(Boolean).length < (text.startsWith('P') ? 1 : 2)) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0));
  return 1440 * days + 60 * hours + minutes + seconds / 60;
}

/** `1:30`, `1:30:00` and `1h 30m` are 90. */
export function minutesIn(cell: Cell): number | undefined {
  if (typeof cell === 'string' && cell.length < 40 && /^\s*(\d+ ?[a-z天小时分]|P\d*D?T)/.test(cell))
    return spelledMinutesIn(cell.trim());
  const [, hour, minute, half = ''] =
    (typeof cell === 'string' && /^\s*(\d\d?):([0-5]\d)(?::00)? ?([ap])m\s*$/i.exec(cell)) || [];
  if (hour) return 60 * ((Number(hour) % 12) + (/p/i.test(half) ? 12 : 0)) + Number(minute);
  const found =
    typeof cell === 'string' && /^\s*(\d{1,9})[:：]([0-5]\d)(?:[:：]([0-5]\d(?:\.\d+)?))?\s*$/.exec(cell);
  return found ? 60 * Number(found[1]) + Number(found[2]) + Number(found[3] ?? 0) / 60 : undefined;
}

export const isDash = (cell: Cell) => typeof cell === 'string' && /^\s*'?[-–—−－]{1,3}\s*$/.test(cell);

/** What people write for "does not apply". Unlike a dash, it may also stand for a missing measurement. */
export const isGap = (cell: Cell) =>
  typeof cell === 'string' && /^\s*(|n\/?a|nan|null|none|inf|infinity|∞|x|×|\/|无)\s*$/i.test(cell);

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** A calendar date. With `isOpen`, its day and month could change places. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  seconds: number;
  isOpen: boolean;
}

/** The date that a spreadsheet's count of days, or eight digits, would stand for in this century. */
export function dateOfNumber(cell: Cell): string | undefined {
  const [, year, month, day] = /^(20\d\d)(0[1-9]|1[0-2])([0-2]\d|3[01])$/.exec(String(cell).trim()) ?? [];
  if (year) return `${year}-${month}-${day}`;
  const days = Number(cell);
  const date = days >= 40_000 && days < 55_000 && new Date(Math.round((days - 25_569) * 1440) * 60_000);
  return date ? date.toISOString().slice(0, 16).replace('T00:00', '').replace('T', ' ') : undefined;
}

/** A date without a year, such as 5-Mar or 3月5日, has the year 0. */
export function datePartsIn(cell: Cell): DateParts | undefined {
  if (typeof cell === 'number' || cell.length > 40 || cell.length < 4) return undefined;
  const [, date = '', hours = 0, minutes = 0, seconds = 0, half] =
    /^(.*?)(?:[ T,]+(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?Z?)?$/i.exec(cell.trim()) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const parts = (year = '', month: string | number = '', day = '', isOpen = false) => ({
    year: Number(year) + (year.length === 2 ? 2000 : 0),
    month: Number(month),
    day: Number(day),
    seconds: 3600 * hour + 60 * Number(minutes) + Number(seconds),
    isOpen,
  });
  const yearFirst =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?$/.exec(date) ?? /^()(\d\d?)月(\d\d?)[日号]$/.exec(date);
  if (yearFirst) return parts(yearFirst[1], yearFirst[2], yearFirst[3]);
  const yearLast =
    /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(date) ?? /^(\d\d?)([/.])(\d\d?)\2(\d\d)$/.exec(date);
  if (yearLast) return parts(yearLast[4], yearLast[3], yearLast[1], yearLast[2] !== '.');
  const [, before, name = '', after, year] =
    /^(?:(\d\d?)\.?[ -])?([a-z]{3})[a-z]{0,6}\.?[ -](?:(\d\d?),? )?(\d{4}|\d\d)$/i.exec(date) ??
    /^(\d\d?)[ -]([a-z]{3})$/i.exec(date) ??
    [];
  const month = MONTHS.indexOf(name.toLowerCase()) + 1;
  return month > 0 && (before ?? after) ? parts(year, month, before ?? after) : undefined;
}

/** A number in any spelling, a duration or a quantity. */
export const isNumeric = (cell: Cell) =>
  isNumber(cell) || minutesIn(cell) !== undefined || quantityIn(cell) !== undefined;

/** Anything that is data and not a label. */
export function isValue(cell: Cell): boolean {
  if (typeof cell === 'number' || /^\d{1,15}$/.test(cell)) return true;
  if (!/[\d０-９]/.test(cell)) return isDash(cell);
  const isList = /^\s*[[({]?\s*\d[-\d\s.,;>→|/]*[\])}]?\s*$/.test(cell.slice(0, 400));
  return isNumeric(cell) || isList || datePartsIn(cell) !== undefined || (routeIn(cell)?.length ?? 0) > 1;
}

/** Labels, and not numbers that are misspelt or formulas that failed. */
export function isText(sample: Cell[]): boolean {
  const cells = filled(sample).filter((cell) => !isDash(cell));
  const isWords = (cell: Cell) =>
    !isValue(cell) && !/^\s*([-+.]?\d|[#=])/.test(String(cell)) && !String(cell).startsWith(NO_VALUE);
  return cells.length > 0 && cells.every(isWords) && !cells.every(isGap);
}
