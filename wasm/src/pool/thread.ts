import source from 'virtual:worker';
import { compiledModule } from '../engine/compile.js';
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

function browserThread(): Thread {
  sourceUrl ??= URL.createObjectURL(new Blob([`const port = self;${source}`], { type: 'text/javascript' }));
  const worker = new Worker(sourceUrl);
  const thread: Thread = {
    send: (message) => worker.postMessage(message),
    setBusy() {},
    end: () => worker.terminate(),
  };
  worker.onmessage = ({ data }) => thread.listener?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    thread.listener?.({ crash: event.message || 'the worker could not start' });
  };
  return thread;
}

async function nodeThread(): Promise<Thread> {
  // Named in a way that bundlers for the browser do not try to resolve.
  const id = ['node', 'worker_threads'].join(':');
  const threads: WorkerThreads =
    process.getBuiltinModule?.(id) ?? (await import(/* @vite-ignore */ /* webpackIgnore: true */ id));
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

export async function startThread(): Promise<Thread> {
  const module = await compiledModule();
  const thread = typeof Worker === 'function' ? browserThread() : await nodeThread();
  thread.send({ module });
  return thread;
}
