// Each driver resolves to { open(url), evaluate(expression), close() }.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { which } from '../../wasm/toolchain/shell.mjs';

/** Tries until `attempt` gives something true, for up to a minute. */
export async function until(what, attempt) {
  for (const end = Date.now() + 60_000; Date.now() < end; await pause(100)) if (await attempt()) return;
  throw new Error(`Gave up waiting for ${what}.`);
}

export async function firefox() {
  const installed = createRequire(new URL('../../build/runtimes/', import.meta.url));
  const { launch } = await import(pathToFileURL(installed.resolve('puppeteer-core')));
  const browser = await launch({
    browser: 'firefox',
    executablePath: which('firefox-esr'),
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets a virtual screen. Its driver speaks plain WebDriver. */
export async function webkit() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp']);
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${Number(display)}`, LANGUAGE: 'en' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, screen].map((child) => child.kill());

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await until('WebKitWebDriver', () => send('GET', '/status').catch(() => false));
    const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
    return {
      open: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (expression) =>
        send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
