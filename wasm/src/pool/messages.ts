import type { NativeSettings, Outcome, Packed, Reply, Report } from '../engine/native.js';

export interface Task {
  packed: Packed;
  settings: NativeSettings;
}

/** Tasks in one message, since a message costs more than a very short run. Its value is their replies. */
export interface Series {
  tasks: Task[];
}

/** A worker gets the module once, and then one task at a time. */
export type ToWorker = { module: WebAssembly.Module } | Task | Series;

export type FromWorker =
  | { report: Report }
  | { reply: Reply<Outcome | Reply<Outcome>[]>; grewLarge: boolean }
  | { crash: string | Error };
