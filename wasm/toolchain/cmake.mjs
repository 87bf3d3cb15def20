import { delimiter } from 'node:path';
import { jobs, run } from './shell.mjs';

export const NATIVE_BUILD = 'build/native';
export const WASM_BUILD = 'build/wasm';

// Debian's Emscripten looks for its JavaScript helpers here, where only Debian's own Node looks.
// It is named whether or not it exists, since set-up may be about to create it.
const emscriptenEnv = {
  NODE_PATH: [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter),
};

/** @param {string} folder */
const configuration = (folder) => ['-S', '.', '-B', folder, '-G', 'Ninja', '--log-level=WARNING'];

/** @param {string} folder @param {string} target */
const build = (folder, target) =>
  run('cmake', ['--build', folder, '--target', target, '-j', String(jobs)], emscriptenEnv);

export function configureNative() {
  return run('cmake', [...configuration(NATIVE_BUILD), '-DCMAKE_BUILD_TYPE=None', '-DSCHEDLAB_SANITIZE=ON']);
}

export async function buildNativeTests() {
  await configureNative();
  await build(NATIVE_BUILD, 'core_tests');
}

/** @param {'engine' | 'core_tests'} target */
export async function buildWasm(target) {
  const tests = `-DSCHEDLAB_TESTS=${target === 'core_tests' ? 'ON' : 'OFF'}`;
  await run('emcmake', ['cmake', ...configuration(WASM_BUILD), tests], emscriptenEnv);
  await build(WASM_BUILD, target);
}
