import type { NativeSettings, News, Outcome, Packed, Pause, Reply, Report } from '../engine/native.js';

export interface Task {
  packed: Packed;
  settings: NativeSettings;
}

/** Tasks in one message, since a message costs more than a very short run. Its value is their replies. */
export interface Series {
  tasks: Task[];
}

/** A worker gets the module once, and then one task at a time. Once that has paused, it hears news, or a stop. */
export type ToWorker = { module: WebAssembly.Module } | Task | Series | { news: News } | { stop: true };

export type FromWorker =
  | { report: Report }
  | { pause: Pause }
  | { reply: Reply<Outcome | Reply<Outcome>[] | null>; grewLarge: boolean }
  | { crash: string | Error };
