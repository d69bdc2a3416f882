import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import type { Rolldown } from 'vite';
import { buildStandalone } from '../../scripts/build/standalone.js';
import { chromeLaunchOptions } from '../../scripts/testing/find-browser.js';
import { bundlePage } from './bundle.js';
import { Site } from './site.js';

export const OUR_SCRIPT = '<script type="module" src="/ours/specimen-form.js"></script>';

/** A new context opens a window and starts processes. That work is no part of any form. */
const WINDOW_START_MS = 1500;

export interface PageSpec {
  /** The tags that load the form's library. */
  readonly head?: string;
  /** One of benchmarks/pages, which is put inline. */
  readonly script?: string;
  /** What the page's script gets from `given()`. */
  readonly data?: unknown;
}

/** A fresh standalone build, a server for it, and a browser. */
export interface Lab {
  readonly site: Site;
  readonly browser: Browser;
  readonly build: Rolldown.RolldownOutput;
  /** A folder that is served as `/built/`. */
  readonly built: string;
  /** Gives the page's address. */
  publish(spec: PageSpec): Promise<string>;
  /** Does the work on a blank page of a new context: no cache, no compiled code, a process of its own. */
  inColdPage<T>(work: (page: Page) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export async function openLab(folders: Record<string, string> = {}): Promise<Lab> {
  mkdirSync('.cache', { recursive: true });
  const built = mkdtempSync(resolve('.cache', 'bench-'));
  const ours = join(built, 'ours');
  const build = await buildStandalone(ours);
  const browser = await puppeteer.launch({
    ...(await chromeLaunchOptions()),
    defaultViewport: { width: 1280, height: 800 },
  });
  const site = await Site.open({ ...folders, ours, built });
  const scripts = new Map<string, string>();

  return {
    ...{ site, browser, build, built },
    async publish({ head = '', script, data = null }) {
      if (script && !scripts.has(script)) scripts.set(script, await bundlePage(script));
      return site.publish(
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title><link rel="icon" href="data:,">
        ${head}<form><main id="form"></main></form>
        <script type="application/json" id="given">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
        ${script ? `<script type="module">${scripts.get(script)}</script>` : ''}`,
      );
    },
    async inColdPage(work) {
      const context = await browser.createBrowserContext();
      try {
        const page = await context.newPage();
        page.setDefaultTimeout(120_000);
        await sleep(WINDOW_START_MS);
        const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
        return await Promise.race([work(page), crash]);
      } finally {
        await context.close();
      }
    },
    async close() {
      await browser.close();
      site.close();
      rmSync(built, { recursive: true, force: true });
    },
  };
}

/** The paths that the page has requested, before a moment on its own clock or so far. */
export function requestedBy(page: Page, moment = Number.MAX_VALUE): Promise<string[]> {
  return page.evaluate(
    (moment) =>
      performance
        .getEntriesByType('resource')
        .filter(({ startTime }) => startTime < moment)
        .map(({ name }) => new URL(name).pathname),
    moment,
  );
}
