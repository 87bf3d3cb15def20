import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { fillPlaceholder } from './placeholder.js';

function hashOf(script: string): string {
  // A browser hashes the script as its HTML parser leaves it.
  const parsed = script.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd');
  return `'sha256-${createHash('sha256').update(parsed).digest('base64')}'`;
}

/** Lets the page run its own script and its solver workers, and nothing else; it cannot reach the network. */
export function contentPolicy(): Plugin {
  return fillPlaceholder('policy', (html) => {
    const hashes = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, script = '']) =>
      hashOf(script),
    );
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
