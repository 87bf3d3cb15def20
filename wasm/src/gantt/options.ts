import type { Operation, Result } from '../types/result.js';
import type { Language } from '../types/text.js';

export interface GanttOptions {
  /** Pixels. The default is 960; the height follows from the rows. */
  width?: number;
  /** The size of the type in pixels; rows and marks grow with it. The default is 12. */
  fontSize?: number;
  /** The most that a machine's row takes, in pixels at a `fontSize` of 12. The default is 52, or 36 in a small chart. */
  rowHeight?: number;
  /** The default is `'light'`. */
  theme?: 'light' | 'dark';
  /** For the legend and the tooltips. The default is `'en'`. */
  language?: Language;
  /** A heading, over a line with the method and the objective. `true` takes the instance's name. */
  title?: string | boolean;
  /** The default is true. */
  legend?: boolean;
  /** The default is `'machines'`, or `'both'` for a few jobs on one machine that have dates or learning. */
  rows?: 'machines' | 'jobs' | 'both';
  /** The stretch of time to show. The default is all of it. */
  range?: [from: number, to: number];
  /** The index of a job or batch that stands out while the others fade. */
  highlight?: number;
  /** Draw these in place of the result's own, such as a step's `chart.operations`. The result gives names and dates. */
  operations?: readonly Operation[];
  /** Indices of the drawn operations that get a strong outline, such as a step's `chart.fresh`. */
  emphasis?: readonly number[];
  /** A time to mark with a line. */
  clock?: number;
  /** A second schedule of the same instance, drawn below the first on the same time axis. */
  compareWith?: Result;
  /** A line of text above each schedule. When comparing, the default is the solver and its objective. */
  captions?: string[];
  /** Mark the result's critical path. The default is to do so only in a large schedule. */
  criticalPath?: boolean;
  /** Mark the time for which each machine waits. */
  idleTime?: boolean;
  /** Add a row that shows where a flow shop's makespan goes: Tang and Huang's three parts. */
  makespanParts?: boolean;
  /** Show what the work would take without learning. The default is true. */
  normalTimes?: boolean;
  /** Give each bar a `<title>`. The default is true. */
  tooltips?: boolean;
}
