import type { NativeSettings, Outcome, Packed, Reply, Report } from '../engine/native.js';

export interface Task {
  packed: Packed;
  settings: NativeSettings;
}

/** A worker gets the module once, and then one task at a time. */
export type ToWorker = { module: WebAssembly.Module } | Task;

export type FromWorker =
  { report: Report } | { reply: Reply<Outcome>; grewLarge: boolean } | { crash: string };
