import binary from 'virtual:binary';
import { checkPlatform, unsupported } from '../platform.js';

let compiled: Promise<WebAssembly.Module> | undefined;

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof bytesOf };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The platform's inflater is several times quicker than a script that has not warmed up. */
async function inflatedBinary(): Promise<Uint8Array<ArrayBuffer>> {
  const deflated = bytesOf(binary.deflated);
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
