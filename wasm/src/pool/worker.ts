import { instantiate, type Runtime } from '../engine/instantiate.js';
import type { Report } from '../engine/native.js';
import type { FromWorker, Task, ToWorker } from './messages.js';
import { inSlices, receive } from './slices.js';

/** The worker's own scope in a browser, and its parent port in Node. */
declare const port: {
  onmessage: (event: { data: ToWorker }) => void;
  onmessageerror: () => void;
  postMessage(message: FromWorker): void;
};

let loading: Promise<Runtime>;

/** Reports once a second, only to show that the worker is alive. */
function solveEach(native: Runtime['native'], tasks: Task[]) {
  let reportedAt = Date.now();
  const tell = (report: Report) => {
    if (Math.abs(Date.now() - reportedAt) < 1000) return;
    reportedAt = Date.now();
    port.postMessage({ report });
  };
  return tasks.map(({ packed, settings }) => native.solve(packed, settings, tell));
}

function solveOne(native: Runtime['native'], { packed, settings }: Task) {
  const first = native.solve(packed, settings, (report) => port.postMessage({ report }));
  return inSlices(native, first, (pause) => port.postMessage({ pause }));
}

port.onmessageerror = () => port.postMessage({ crash: 'a message could not be read' });
port.onmessage = async ({ data }) => {
  try {
    if ('module' in data) {
      loading = instantiate(data.module);
      await loading;
      return;
    }
    if ('news' in data || 'stop' in data) return receive(data);
    const { native, hasGrownLarge } = await loading;
    const reply = 'tasks' in data ? { value: solveEach(native, data.tasks) } : await solveOne(native, data);
    port.postMessage({ reply, grewLarge: hasGrownLarge() });
  } catch (error) {
    port.postMessage({ crash: String(error) });
  }
};
