import binary from 'virtual:binary';
import { inflateSync } from 'fflate/browser';
import { SchedlabError } from '../errors.js';

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(binary);
  const deflated = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) deflated[at] = text.charCodeAt(at);
  try {
    return await WebAssembly.compile(inflateSync(deflated) as Uint8Array<ArrayBuffer>);
  } catch (cause) {
    throw new SchedlabError(
      'unsupported',
      {
        en: "SchedLab needs WebAssembly with SIMD and exceptions, which is missing or blocked here. Use Chrome or Edge 95, Firefox 100, Safari 16.4, Node 20 or later, and allow 'wasm-unsafe-eval' in any Content Security Policy.",
        zh: "SchedLab 需要支持 SIMD 和异常处理的 WebAssembly，但当前环境不支持或已禁用。请使用 Chrome 或 Edge 95、Firefox 100、Safari 16.4、Node 20 或更新版本，并在内容安全策略中允许 'wasm-unsafe-eval'。",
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
