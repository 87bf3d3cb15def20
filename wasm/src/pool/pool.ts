import { startThread, type Thread } from './thread.js';

/** More calls than this wait their turn. It is above the core count so that short calls pass long ones. */
const MOST_THREADS = Math.max(16, globalThis.navigator?.hardwareConcurrency ?? 0);
const IDLE_MILLISECONDS = 60_000;

const idle = new Map<Thread, ReturnType<typeof setTimeout>>();
const waiting: (() => void)[] = [];
let busyCount = 0;

function leaveIdle(thread: Thread): void {
  clearTimeout(idle.get(thread));
  idle.delete(thread);
  thread.listener = undefined;
}

function passTurn(): void {
  const next = waiting.shift();
  if (next) next();
  else busyCount--;
}

export const hasIdleThread = () => idle.size > 0;

/** A thread for one task. It must go back through `release` or `discard`. */
export async function acquire(): Promise<Thread> {
  if (busyCount < MOST_THREADS) busyCount++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  // The one that was used last, so that the others can time out.
  const warm = [...idle.keys()].pop();
  if (warm) leaveIdle(warm);
  try {
    const thread = warm ?? (await startThread());
    thread.setBusy(true);
    return thread;
  } catch (error) {
    passTurn();
    throw error;
  }
}

export function release(thread: Thread): void {
  const retire = () => {
    leaveIdle(thread);
    thread.end();
  };
  const timer = setTimeout(retire, IDLE_MILLISECONDS);
  timer.unref?.();
  idle.set(thread, timer);
  // All that an idle thread can say is that it died.
  thread.listener = retire;
  thread.setBusy(false);
  passTurn();
}

/** Without shared memory, ending a thread is the only way to stop a solver that does not pause. */
export function discard(thread: Thread): void {
  thread.listener = undefined;
  thread.end();
  passTurn();
}
