import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, TaskError, which } from './shell.mjs';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export function findChromium() {
  const installed = which('chromium', 'chromium-browser', 'google-chrome');
  return process.env.CHROMIUM ?? installed ?? (existsSync(MAC_CHROME) ? MAC_CHROME : undefined);
}

const hasDoctest = () =>
  ['/usr', '/usr/local', '/opt/homebrew'].some((prefix) => existsSync(`${prefix}/include/doctest/doctest.h`));

const ON_DEBIAN = 'npm run test:browsers, on Debian or in a Debian container';

/** For each system tool: whether it is there, its Debian package, and the way to it without apt. */
const TOOLS = {
  emscripten: {
    found: () => which('emcc'),
    apt: 'emscripten',
    elsewhere:
      'brew install emscripten\n    or: git clone https://github.com/emscripten-core/emsdk && cd emsdk && ./emsdk install latest && ./emsdk activate latest && . ./emsdk_env.sh',
  },
  cmake: { found: () => which('cmake'), apt: 'cmake', elsewhere: 'brew install cmake' },
  ninja: { found: () => which('ninja'), apt: 'ninja-build', elsewhere: 'brew install ninja' },
  compiler: { found: () => which('c++'), apt: 'g++', elsewhere: 'xcode-select --install' },
  doctest: { found: hasDoctest, apt: 'doctest-dev', elsewhere: 'brew install doctest' },
  'clang-format': {
    found: () => which('clang-format'),
    apt: 'clang-format',
    elsewhere: 'brew install clang-format',
  },
  'clang-tidy': {
    found: () => which('clang-tidy'),
    apt: 'clang-tidy',
    elsewhere: 'brew install llvm && export PATH="$PATH:$(brew --prefix llvm)/bin"',
  },
  chromium: { found: findChromium, apt: 'chromium', elsewhere: 'brew install --cask google-chrome' },
  firefox: { found: () => which('firefox-esr'), apt: 'firefox-esr', elsewhere: ON_DEBIAN },
  webkit: { found: () => which('WebKitWebDriver'), apt: 'webkit2gtk-driver', elsewhere: ON_DEBIAN },
  xvfb: { found: () => which('Xvfb'), apt: 'xvfb', elsewhere: ON_DEBIAN },
};

/** @typedef {keyof typeof TOOLS} Tool */

/** Installs those of the tools that are missing. @param {Tool[]} names */
export async function installTools(names) {
  const missing = [...new Set(names)].map((name) => TOOLS[name]).filter((tool) => !tool.found());
  if (missing.length === 0) return;
  if (!which('apt-get')) {
    const commands = [...new Set(missing.map((tool) => `  ${tool.elsewhere}`))].join('\n');
    throw new TaskError(
      `Some tools are missing, and there is no apt here. Run these, then try again:\n${commands}`,
    );
  }
  const packages = missing.map((tool) => tool.apt);
  console.error(`About to install these system packages with apt: ${packages.join(' ')}`);
  const asRoot = process.getuid?.() === 0 ? 'env' : 'sudo';
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  await run(asRoot, [...apt, 'update']);
  await run(asRoot, [...apt, 'install', '-y', '--no-install-recommends', ...packages]);
}

export async function installPackages() {
  const installed = statSync(join(root, 'node_modules/.package-lock.json'), { throwIfNoEntry: false });
  // During `npm install`, which runs `prepare`, the packages are in place before their record is.
  const isCurrent =
    process.env.npm_lifecycle_event === 'prepare'
      ? existsSync(join(root, 'node_modules/vite'))
      : installed && installed.mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs;
  if (isCurrent) return;
  // Without --ignore-scripts, `npm ci` would run `prepare`, and so this script again.
  await run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run', '--no-global']);
}

/** These are large and only `test:browsers` needs them, so they go to build/runtimes and not into the project. */
export async function installRuntimes() {
  const packages = ['deno@2', 'bun@1', 'web-worker@1', 'puppeteer-core@24'];
  const folder = join(root, 'build/runtimes');
  if (packages.every((name) => existsSync(join(folder, 'node_modules', name.replace(/@.*/, ''))))) return;
  console.error(`About to install these npm packages in build/runtimes: ${packages.join(' ')}`);
  await run('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', ...packages]);
}
