import type { Place } from '../../errors.js';
import type { TimeUnit } from '../../types/parse.js';
import type { Attempt } from '../attempt.js';
import { excerpt, question, refusal } from '../refusal.js';
import { type Cell, NO_VALUE } from './cells.js';
import type { NumberReader } from './numbers.js';
import {
  type DateParts,
  dateOfNumber,
  datePartsIn,
  isDash,
  isGap,
  minutesIn,
  quantityIn,
  SECONDS,
  type Unit,
} from './values.js';

const UNITS: TimeUnit[] = ['minutes', 'hours', 'days'];

function secondsOf({ year, month, day, seconds }: DateParts): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 1000 + seconds
    : undefined;
}

const swapped = (date: DateParts) => (date.isOpen ? { ...date, month: date.day, day: date.month } : date);

export function checkSaved(cell: Cell, place: () => Place): void {
  if (typeof cell !== 'string' || !cell.startsWith(NO_VALUE)) return;
  throw refusal((w) => w.unsavedFormula(excerpt(cell.slice(1))), place());
}

/** Reads the numbers, durations and dates of one table into one unit. */
export class Amounts {
  private firstUnit?: Unit;
  private hasPlainTimes = false;
  private minusOnes = 0;
  private calendar?: { isMonthFirst: boolean; start: number };

  /** `dateCells` gives all the cells that may hold dates, since together they can settle the order of day and month. */
  constructor(
    private readonly attempt: Attempt,
    private readonly numberIn: NumberReader,
    private readonly dateCells: () => Cell[] = () => [],
  ) {}

  number(cell: Cell, place: () => Place): number {
    checkSaved(cell, place);
    return this.numberIn(cell, place);
  }

  /** `unit` is that of the cell's column, if its heading names one. */
  duration(cell: Cell, place: () => Place, unit?: Unit): number {
    if (typeof cell === 'string' && /[^\d.\s]/.test(cell)) {
      const minutes = minutesIn(cell);
      if (minutes !== undefined && unit === 'seconds' && /^\s*\d+:\d\d\s*$/.test(cell))
        return this.converted(minutes, unit, place);
      if (minutes !== undefined) {
        if (!this.firstUnit) this.attempt.note((w) => w.clockTimes);
        return this.converted(minutes, 'minutes', place);
      }
      const quantity = quantityIn(cell);
      if (quantity) return this.converted(this.numberIn(quantity.amount, place), quantity.unit, place);
    }
    const value = this.number(cell, place);
    this.hasPlainTimes ||= !unit && value > 0;
    return unit ? this.converted(value, unit, place) : value;
  }

  /** A time on a machine, or null for no visit. */
  visit(cell: Cell, place: () => Place, unit?: Unit): number | null {
    const whole = typeof cell === 'number' ? cell : /^\d{1,15}$/.test(cell) ? Number(cell) : 0;
    if (whole > 0 && !unit) {
      this.hasPlainTimes = true;
      return whole;
    }
    const skips = this.attempt.options.zero === 'skip';
    if (typeof cell === 'string' && !/\d/.test(cell)) {
      if (isDash(cell) || (skips && isGap(cell))) return null;
      if (isGap(cell)) {
        const shown = excerpt(cell);
        const where = { ...place(), path: 'zero' };
        throw question((w) => w.blankTime(shown ? w.notANumber(shown) : w.emptyCell), where, [
          { zero: 'skip' },
        ]);
      }
    }
    const time = this.duration(cell, place, unit);
    // Programs mark a machine that is not visited with −1, and a slip seldom comes twice.
    if (time === -1 && ++this.minusOnes === 2) this.attempt.offer({ zero: 'skip' }, true);
    return (time === 0 || time === -1) && skips ? null : time;
  }

