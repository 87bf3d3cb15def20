import createModule from 'virtual:glue';
import type { Native } from './native.js';

/** A heap never shrinks, so one that grew past this is dropped rather than kept. */
const LARGE_HEAP_BYTES = 64 * 2 ** 20;

export interface Runtime {
  native: Native;
  hasGrownLarge(): boolean;
}

export function instantiate(module: WebAssembly.Module): Promise<Runtime> {
  return new Promise((resolve, reject) => {
    let memory: WebAssembly.Memory | undefined;
    const hasGrownLarge = () => (memory?.buffer.byteLength ?? 0) > LARGE_HEAP_BYTES;
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => {
            memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
            receive(instance, module);
          })
          .catch(reject);
        return {};
      },
    }).then((native) => resolve({ native: native as Native, hasGrownLarge }), reject);
  });
}
