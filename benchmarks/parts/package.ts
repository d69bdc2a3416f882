import type { Page } from 'puppeteer-core';
import { OUR_SCRIPT } from '../harness/lab.js';
import { mediansOf } from '../harness/statistics.js';
import { longestTaskOf } from '../harness/tasks.js';
import type {} from '../pages/package.js';
import { downloadPackage } from '../peers.js';
import { atMost } from '../report.js';
import type { Part } from './part.js';

/** The largest of HL7's packages on npm, and the largest of those that a profile may depend on. */
const PACKAGES = ['hl7.fhir.r5.examples', 'hl7.fhir.r5.core'];
const VERSION = '5.0.0';
const LEAST_DEFINITIONS = 1000;

async function measure(page: Page, url: string, address: string): Promise<{ ms: number }> {
  await page.goto(url);
  await page.waitForFunction(() => globalThis.loadPackage);
  return longestTaskOf(page, async () => {
    const count = await page.evaluate((address) => loadPackage(address), address);
    if (count < LEAST_DEFINITIONS) throw new Error(`Only ${count} definitions were read.`);
  });
}

/** What the page may have to wait for while a large FHIR package loads. */
export const largePackage: Part = async (lab, { runs }) => {
  const url = await lab.publish({ head: OUR_SCRIPT, script: 'package' });
  const targets = [];
  for (const name of PACKAGES) {
    const address = `/packages/${downloadPackage(name, VERSION)}`;
    const { ms } = await mediansOf(runs, () => lab.inColdPage((page) => measure(page, url, address)));
    targets.push(atMost(`Longest task while \`${name}\` loads`, ms, 100, ' ms'));
  }
  return { targets };
};
