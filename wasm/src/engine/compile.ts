import binary from 'virtual:binary';
import { checkPlatform, unsupported } from '../platform.js';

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
  checkPlatform();
  try {
    return await WebAssembly.compile(await inflatedBinary());
  } catch (cause) {
    throw unsupported((words) => words.noWebAssembly(words.platforms), cause);
  }
}

/** Compiled once. Workers are handed this module, so they start fast and share its optimised code. */
export function compiledModule(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
