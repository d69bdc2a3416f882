import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromeLaunchOptions } from '../../scripts/testing/find-browser.js';

const built = mkdtempSync(join(tmpdir(), 'storybook-'));
const faults = [];
let server, browser, page, origin, stories;

beforeAll(async () => {
  const command = ['node_modules/storybook/dist/bin/dispatcher.js', 'build', '--disable-telemetry', '--quiet'];
  execFileSync(process.execPath, [...command, '--output-dir', built], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  stories = Object.values(JSON.parse(readFileSync(join(built, 'index.json'), 'utf8')).entries);
  server = await preview({ configFile: false, build: { outDir: built }, preview: { host: '127.0.0.1', port: 0 } });
  origin = new URL(server.resolvedUrls.local[0]).origin;
  browser = await puppeteer.launch(await chromeLaunchOptions());
  page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(origin)) faults.push(`asks for ${request.url()}`);
  });
  await page.evaluateOnNewDocument(() => {
    window.loadErrors = [];
    for (const type of ['specimen-error', 'specimens-error'])
      document.addEventListener(type, ({ detail }) => window.loadErrors.push(detail.error.message));
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(built, { recursive: true, force: true });
});

/** Runs in the page, once the story has been played and checked for accessibility. */
async function inspect() {
  const below = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? below(element.shadowRoot) : []),
    ]);
  const forms = [...document.querySelectorAll('specimen-form, specimen-table')];
  const loads = await Promise.allSettled(forms.map((form) => form.validate()));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const elements = below(document.querySelector('#storybook-root'));
  const ours = elements.filter(({ localName }) => localName.startsWith('specimen-'));
  const [{ status, reporters }] = window.__STORYBOOK_ADDONS_CHANNEL__.last('storyFinished');
  return {
    crashed: status !== 'success' || document.body.classList.contains('sb-show-errordisplay'),
    ready: loads.every((load) => load.status === 'fulfilled'),
    loadErrors: window.loadErrors,
    shownErrors: elements.filter((element) => element.matches('.error')).map(({ textContent }) => textContent.trim()),
    drawn: ours.filter((element) => element.offsetHeight).map(({ localName }) => localName),
    blank: ours
      .filter((element) => element.getRootNode() === document && !element.offsetHeight)
      .map((element) => element.cloneNode().outerHTML),
    violations: reporters
      .find(({ type }) => type === 'a11y')
      .result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  };
}

async function open({ id, tags }) {
  try {
    await page.goto(`${origin}/iframe.html?id=${id}`);
    await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'));
    const { crashed, ready, loadErrors, shownErrors, drawn, blank, violations } = await page.evaluate(inspect);
    faults.push(...violations, ...blank.map((element) => `${element} draws nothing`));
    if (crashed) faults.push('Storybook shows an error');
    if (tags.includes('cannot-load')) {
      if (ready || !loadErrors.length) faults.push('the form loads');
    } else {
      faults.push(...loadErrors, ...(ready ? [] : ['the form is not ready']));
      if (!tags.includes('shows-errors')) faults.push(...shownErrors);
      else if (!shownErrors.length) faults.push('no error is shown');
    }
    return { faults: faults.splice(0), drawn };
  } catch (error) {
    return { faults: [...faults.splice(0), error.message], drawn: [] };
  }
}

test('every story opens without a fault, and every element is in one', { timeout: 20 * 60_000 }, async () => {
  const found = [];
  const drawn = new Set();
  for (const story of stories) {
    const result = await open(story);
    found.push(...result.faults.map((fault) => `${story.id}: ${fault}`));
    for (const tag of result.drawn) drawn.add(tag);
  }
  expect(found).toEqual([]);

  const tags = readdirSync('src/components', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => readFileSync(join('src/components', name), 'utf8').match(/(?<=@tag )[\w-]+/g) ?? []);
  expect(tags).toContain('specimen-form');
  expect(tags.filter((tag) => !drawn.has(tag))).toEqual([]);
});
