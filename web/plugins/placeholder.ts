import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';

type FromPage = (html: string, folder: string) => string | Promise<string>;

/** A plugin that rewrites the finished page, in its turn. */
export function rewritePage(name: string, rewrite: FromPage): Plugin {
  return {
    name,
    writeBundle: {
      sequential: true,
      async handler({ dir = '.' }) {
        const file = join(dir, 'index.html');
        await writeFile(file, await rewrite(await readFile(file, 'utf8'), dir));
      },
    },
  };
}

/** A plugin that fills the placeholder `<!-- name -->` in the finished page. */
export function fillPlaceholder(name: string, fill: FromPage): Plugin {
  return rewritePage(name, async (html, folder) => {
    const placeholder = `<!-- ${name} -->`;
    if (!html.includes(placeholder)) throw new Error(`index.html has no ${placeholder}`);
    const content = await fill(html, folder);
    return html.replace(placeholder, () => content);
  });
}