  /** A release or due date. */
  moment(cell: Cell, place: () => Place, unit?: Unit): number {
    const date = this.dateIn(cell);
    if (
      !date &&
      this.hasPlainTimes &&
      !this.firstUnit &&
      !this.attempt.options.unit &&
      minutesIn(cell) !== undefined
    ) {
      const answers = [{ unit: 'minutes' }, { unit: 'hours' }] as const;
      throw question((w) => w.needsUnit(excerpt(cell)), { ...place(), path: 'unit' }, [...answers]);
    }
    if (!date) return this.duration(cell, place, unit);
    this.calendar ??= this.calendarFrom(cell, place());
    const seconds = secondsOf(this.calendar.isMonthFirst ? swapped(date) : date);
    if (seconds === undefined) throw refusal((w) => w.notADate(excerpt(cell)), place());
    return (seconds - this.calendar.start) / SECONDS[this.attempt.options.unit as TimeUnit];
  }

  /** A date without a year is the one nearest to the start. */
  private dateIn(cell: Cell): DateParts | undefined {
    const { start } = this.attempt.options;
    const date = datePartsIn((start && dateOfNumber(cell)) || cell);
    if (date?.year !== 0) return date;
    const { year, month } = datePartsIn(start ?? '') ?? { year: new Date().getFullYear(), month: date.month };
    return { ...date, year: year + Math.round((month - date.month) / 12) };
  }

  private converted(value: number, unit: Unit, place: () => Place): number {
    const wanted = this.attempt.options.unit;
    const isFirst = !this.firstUnit;
    this.firstUnit ??= unit;
    if (wanted && isFirst) this.attempt.note((w) => w.inUnit(w.units[wanted]));
    if (wanted) return unit === wanted ? value : (value * SECONDS[unit]) / SECONDS[wanted];
    const first = this.firstUnit;
    if (first === unit) return value;
    const finer = SECONDS[first] < SECONDS[unit] ? first : unit;
    throw question((w) => w.twoUnits(w.units[unit], w.units[first]), { ...place(), path: 'unit' }, [
      { unit: finer as TimeUnit },
    ]);
  }

  private calendarFrom(cell: Cell, place: Place): { isMonthFirst: boolean; start: number } {
    const { start, unit, dateOrder } = this.attempt.options;
    const shown = excerpt(cell);
    const dates = this.dateCells().flatMap((other) => this.dateIn(other) ?? []);
    const open = dates.filter(({ isOpen }) => isOpen);
    const isMonthFirst = dateOrder ? dateOrder === 'month-first' : open.some(({ month }) => month > 12);
    if (!start) {
      const all = dates.map(
        (date) => secondsOf(isMonthFirst ? swapped(date) : date) ?? Number.POSITIVE_INFINITY,
      );
      const earliest = new Date(1000 * all.reduce((a, b) => Math.min(a, b))).toJSON()?.slice(0, 16);
      const answers = earliest ? [{ start: earliest.replace('T00:00', '').replace('T', ' ') }] : [];
      throw question((w) => w.needsStart(shown), { ...place, path: 'start' }, answers);
    }
    if (!unit) {
      const units = UNITS.filter((other) => !this.firstUnit || other === this.firstUnit);
      const answers = (units.length > 0 ? units : UNITS).map((other) => ({ unit: other }));
      throw question((w) => w.needsUnit(shown), { ...place, path: 'unit' }, answers);
    }
    if (
      !dateOrder &&
      !isMonthFirst &&
      open.every(({ day }) => day <= 12) &&
      open.some(({ day, month }) => day !== month)
    ) {
      const answers = [{ dateOrder: 'day-first' }, { dateOrder: 'month-first' }] as const;
      throw question((w) => w.whichDateOrder(shown), { ...place, path: 'dateOrder' }, [...answers]);
    }
    const origin = datePartsIn(start);
    const seconds = origin && !origin.isOpen ? secondsOf(origin) : undefined;
    if (seconds === undefined) throw refusal((w) => w.notADate(excerpt(start)), { path: 'start' });
    this.attempt.note((w) => w.datesFrom(w.units[unit], start));
    return { isMonthFirst, start: seconds };
  }
}
