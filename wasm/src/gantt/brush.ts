import type { Frame } from './frame.js';
import { box } from './markup.js';
import type { Rows } from './rows.js';

/** About the most runs that one brush leaves, however many stretches it is given. */
const MOST_RUNS = 12_000;
const COARSEST_GRAIN = 8;
const TOUCHING = 0.01;

interface Run {
  left: number;
  /** Where its last stretch ends. */
  right: number;
  /** The gaps inside it, added up. */
  skipped: number;
}

/**
 * Collects stretches of time in rows, as path data. Stretches that touch are joined. In an overview, gaps too
 * small to see are saved up until they make one that shows, so the painted area stays true.
 */
export class Brush {
  private readonly grain: number;
  private readonly open: (Run | undefined)[];
  private readonly closed: string[];

  constructor(
    private readonly frame: Frame,
    private readonly rows: Pick<Rows, 'tops' | 'barHeight'>,
    private readonly thinnest = 0,
  ) {
    const count = rows.tops.length;
    const coarse = Math.min(COARSEST_GRAIN, Math.max(1.5, (count * frame.width) / MOST_RUNS));
    this.grain = frame.isOverview ? coarse : TOUCHING;
    this.open = new Array(count);
    this.closed = new Array(count).fill('');
  }

  add(row: number, start: number, end: number): void {
    if (end <= start || !this.frame.shows(start, end)) return;
    const [left, right] = [this.frame.x(start), this.frame.x(end)];
    const run = this.open[row];
    const gap = run ? left - run.right : Infinity;
    if (run && gap > -TOUCHING && run.skipped + gap < this.grain) {
      run.skipped += gap;
      run.right = right;
      return;
    }
    this.close(row);
    this.open[row] = { left, right, skipped: 0 };
  }

  /** The path data of each row. */
  byRow(): string[] {
    for (const row of this.closed.keys()) this.close(row);
    return this.closed;
  }

  all(): string {
    return this.byRow().join('');
  }

  private close(row: number): void {
    const run = this.open[row];
    if (!run || run.right <= run.left) return;
    this.open[row] = undefined;
    const right = Math.max(run.right - run.skipped, run.left + this.thinnest);
    this.closed[row] += box(run.left, right, this.rows.tops[row] as number, this.rows.barHeight);
  }
}
