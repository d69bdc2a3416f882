import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserLauncher } from '@web/test-runner';
import { findOnPath } from './find-browser.js';

// Puppeteer cannot drive WebKit. This drives WebKitGTK through WebDriver, behind the few methods that the tests use.

const KEYS: Readonly<Record<string, string>> = {
  ...{ Backspace: '\ue003', Tab: '\ue004', Enter: '\ue006', '\n': '\ue006', Escape: '\ue00c', Delete: '\ue017' },
  ...{ Shift: '\ue008', Control: '\ue009', Alt: '\ue00a', Meta: '\ue03d', F1: '\ue031', F2: '\ue032' },
  ...{ '\t': '\ue004', BracketRight: ']' },
  ...{ PageUp: '\ue00e', PageDown: '\ue00f', End: '\ue010', Home: '\ue011' },
  ...{ ArrowLeft: '\ue012', ArrowUp: '\ue013', ArrowRight: '\ue014', ArrowDown: '\ue015' },
};
const START_MS = 30_000;
/** The driver never answers while a native pop-up holds the input. */
const ANSWER_MS = 30_000;
/** Longer than a double click, so that two clicks on one place stay two. */
const BETWEEN_CLICKS_MS = 450;

type Send = (path: string, body?: object, method?: string) => Promise<unknown>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function sender(base: string): Send {
  return async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(base + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    const { value } = (await response.json()) as { value: { message?: string } | null };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  };
}

function pageOf(send: Send): object {
  const keys = (...actions: object[]): Promise<unknown> =>
    send('/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  const key = (type: string, name: string): object => ({ type, value: KEYS[name] ?? name });
  const pointer = (...actions: object[]): Promise<unknown> =>
    send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (x: number, y: number): object => ({
    type: 'pointerMove',
    x: Math.round(x),
    y: Math.round(y),
    duration: 0,
  });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 })) as [object, object];
  const run = (script: string, ...args: unknown[]): Promise<unknown> => send('/execute/sync', { script, args });
  let last = { x: -1, y: -1, at: 0 };
  return {
    browser: () => ({ version: async () => 'WebKit' }),
    evaluate: (script: string) => run(script),
    keyboard: {
      type: (text: string) => keys(...[...text].flatMap((letter) => [key('keyDown', letter), key('keyUp', letter)])),
      down: (name: string) => keys(key('keyDown', name)),
      up: (name: string) => keys(key('keyUp', name)),
    },
    mouse: {
      async click(x: number, y: number, { count = 1, delay = 0 } = {}) {
        if (Math.hypot(x - last.x, y - last.y) < 10) await sleep(Math.max(0, last.at + BETWEEN_CLICKS_MS - Date.now()));
        await pointer(
          moveTo(x, y),
          ...Array.from({ length: count }, () => [down, { type: 'pause', duration: delay }, up]).flat(),
        );
        last = { x, y, at: Date.now() };
      },
      move: (x: number, y: number) => pointer(moveTo(x, y)),
      down: () => pointer(down),
      up: () => pointer(up),
    },
    async setViewport({ width, height }: { width: number; height: number }) {
      const [own, frame] = (await run('return [[innerWidth, innerHeight], outerHeight - innerHeight]')) as [
        number[],
        number,
      ];
      if (own.join() !== [width, height].join()) await send('/window/rect', { width, height: height + frame });
    },
    screenshot: async ({ path }: { path: string }) =>
      writeFileSync(path.replace('.png', '-webkit.png'), String(await send('/screenshot')), 'base64'),
  };
}

/** WebKitGTK on a virtual screen. */
export function webkitLauncher(): BrowserLauncher & { getPage(): object } {
  let driver: ChildProcess | undefined;
  let send: Send;
  let page: object;
  let active: string | undefined;
  return {
    name: 'WebKit',
    type: 'webdriver',
    async initialize() {
      if (!findOnPath(['WebKitWebDriver']) || !findOnPath(['xvfb-run']))
        throw new Error('These tests need WebKitGTK. On Debian: apt-get install webkit2gtk-driver xvfb xauth');
      const port = await freePort();
      const command = ['-a', '-s', '-screen 0 1600x1200x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
      driver = spawn('xvfb-run', command, {
        stdio: 'ignore',
        detached: true,
        env: { ...process.env, LANG: 'en_US.UTF-8' },
      });
      const root = sender(`http://127.0.0.1:${port}`);
      const deadline = Date.now() + START_MS;
      while (!(await root('/status').catch(() => undefined)) && Date.now() < deadline) await sleep(100);
      const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
      const { sessionId } = (await root('/session', { capabilities })) as { sessionId: string };
      send = sender(`http://127.0.0.1:${port}/session/${sessionId}`);
      page = pageOf(send);
    },
    async startSession(id, url) {
      active = id;
      await send('/url', { url });
    },
    async stopSession() {
      active = undefined;
      await send('/actions', undefined, 'DELETE');
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('Debug in Chromium.')),
    isActive: (id) => id === active,
    getBrowserUrl: async () => String(await send('/url')),
    getPage: () => page,
    async stop() {
      await send?.('', undefined, 'DELETE').catch(() => undefined);
      // The screen and the browser are in the driver's process group.
      if (driver?.pid) process.kill(-driver.pid);
    },
  };
}
