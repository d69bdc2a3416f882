import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, onTestFinished } from 'vitest';
import { useBrowser } from './driver.js';
import { packed } from './examples.js';
import { serve } from './site.js';

export const SCRIPT = '<script type="module" src="/specimen-form.js"></script>';
export const specimenText = (number) =>
  JSON.stringify({ resourceType: 'Specimen', accessionIdentifier: { value: number } });
export const formTag = (number = 'L-1', attributes = '') =>
  `<specimen-form profile="/tube.json" value='${specimenText(number)}' ${attributes}></specimen-form>`;
export const documentOf = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title><body>${body}</body></html>`;

/** For each test a fresh site with the packed standalone script, and the means to open a page of the host's on it. */
export function useHost(browser) {
  const openPage = useBrowser(browser);
  const host = {
    site: undefined,
    open(body, origin = host.site.origin) {
      host.site.pages['/index.html'] = documentOf(body);
      return openPage(`${origin}/`, 'domcontentloaded');
    },
    /** Keeps the matching files back until `release` is called, with a status if they are to fail. */
    hold(pattern) {
      const held = { asked: false, release: undefined };
      const released = new Promise((resolve) => (held.release = resolve));
      host.site.gate = (path) => pattern.test(path) && (held.asked = true) && released;
      onTestFinished(() => held.release());
      return held;
    },
  };
  beforeEach(async () => {
    host.site = await serve(join(packed.unpacked, 'dist/standalone'));
    host.site.pages['/tube.json'] = readFileSync('demo/frameworks/tube-profile.json');
  });
  afterEach(() => host.site.close());
  return host;
}

/** Collects the accession number of each `specimen-submit`. Returns what reads them. */
export async function recordSubmits(page) {
  await page.evaluate(() => {
    window.submits = [];
    document.addEventListener('specimen-submit', ({ detail }) =>
      window.submits.push(detail.resource.accessionIdentifier.value),
    );
  });
  return () => page.evaluate(() => window.submits);
}
