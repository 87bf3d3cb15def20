import { type ErrorCode, SchedlabError } from '../errors.js';
import type { CurvePoint, ModelInfo } from '../types/catalog.js';
import type { MakespanParts, Progress, Proof, StopReason } from '../types/result.js';
import type { Text } from '../types/text.js';
import type { Trace } from '../types/trace.js';

export type Values = Record<string, number>;

/** An instance as numbers alone. */
export interface Packed {
  model: string;
  count: number;
  parameters: Values;
  /** `gaps` lists the items that have no value. */
  columns: Record<string, { values: Float64Array; gaps: number[] }>;
  /** All the items' lists of times, end to end. */
  times: Float64Array;
  lengths: number[];
}

export interface NativeInstance {
  count: number;
  parameters: Values;
  columns: Record<string, (number | number[] | null)[]>;
}

export interface NativeSettings {
  solver: string;
  options: Values;
  parameters: Values;
  trace: boolean;
}

export interface NativeSchedule {
  objective: number;
  /** Rows of item, machine, setup, start, end, job and normal time. NaN marks an absent value. */
  operations: Float64Array;
  /** Rows of start, completion, normal time, actual time, cost and due date. */
  items: Float64Array;
  criticalPath: number[];
  makespanParts: MakespanParts | null;
}

export interface Report extends Progress {
  solver: string;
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
  boundProof(): Reply<Proof>;
  problems(packed: Packed): Reply<NativeError[]>;
  refusals(packed: Packed): Reply<{ solver: string; error: NativeError }[]>;
  curve(packed: Packed): Reply<CurvePoint[]>;
  evaluate(
    packed: Packed,
    sequence: number[],
    jobOrders: (number[] | null | undefined)[],
  ): Reply<NativeSchedule>;
  generate(model: string, options: Values): Reply<NativeInstance>;
  taillard(number: number): Reply<NativeInstance>;
  solve(packed: Packed, settings: NativeSettings, onProgress: (report: Report) => void): Reply<Outcome>;
}

export function errorOf({ code, text, path }: NativeError): SchedlabError {
  return new SchedlabError(code, text, { path });
}

export function unwrap<T>(reply: Reply<T>): T {
  if ('error' in reply) throw errorOf(reply.error);
  return reply.value;
}
