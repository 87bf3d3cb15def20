import type { NativeSettings, Outcome, Packed, Reply, Report } from '../engine/native.js';

export interface Task {
  packed: Packed;
  settings: NativeSettings;
  /** Reports before this many seconds are not sent. They would cost more than a very short run. */
  quietSeconds?: number;
}

/** A worker gets the module once, and then one task at a time. */
export type ToWorker = { module: WebAssembly.Module } | Task;

export type FromWorker =
  { report: Report } | { reply: Reply<Outcome>; grewLarge: boolean } | { crash: string };
