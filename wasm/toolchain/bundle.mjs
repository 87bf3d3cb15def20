import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { build } from 'vite';
import { WASM_BUILD } from './cmake.mjs';
import { root, run } from './shell.mjs';

const NOTICES = 'THIRD-PARTY-NOTICES.md';

// What Emscripten links in, which the bundler cannot see.
const RUNTIME_NOTICES = `
## Emscripten runtime (MIT)

Copyright (c) 2010-2014 Emscripten authors. Used under the MIT licence, whose terms stand above.

## musl (MIT)

Copyright (c) 2005-2020 Rich Felker, et al. Used under the MIT licence, whose terms stand above.

## libc++ (Apache-2.0 WITH LLVM-exception)

Copyright (c) the contributors to the LLVM Project.
`;

const engine = join(root, WASM_BUILD, 'wasm/bindings/engine');

/** @type {import('vite').InlineConfig} */
const common = {
  root,
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: { 'virtual:glue': `${engine}.cjs` } },
};

/**
 * Offers JSON values as the default exports of `virtual:` modules.
 * @param {Record<string, unknown>} values
 * @returns {import('vite').Plugin}
 */
function embed(values) {
  return {
    name: 'embed',
    resolveId: (id) => (id in values ? `\0${id}` : null),
    load: (id) => (id.slice(1) in values ? `export default ${JSON.stringify(values[id.slice(1)])};` : null),
  };
}

async function workerSource() {
  const lib = { entry: 'wasm/src/pool/worker.ts', name: 'worker', formats: [/** @type {const} */ ('iife')] };
  const [bundle] = [await build({ ...common, build: { write: false, target: 'es2022', lib } })].flat();
  if (!bundle || !('output' in bundle)) throw new Error('The worker was not bundled.');
  return bundle.output[0].code;
}

/**
 * Asks the built core for its catalog, and leaves out what no synchronous export needs.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function modelShapes(bytes) {
  const module = await WebAssembly.compile(bytes);
  const native = await createRequire(import.meta.url)(`${engine}.cjs`)({
    /** @type {(imports: WebAssembly.Imports, receive: Function) => object} */
    instantiateWasm(imports, receive) {
      WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module));
      return {};
    },
  });
  /** @type {import('../src/types/catalog.js').ModelInfo[]} */
  const models = native.catalog().value;
  return models.map(
    ({ description, reference, notation, objective, generatorOptions, solvers, ...shape }) => shape,
  );
}

/** Leaves the page in dist/web, since `npm pack` and `npm install` build only the package. */
function clearPackage() {
  const dist = join(root, 'dist');
  mkdirSync(dist, { recursive: true });
  for (const name of readdirSync(dist)) if (name !== 'web') rmSync(join(dist, name), { recursive: true });
}

/** Writes the package to dist/. The binary, the worker and the libraries are all inside, so it loads anywhere. */
export async function bundlePackage() {
  clearPackage();
  const bytes = readFileSync(`${engine}.wasm`);
  const binary = { size: bytes.length, deflated: deflateSync(bytes, { level: 9 }).toString('base64') };
  await build({
    ...common,
    plugins: [
      embed({
        'virtual:binary': binary,
        'virtual:shapes': await modelShapes(bytes),
        'virtual:worker': await workerSource(),
      }),
    ],
    build: {
      // A browser below the floor must still be able to read the code that tells it so.
      target: ['es2022', 'safari15'],
      emptyOutDir: false,
      minify: false,
      license: { fileName: NOTICES },
      lib: { entry: { index: 'wasm/src/index.ts', core: 'wasm/src/core.ts' }, formats: ['es'] },
      rolldownOptions: { output: { chunkFileNames: '[name].js' } },
    },
  });
  appendFileSync(join(root, 'dist', NOTICES), RUNTIME_NOTICES);
  await run('tsc', ['-p', 'wasm/tsconfig.types.json']);
}
