import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** How many compilers or linters run at once. */
export const jobs = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism();

/** A failure that has been explained, and needs no stack trace. */
export class TaskError extends Error {}

process.env.PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);

/** The path of the first of these programs that is installed. @param {string[]} names */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * Runs a program in the project's root, and rejects if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string | undefined>} [env]
 * @returns {Promise<void>}
 */
export function run(program, args, env = {}) {
  return new Promise((resolve, reject) => {
    // Output goes to stderr, so that `npm pack --json` keeps its own.
    const stdout = process.env.npm_lifecycle_event === 'prepare' ? 2 : 1;
    const child = spawn(program, args, { cwd: root, stdio: [0, stdout, 2], env: { ...process.env, ...env } });
    child.on('error', (error) => reject(new TaskError(`${program} could not start: ${error.message}`)));
    child.on('exit', (code) =>
      code === 0 ? resolve() : reject(new TaskError(`${program} ${args.slice(0, 6).join(' ')} failed`)),
    );
  });
}
