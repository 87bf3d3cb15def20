import { instantiate, type Runtime } from '../engine/instantiate.js';
import type { FromWorker, ToWorker } from './messages.js';

/** The worker's own scope in a browser, and its parent port in Node. */
declare const port: {
  onmessage: (event: { data: ToWorker }) => void;
  onmessageerror: () => void;
  postMessage(message: FromWorker): void;
};

let loading: Promise<Runtime>;

port.onmessageerror = () => port.postMessage({ crash: 'a message could not be read' });
port.onmessage = async ({ data }) => {
  try {
    if ('module' in data) {
      loading = instantiate(data.module);
      await loading;
      return;
    }
    const { native, hasGrownLarge } = await loading;
    const reply = native.solve(data.packed, data.settings, (report) => {
      if (report.seconds >= (data.quietSeconds ?? 0)) port.postMessage({ report });
    });
    port.postMessage({ reply, grewLarge: hasGrownLarge() });
  } catch (error) {
    port.postMessage({ crash: String(error) });
  }
};
