import type { News, Report } from '../engine/native.js';
import { Ledger } from './ledger.js';

/** What a listening worker is known to have, from its own reports or from news. */
interface Known {
  objective: number;
  bound: number;
  partsWanted: boolean;
}

/** Where a team stands: the best schedule and bound of all its workers, and who has yet to hear of them. */
export class Standing {
  readonly ledger = new Ledger();
  private readonly reports = new Map<number, Report>();
  private readonly listeners = new Map<number, Known>();
  private best: Report | undefined;
  private bound = -Infinity;
  private seconds = 0;

  hear(member: number, report: Report): void {
    // Without heuristics, a worker can have an account to give before it has a schedule.
    if (report.sequence.length === 0 && report.plan.length === 0) return;
    this.reports.set(member, report);
    this.seconds = Math.max(this.seconds, report.seconds);
    // A lone worker's last word stands: a published method may have met something better on its way.
    if (!this.best || report.objective < this.best.objective || this.reports.size === 1) this.best = report;
    this.bound = Math.max(this.bound, report.lowerBound ?? -Infinity);
  }

  addListener(member: number): void {
    if (!this.listeners.has(member))
      this.listeners.set(member, { objective: Infinity, bound: -Infinity, partsWanted: false });
  }

  /** After giving parts away, a worker waits to be asked again. */
  noteGift(member: number): void {
    const known = this.listeners.get(member);
    if (known) known.partsWanted = false;
  }

  dismiss(member: number): void {
    this.listeners.delete(member);
    this.ledger.dismiss(member);
  }

  /** The best schedule and bound, with the workers' counts added up. */
  merged(): Report | undefined {
    const { best, ledger } = this;
    if (!best) return undefined;
    if (ledger.isShared) this.bound = Math.max(this.bound, Math.min(ledger.bound, best.objective));
    const all = [...this.reports.values()];
    const total = (count: 'nodes' | 'iterations') => all.reduce((sum, report) => sum + report[count], 0);
    return {
      ...best,
      solver: (this.reports.get(0) ?? best).solver,
      lowerBound: this.bound > -Infinity ? Math.min(this.bound, best.objective) : null,
      seconds: this.seconds,
      nodes: total('nodes'),
      iterations: total('iterations'),
      explored: ledger.isShared ? ledger.explored : this.reports.get(0)?.explored,
    };
  }

  /** The news that must now go out, by member. */
  news(): [number, News][] {
    const { objective = Infinity, solution } = this.best ?? {};
    const deals = [...this.listeners].map(([member, known]) => ({
      member,
      known,
      parts: this.ledger.deal(member),
    }));
    return deals.flatMap(({ member, known, parts }) => {
      const own = this.reports.get(member);
      const isBetter = objective < Math.min(known.objective, own?.objective ?? Infinity);
      const isHigher = this.bound > Math.max(known.bound, own?.lowerBound ?? -Infinity);
      const partsWanted = this.ledger.wantsPartsOf(member);
      if (!isBetter && !isHigher && parts.length === 0 && partsWanted === known.partsWanted) return [];
      const { bound } = Object.assign(known, { objective, bound: this.bound, partsWanted });
      return [[member, { solution: (isBetter && solution) || new Int32Array(), bound, parts, partsWanted }]];
    });
  }
}
