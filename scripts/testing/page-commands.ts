import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestRunnerPlugin } from '@web/test-runner';
import type { CDPSession, KeyInput, Page } from 'puppeteer-core';

const SHARED = join('..', 'shared');
const SCREENSHOTS = join('.cache', 'screenshots');
const emulators = new WeakMap<Page, CDPSession>();

/** Only the connection that began an emulation can end it, and a page serves one test file after another. */
async function emulatorOf(page: Page): Promise<CDPSession> {
  if (!emulators.has(page)) emulators.set(page, await page.createCDPSession());
  return emulators.get(page)!;
}

/** What a test in the page can ask of the browser around it. */
const COMMANDS: Record<string, (page: Page, payload: never) => Promise<unknown>> = {
  type: (page, text: string) => page.keyboard.type(text),
  /** As a paste does: all at once, with no key events. */
  async insert(page, text: string) {
    // Only Chromium can be told to insert several characters at once.
    if (/firefox|webkit/i.test(await page.browser().version()))
      await page.evaluate(`document.execCommand('insertText', false, ${JSON.stringify(text)})`);
    else await page.keyboard.sendCharacter(text);
  },
  async press(page, chord: string) {
    const keys = chord.replace(/\bSpace$/, ' ').split('+') as KeyInput[];
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  },
  click: (page, { x, y, count, delay }: { x: number; y: number; count?: number; delay?: number }) =>
    page.mouse.click(x, y, { count, delay }),
  async drag(page, [from, to]: { x: number; y: number }[]) {
    await page.mouse.move(from!.x, from!.y);
    await page.mouse.down();
    await page.mouse.move(to!.x, to!.y, { steps: 4 });
    await page.mouse.up();
  },
  async compose(page, text: string) {
    const session = await page.createCDPSession();
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await session.detach();
  },
  viewport: (page, size: { width: number; height: number }) => page.setViewport(size),
  timezone: (page, zone: string) => page.emulateTimezone(zone || undefined),
  async media(page, features: { name: string; value: string }[]) {
    await (await emulatorOf(page)).send('Emulation.setEmulatedMedia', { features });
  },
  async touch(page, isOn: boolean) {
    await (await emulatorOf(page)).send('Emulation.setTouchEmulationEnabled', { enabled: isOn });
  },
  /** Chromium's accessibility tree, which is what it gives a screen reader. */
  accessibilityTree: async (page) => (await (await emulatorOf(page)).send('Accessibility.getFullAXTree')).nodes,
  async screenshot(page, name: string) {
    mkdirSync(SCREENSHOTS, { recursive: true });
    await page.screenshot({ path: `${join(SCREENSHOTS, name)}.png`, fullPage: true });
  },
  // For the conformance checks alone.
  listShared: async (_page, folder: string) => readdirSync(join(SHARED, folder)),
  readShared: async (_page, files: string[]) => files.map((file) => readFileSync(join(SHARED, file), 'utf8')),
};

export function pageCommands(): TestRunnerPlugin {
  return {
    name: 'page-commands',
    async executeCommand({ command, payload, session }) {
      const run = COMMANDS[command];
      if (!run) return undefined;
      const page = (session.browser as unknown as { getPage(id: string): Page }).getPage(session.id);
      return (await run(page, payload as never)) ?? true;
    },
  };
}
