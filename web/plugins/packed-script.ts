import { deflateSync, inflateSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { rewritePage } from './placeholder.js';

const PACKED = /<script type="text\/plain" id="packed-script">(.*?)<\/script>/s;
/** The page offers a copy of itself as it stands, which must not hold the script twice. */
const LEAVE_NO_TRACE = "document.getElementById('unpacked-script').remove();";

/** Runs in the browser, from its own source text. */
async function unpack(): Promise<void> {
  if (!globalThis.DecompressionStream)
    return document.getElementById('start-notice')?.classList.remove('delayed');
  const text = atob(document.getElementById('packed-script')?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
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

/** Deflates the page's script. The page must be small as a file, where no server compresses it. */
export function packedScript(): Plugin {
  return rewritePage('packed-script', (html) =>
    html.replace(/<script type="module"[^>]*>(.*?)<\/script>/s, (_, script: string) => {
      const packed = deflateSync(LEAVE_NO_TRACE + script, { level: 9, memLevel: 9 }).toString('base64');
      return `<script type="module">(${unpack})();</script>\n<script type="text/plain" id="packed-script">${packed}</script>`;
    }),
  );
}
