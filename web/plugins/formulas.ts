import temml from 'temml';
import type { Plugin } from 'vite';

/** Importing a `.tex` file gives MathML, one formula for each line, so that the page ships no TeX parser. */
export function formulas(): Plugin {
  return {
    name: 'formulas',
    transform(source, id) {
      if (!id.endsWith('.tex')) return null;
      const lines = source.trim().split('\n');
      const markup = lines.map((line) => temml.renderToString(line, { throwOnError: true, wrap: 'none' }));
      return { code: `export default ${JSON.stringify(markup.join(''))};`, map: null, moduleType: 'js' };
    },
  };
}
