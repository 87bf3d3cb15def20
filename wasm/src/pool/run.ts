import { internalError } from '../engine/internal-error.js';
import { errorOf, type News, type Outcome, type Pause, type Report } from '../engine/native.js';
import { SchedlabError } from '../errors.js';
import type { FromWorker, Series, Task } from './messages.js';
import { acquire, discard, release } from './pool.js';
import type { Thread } from './thread.js';

/** A running solver reports five times a second, and a browser says nothing when it kills a worker. */
const MOST_SILENT_SECONDS = 20;
/** A solver that pauses can be asked to stop, which saves its thread for the next call. */
const STOP_MILLISECONDS = 200;

export interface RunListener<T> {
  onReport(report: Report): void;
  /** The first shows that the solver listens to news. */
  onPause?(pause: Pause): void;
  onOutcome(outcome: T): void;
  onError(error: SchedlabError): void;
}

export interface Running {
  /** The listener hears nothing after it. */
  cancel(): void;
  tell(news: News): void;
}

function askToStop(thread: Thread): void {
  const timer = setTimeout(() => discard(thread), STOP_MILLISECONDS);
  thread.listener = (message) => {
    if (!('reply' in message || 'crash' in message)) return;
    clearTimeout(timer);
    ('reply' in message && !message.grewLarge ? release : discard)(thread);
  };
  thread.send({ stop: true });
}

/** Runs one task on one thread. */
export function startRun<T = Outcome>(task: Task | Series, listener: RunListener<T>): Running {
  let thread: Thread | undefined;
  let watchdog: ReturnType<typeof setInterval> | undefined;
  let silentSeconds = 0;
  let listens = false;
  let over = false;

  function close(giveBack = discard): void {
    if (over) return;
    over = true;
    clearInterval(watchdog);
    if (thread) giveBack(thread);
  }

  function fail(cause: unknown): void {
    if (over) return;
    close();
    listener.onError(cause instanceof SchedlabError ? cause : internalError(cause));
  }

  function hear(message: FromWorker): void {
    silentSeconds = 0;
    if ('report' in message) listener.onReport(message.report);
    else if ('pause' in message) {
      listens = true;
      listener.onPause?.(message.pause);
    } else if ('crash' in message) fail(message.crash);
    else {
      close(message.grewLarge ? discard : release);
      if ('error' in message.reply) listener.onError(errorOf(message.reply.error));
      else listener.onOutcome(message.reply.value as T);
    }
  }

  acquire()
    .then((acquired) => {
      if (over) return release(acquired);
      thread = acquired;
      thread.listener = hear;
      // Ticks are counted, not time, so that a sleeping laptop or a blocked caller does not count.
      watchdog = setInterval(
        () => ++silentSeconds > MOST_SILENT_SECONDS && fail('the worker fell silent'),
        1000,
      );
      thread.send(task);
    })
    .catch(fail);
  return {
    cancel: () => close(listens ? askToStop : discard),
    tell: (news) => over || thread?.send({ news }),
  };
}
