import type { Page } from 'puppeteer-core';
import { OUR_SCRIPT } from '../harness/lab.js';
import { heapOf } from '../harness/main-thread.js';
import { mediansOf } from '../harness/statistics.js';
import type {} from '../pages/memory.js';
import { profileWith } from '../profiles.js';
import { atMost, figure } from '../report.js';
import { specimenWith } from '../specimen.js';
import type { Part } from './part.js';

const FORMS = 200;
const BATCH = 10;

async function measure(
  page: Page,
  url: string,
): Promise<Record<'before' | 'after' | 'survivors' | 'compiled', number>> {
  await page.goto(url);
  const cycle = (batches: number): Promise<number> =>
    page.evaluate((batches, size) => memory.cycle(batches, size), batches, BATCH);

  // The first forms load the code and the tables, which stay.
  await cycle(1);
  const before = await heapOf(page);
  const compiled = await cycle(FORMS / BATCH);
  const after = await heapOf(page);
  return { before, after, compiled, survivors: await page.evaluate(() => memory.survivors()) };
}

/** What forms leave behind, and what they share. */
export const manyForms: Part = async (lab, { runs }) => {
  const data = { profile: profileWith({ path: 'Specimen.type', min: 1 }), specimen: specimenWith(2) };
  const url = await lab.publish({ head: OUR_SCRIPT, script: 'memory', data });
  const { before, after, compiled, survivors } = await mediansOf(runs, () =>
    lab.inColdPage((page) => measure(page, url)),
  );
  return {
    targets: [
      atMost(`Heap growth after 200 forms, from ${figure(before / 1e6, 1)} MB`, (after / before - 1) * 100, 10, '%'),
      atMost('Removed forms that are still in memory', survivors, 0),
      atMost('Times that their shared profile is compiled', compiled, 1),
    ],
  };
};
