import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchOptionsFor } from '../../scripts/testing/find-browser.js';

export const BROWSERS = process.env.TEST_BROWSER ? [process.env.TEST_BROWSER] : ['chromium', 'firefox'];
export const LAB_NUMBER = '[data-path^="Specimen.accessionIdentifier"] input';
export const SUBMIT = '[part~=submit]';

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

/** Starts a browser for the surrounding suite. Returns what opens a page; its `faults` are its uncaught errors. */
export function useBrowser(name) {
  let browser;
  beforeAll(
    async () => void (browser = await puppeteer.launch({ ...(await launchOptionsFor(name)), protocolTimeout: 90_000 })),
  );
  afterAll(() => browser?.close());
  return async (url, waitUntil = 'load') => {
    const page = Object.assign(await browser.newPage(), { faults: [] });
    onTestFinished(() => page.close());
    // Firefox's `pageerror` also carries the browser's own notes, such as that a request failed.
    await page.evaluateOnNewDocument(() => {
      for (const type of ['error', 'unhandledrejection'])
        addEventListener(type, (event) => console.error(`Uncaught ${event.message ?? event.reason}`));
    });
    page.on('console', (message) => message.text().startsWith('Uncaught') && page.faults.push(message.text()));
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(url, { waitUntil, timeout: 120_000 });
    return page;
  };
}

/** Waits for an element in a form's shadow root. Puppeteer's own waiting needs `eval`, which a strict page forbids. */
export async function find(page, selector, host = 'specimen-form') {
  const look = (host, selector) => document.querySelector(host)?.shadowRoot?.querySelector(selector) ?? null;
  let element;
  await expect
    .poll(async () => (element = (await page.evaluateHandle(look, host, selector).catch(() => null))?.asElement()), {
      timeout: 30_000,
      message: `${selector} in ${host}`,
    })
    .toBeTruthy();
  return element;
}

/** Runs a function in the page, on its first form. */
export async function onForm(page, work, ...args) {
  const form = await page.evaluateHandle(() => document.querySelector('specimen-form'));
  return form.evaluate(work, ...args);
}

export const verdictOf = (page) => onForm(page, async (form) => JSON.parse(JSON.stringify(await form.validate())));
export const textIn = (page, selector) => page.evaluate((it) => document.querySelector(it).textContent, selector);
export const shownText = (page) => onForm(page, (form) => form.shadowRoot.textContent.replace(/\s+/g, ' '));
export const click = async (page, selector) => (await find(page, selector)).click();

/** Replaces an input's text by typing. */
export async function retype(page, selector, text) {
  const input = await find(page, selector);
  await input.click();
  await input.evaluate((element) => element.select());
  await input.type(text);
  return input;
}
