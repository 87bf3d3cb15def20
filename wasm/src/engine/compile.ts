import binary from 'virtual:binary';
import { SchedlabError } from '../errors.js';

let compiled: Promise<WebAssembly.Module> | undefined;

/** The platform's inflater is several times quicker than a script that has not warmed up. */
async function inflatedBinary(): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(binary.deflated);
  const deflated = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) deflated[at] = text.charCodeAt(at);
  const { readable, writable } = new DecompressionStream('deflate');
  const writer = writable.getWriter();
  void writer.write(deflated).then(() => writer.close());
  const bytes = new Uint8Array(binary.size);
  const reader = readable.getReader();
  for (let at = 0; at < bytes.length; ) {
    const { value } = await reader.read();
    if (!value) break;
    bytes.set(value, at);
    at += value.length;
  }
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(await inflatedBinary());
  } catch (cause) {
    throw new SchedlabError(
      'unsupported',
      {
        en: "SchedLab needs WebAssembly with SIMD and exceptions, which is missing or blocked here. Use Chrome or Edge 95, Firefox 113, Safari 16.4, Node 20 or later, and allow 'wasm-unsafe-eval' in any Content Security Policy.",
        zh: "SchedLab 需要支持 SIMD 和异常处理的 WebAssembly，但当前环境不支持或已禁用。请使用 Chrome 或 Edge 95、Firefox 113、Safari 16.4、Node 20 或更新版本，并在内容安全策略中允许 'wasm-unsafe-eval'。",
      },
      {},
      { cause },
    );
  }
}

/** Compiled once. Workers are handed this module, so they start fast and share its optimised code. */
export function compiledModule(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
