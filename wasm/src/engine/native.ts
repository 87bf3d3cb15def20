import { type ErrorCode, SchedlabError } from '../errors.js';
import type { Classification, CurvePoint, ModelInfo } from '../types/catalog.js';
import type { MakespanParts, Measures, Progress, Proof, StopReason } from '../types/result.js';
import type { Text } from '../types/text.js';
import type { Trace } from '../types/trace.js';

export type Values = Record<string, number>;

/** Lists of numbers, end to end. */
export interface PackedRows {
  numbers: Float64Array;
  lengths: number[];
}

export interface PackedRoutes {
  /** Each job's number of operations. */
  lengths: number[];
  /** For each operation. A count of -1 stands for one machine and time, written without `options`. */
  families: Float64Array;
  optionCounts: Int32Array;
  /** Rows of machine and time. */
  options: Float64Array;
}

/** An instance as numbers alone. */
export interface Packed {
  model: string;
  count: number;
  parameters: Values;
  /** `gaps` lists the items that have no value. A column that no item has is absent. */
  columns: Record<string, { values: Float64Array; gaps: number[] }>;
  /** The keys with a number for each station. */
  lists: Record<string, number[]>;
  namedStations: number | undefined;
  times: PackedRows;
  after: PackedRows | undefined;
  routes: PackedRoutes | undefined;
  setups: { machine: number; times: PackedRows; first: number[] | undefined }[];
}

export interface NativeInstance extends Pick<Packed, 'count' | 'parameters' | 'lists'> {
  columns: Record<string, (number | number[] | null)[]>;
  setups: { times: number[][] }[];
  /** For each job, how many options each operation has. */
  routes: Int32Array[];
  options: Float64Array;
}

export interface NativeOrder {
  sequence: number[];
  /** Rows of item, step and machine. Empty in a model without plans. */
  plan: Int32Array;
}

export interface NativeSettings {
  start?: NativeOrder;
  solver: string;
  options: Values;
  parameters: Values;
  trace: boolean;
  team?: { member: number; size: number };
}

export interface NativeSchedule {
  objective: number;
  /** Rows of item, machine, setup, start, end, job, normal time, step and blocked until. NaN marks a gap. */
  operations: Float64Array;
  /** Rows of start, completion, normal time, actual time, cost, due date, release, flow time, lateness and tardiness. */
  items: Float64Array;
  /** For a plan, the jobs by their first start. */
  sequence: number[];
  measures: Measures;
  criticalPath: number[];
  makespanParts: MakespanParts | null;
}

export interface Report extends Omit<Progress, 'plan' | 'explored'>, NativeOrder {
  solver: string;
  explored?: number | null | undefined;
  /** In a team: the schedule in the solver's own form. */
  solution?: Int32Array;
}

/** These two are as in `core/common/team.hpp`. */
export interface TreePart {
  path: number[];
  bound: number;
  share: number;
}

export interface TreeAccount {
  held: TreePart[];
  given: TreePart[];
  open: number;
}

/** What a paused solver hears from the others. */
export interface News {
  /** Empty unless it is better than the solver's own. */
  solution: Int32Array;
  bound: number;
  parts: TreePart[];
  partsWanted: boolean;
}

/** An account comes with a report, since what it rules out rests on that report's schedule. */
export interface Pause {
  idle: boolean;
  account?: TreeAccount;
  report?: Report;
}

export interface Outcome extends Report {
  stopReason: StopReason;
  proof: Proof | null;
  trace?: Trace;
  failure?: Text;
}

export interface NativeError {
  code: ErrorCode;
  path: string;
  text: Text;
}

export type Reply<T> = { value: T } | { error: NativeError };

/** What `wasm/bindings/exports.cpp` exports. */
export interface Native {
  catalog(): Reply<ModelInfo[]>;
  proof(bySearch: boolean): Reply<Proof>;
  problems(packed: Packed): Reply<NativeError[]>;
  refusals(packed: Packed): Reply<{ solver: string; error: NativeError }[]>;
  curve(packed: Packed): Reply<CurvePoint[]>;
  classify(packed: Packed): Reply<Classification>;
  evaluate(
    packed: Packed,
    order: NativeOrder,
    jobOrders: (number[] | null | undefined)[],
  ): Reply<NativeSchedule>;
  generate(model: string, options: Values): Reply<NativeInstance>;
  taillard(number: number): Reply<NativeInstance>;
  solve(packed: Packed, settings: NativeSettings, onProgress: (report: Report) => void): Reply<Outcome>;
  /** Only in a team can `solve` give a pause instead. One of these two must then follow. */
  resume(news: News[]): Reply<Outcome | Pause>;
  abandon(): void;
}

export function errorOf({ code, text, path }: NativeError): SchedlabError {
  return new SchedlabError(code, text, { path });
}

export function unwrap<T>(reply: Reply<T>): T {
  if ('error' in reply) throw errorOf(reply.error);
  return reply.value;
}
