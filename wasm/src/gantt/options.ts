import type { Result } from '../types/result.js';
import type { Language } from '../types/text.js';

export interface GanttOptions {
  /** Pixels. The default is 960; the height follows from the rows. */
  width?: number;
  /** The default is `'light'`. */
  theme?: 'light' | 'dark';
  /** For the legend and the tooltips. The default is `'en'`. */
  language?: Language;
  /** The stretch of time to show. The default is all of it. */
  range?: [from: number, to: number];
  /** The index of a job or batch that stands out while the others fade. */
  highlight?: number;
  /** A second schedule of the same instance, drawn below the first on the same time axis. */
  compareWith?: Result;
  /** A line of text above each schedule. When comparing, the default is the solver and its objective. */
  captions?: string[];
  /** Outline the critical path of a `flow-shop` result. */
  criticalPath?: boolean;
  /** Mark the time for which each machine waits. */
  idleTime?: boolean;
  /** Add a row that splits a `flow-shop` makespan into Tang and Huang's three parts. */
  makespanParts?: boolean;
  /** Show what the work would take without learning. The default is true. */
  normalTimes?: boolean;
  /** Give each bar a `<title>`. The default is true. */
  tooltips?: boolean;
}
