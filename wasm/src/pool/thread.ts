import source from 'virtual:worker';
import { compiledModule } from '../engine/compile.js';
import { unsupported } from '../platform.js';
import type { FromWorker, ToWorker } from './messages.js';

/** A Web Worker or a Node worker thread, behind one face. */
export interface Thread {
  /** Hears the worker's messages. Its death arrives as a crash. */
  listener?: (message: FromWorker) => void;
  send(message: ToWorker): void;
  /** Whether it keeps Node alive. */
  setBusy(busy: boolean): void;
  end(): void;
}

type WorkerThreads = typeof import('node:worker_threads');

let sourceUrl: string | undefined;

const blockedByPolicy = (cause?: unknown) => unsupported((words) => words.workersBlockedByPolicy, cause);

function webWorker(): Worker {
  try {
    sourceUrl ??= URL.createObjectURL(new Blob([`const port = self;${source}`], { type: 'text/javascript' }));
    return new Worker(sourceUrl);
  } catch (cause) {
    throw blockedByPolicy(cause);
  }
}

function browserThread(): Thread {
  const worker = webWorker();
  const thread: Thread = {
    send: (message) => worker.postMessage(message),
    setBusy() {},
    end: () => worker.terminate(),
  };
  worker.onmessage = ({ data }) => thread.listener?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    // A script that ran and failed leaves a message. One that was never let in leaves none.
    thread.listener?.({ crash: event.message || blockedByPolicy() });
  };
  return thread;
}

async function nodeThread(): Promise<Thread> {
  // Named in a way that bundlers for the browser do not try to resolve.
  const id = ['node', 'worker_threads'].join(':');
  const threads: WorkerThreads =
    globalThis.process?.getBuiltinModule?.(id) ??
    (await import(/* @vite-ignore */ /* webpackIgnore: true */ id));
  // The caller's flags, such as --input-type, are not meant for this script.
  const script = `import('${id}').then(({ parentPort: port }) => {${source}\n})`;
  const worker = new threads.Worker(script, { eval: true, execArgv: [] });
  const thread: Thread = {
    send: (message) => worker.postMessage(message),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
  worker.on('message', (message) => thread.listener?.(message));
  worker.on('error', (error) => thread.listener?.({ crash: error.message }));
  worker.on('exit', () => thread.listener?.({ crash: 'the worker ended' }));
  return thread;
}

/**
 * Node's threads come first wherever they exist. Deno, Bun and polyfills also have a global `Worker`, but it
 * cannot run a classic script from a blob, or it keeps the process alive while it is idle.
 */
async function anyThread(): Promise<Thread> {
  const hasWebWorkers = typeof Worker === 'function';
  if (globalThis.process?.versions?.node || 'Deno' in globalThis) {
    try {
      return await nodeThread();
    } catch (cause) {
      if ((cause as { code?: string }).code === 'ERR_ACCESS_DENIED') {
        throw unsupported((words) => words.workersBlockedByPermission, cause);
      }
      // A page can have a `process` without Node's threads: Electron's, or a bundler's stand-in.
      if (!hasWebWorkers) throw cause;
    }
  }
  if (!hasWebWorkers) throw unsupported((words) => words.noWorkers);
  return browserThread();
}

export async function startThread(): Promise<Thread> {
  const module = await compiledModule();
  const thread = await anyThread();
  thread.send({ module });
  return thread;
}
