import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { fillPlaceholder } from './placeholder.js';

/** Moves the notices of the page's libraries, and of those inside the package, into the page itself. */
export function licences(packageNotices: string): Plugin {
  return fillPlaceholder('licences', async (_, folder) => {
    const files = [join(folder, '.vite', 'license.md'), packageNotices];
    const texts = await Promise.all(files.map((file) => readFile(file, 'utf8')));
    await rm(join(folder, '.vite'), { recursive: true });
    const notices = texts.flatMap((text) => text.split(/^## /m).slice(1)).map((notice) => notice.trim());
    return [...new Set(notices)].join('\n\n\n').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  });
}
