import { deflateSync, inflateSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { rewritePage } from './placeholder.js';

const PACKED = /<script type="text\/plain" id="packed-script">(.*?)<\/script>/s;
/** The page offers a copy of itself as it stands, which must not hold the script twice. */
const LEAVE_NO_TRACE = "document.getElementById('unpacked-script').remove();";
/** The package's WebAssembly, as a string literal. */
const BINARY = /(["'`])([A-Za-z0-9+/=]{100000,})\1/;
const READ_BINARY = "document.getElementById('packed-binary').textContent";

/** Runs in the browser, from its own source text. */
async function unpack(): Promise<void> {
  if (!globalThis.DecompressionStream)
    return document.getElementById('start-notice')?.classList.remove('delayed');
  const packed = document.getElementById('packed-script')?.textContent ?? '';
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  const bytes = fromBase64?.(packed) ?? Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream('deflate'));
  const script = document.createElement('script');
  script.type = 'module';
  script.id = 'unpacked-script';
  script.text = await new Response(inflated).text();
  document.head.append(script);
}

/** The script that a finished page unpacks and runs. */
export function unpackedScriptOf(html: string): string {
  return inflateSync(Buffer.from(PACKED.exec(html)?.[1] ?? '', 'base64')).toString();
}

/**
 * Deflates the page's script. The page must be small as a file, where no server compresses it. The WebAssembly is
 * deflated already, so it stands apart, where the browser need not inflate, hash and parse it as part of the script.
 */
export function packedScript(): Plugin {
  return rewritePage('packed-script', (html) =>
    html.replace(/<script type="module"[^>]*>(.*?)<\/script>/s, (_, script: string) => {
      const binary = BINARY.exec(script)?.[2];
      if (!binary) throw new Error('The script does not hold the WebAssembly.');
      const rest = LEAVE_NO_TRACE + script.replace(BINARY, READ_BINARY);
      const packed = deflateSync(rest, { level: 9, memLevel: 9 }).toString('base64');
      return [
        `<script type="module">(${unpack})();</script>`,
        `<script type="text/plain" id="packed-script">${packed}</script>`,
        `<script type="text/plain" id="packed-binary">${binary}</script>`,
      ].join('\n');
    }),
  );
}
