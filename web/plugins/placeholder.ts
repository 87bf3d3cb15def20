import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** A plugin that fills the placeholder `<!-- name -->` in the finished page. */
export function fillPlaceholder(
  name: string,
  fill: (html: string, folder: string) => string | Promise<string>,
): Plugin {
  return {
    name,
    writeBundle: {
      sequential: true,
      async handler({ dir = '.' }) {
        const file = join(dir, 'index.html');
        const html = await readFile(file, 'utf8');
        const placeholder = `<!-- ${name} -->`;
        if (!html.includes(placeholder)) this.error(`index.html has no ${placeholder}`);
        const content = await fill(html, dir);
        await writeFile(
          file,
          html.replace(placeholder, () => content),
        );
      },
    },
  };
}
