import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { unpackedScriptOf } from './packed-script.js';
import { fillPlaceholder } from './placeholder.js';

const hashOf = (script: string) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** Lets the page run its own script and its solver workers, and nothing else; it cannot reach the network. */
export function contentPolicy(): Plugin {
  return fillPlaceholder('policy', (html) => {
    const [, loader = ''] = /<script type="module">(.*?)<\/script>/s.exec(html) ?? [];
    // A browser hashes the loader as its HTML parser leaves it.
    const hashes = [loader.replace(/\r\n?/g, '\n'), unpackedScriptOf(html)].map(hashOf);
    const policy = [
      "default-src 'none'",
      `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
      'worker-src blob:',
      "style-src 'unsafe-inline'",
      'img-src data: blob:',
      "base-uri 'none'",
      "form-action 'none'",
    ];
    return `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />`;
  });
}
