import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configureNative, NATIVE_BUILD, WASM_BUILD } from './cmake.mjs';
import { jobs, root, run } from './shell.mjs';

function cppFiles() {
  return ['core', 'wasm/bindings', 'tests/core'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.[ch]pp$/.test(name))
      .map((name) => join(folder, name)),
  );
}

/** The units that CMake compiles, each of many files. @param {string} build @returns {string[]} */
function unitsOf(build) {
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(readFileSync(join(root, build, 'compile_commands.json'), 'utf8'));
  return commands.map(({ file }) => file);
}

/** The bindings only parse with Emscripten's target and headers. */
function emscriptenFlags() {
  const flags = execFileSync('em++', ['--cflags'], { encoding: 'utf8' }).trim().split(/\s+/);
  const sysroot = flags.find((flag) => flag.startsWith('--sysroot='))?.slice('--sysroot='.length);
  const target = ['--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`];
  return [
    ...target,
    `-isystem${sysroot}/include/c++/v1`,
    `-isystem${sysroot}/include/compat`,
    '-std=c++20',
    '-Icore',
  ];
}

/** Runs clang-tidy on every unit, or on those whose names begin with `only`. */
export async function tidy(only = '') {
  await configureNative();
  const queue = unitsOf(NATIVE_BUILD).map((unit) => [unit, '-p', NATIVE_BUILD]);
  if ('bindings'.includes(only)) {
    const bindings = unitsOf(WASM_BUILD).filter((unit) => unit.includes('unity_bindings'));
    queue.push(...bindings.map((unit) => [unit, '--', ...emscriptenFlags()]));
  }
  const chosen = queue.filter(([unit]) => unit?.includes(`unity_${only}`));
  const drain = async () => {
    for (let next = chosen.pop(); next; next = chosen.pop()) await run('clang-tidy', ['--quiet', ...next]);
  };
  await Promise.all(Array.from({ length: jobs }, drain));
}

export async function checkStyle() {
  await run('clang-format', ['--dry-run', '--Werror', ...cppFiles()]);
  await run('biome', ['ci', '--error-on-warnings', '.']);
}

export async function checkTypes() {
  await run('tsc', ['-p', 'wasm']);
  await run('tsc', ['-p', 'web']);
}

export async function format() {
  await run('clang-format', ['-i', ...cppFiles()]);
  await run('biome', ['check', '--write', '.']);
}
