import type { Native, News, Outcome, Pause, Reply } from '../engine/native.js';

/** An idle solver still has to notice its time limit, and to show that it is alive. */
const IDLE_MILLISECONDS = 20;

let inbox: News[] = [];
let stopped = false;
let wake: (() => void) | undefined;
let channel: MessageChannel | undefined;

/** Lets waiting messages in. A browser would stretch a timer to 4 ms, and Node lets a channel starve the rest. */
function breathe(done: () => void): void {
  if (typeof setImmediate === 'function') return void setImmediate(done);
  channel ??= new MessageChannel();
  channel.port1.onmessage = done;
  channel.port2.postMessage(0);
}

function awaitNews(done: () => void): void {
  const timer = setTimeout(done, IDLE_MILLISECONDS);
  wake = () => {
    clearTimeout(timer);
    done();
  };
}

export function receive(message: { news: News } | { stop: true }): void {
  if ('news' in message) inbox.push(message.news);
  else stopped = true;
  wake?.();
}

/** Runs a solver that has paused to its end, with the messages that came during each slice. Null if it was stopped. */
export async function inSlices(
  native: Native,
  first: Reply<Outcome | Pause>,
  tell: (pause: Pause) => void,
): Promise<Reply<Outcome | null>> {
  // Whatever came before was meant for an earlier task.
  inbox = [];
  stopped = false;
  let reply = first;
  while ('value' in reply && 'idle' in reply.value) {
    const pause = reply.value;
    if (reply === first || pause.account) tell(pause);
    await new Promise<void>(pause.idle ? awaitNews : breathe);
    wake = undefined;
    if (stopped) {
      native.abandon();
      return { value: null };
    }
    reply = native.resume(inbox.splice(0));
  }
  return reply as Reply<Outcome>;
}
