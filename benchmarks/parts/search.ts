import type { Page } from 'puppeteer-core';
import { OUR_SCRIPT } from '../harness/lab.js';
import { cpuClockOf, typeKeys, whenQuiet } from '../harness/main-thread.js';
import { mediansOf } from '../harness/statistics.js';
import type {} from '../pages/search.js';
import { profileWithCodes } from '../profiles.js';
import { atMost } from '../report.js';
import type { Part } from './part.js';

const CODES = 50_000;
const QUERY = 'frozen lung smear 31';
const FRAME_MS = 16.7;
/** The seven rows that the list shows, and four on either side for scrolling. */
const ROWS_NEAR_VIEW = 15;

async function measure(page: Page, url: string): Promise<Record<'slowest' | 'rows', number>> {
  await page.goto(url);
  const clock = await cpuClockOf(page);
  await (await page.evaluateHandle(() => search.input)).click();
  await page.waitForFunction(() => search.firstRow());
  await whenQuiet(clock);
  await typeKeys(page, QUERY);
  await whenQuiet(clock);
  const { answers, firstRow } = await page.evaluate(() => ({ answers: search.answers, firstRow: search.firstRow() }));
  if (firstRow?.toLowerCase() !== QUERY) throw new Error(`A search for "${QUERY}" found "${firstRow}".`);
  if (answers.filter(({ ms }) => ms).length !== QUERY.length) throw new Error('Not every key was timed.');
  return {
    slowest: Math.max(...answers.map(({ ms }) => ms!)),
    rows: Math.max(...answers.map(({ rows }) => rows!)),
  };
}

/** Typing into a picker whose value set is local and large. */
export const codeSearch: Part = async (lab, { runs }) => {
  const url = await lab.publish({ head: OUR_SCRIPT, script: 'search', data: profileWithCodes(CODES) });
  const { slowest, rows } = await mediansOf(runs, () => lab.inColdPage((page) => measure(page, url)));
  return {
    targets: [
      atMost('Slowest answer to a key in a search of 50,000 codes', slowest, FRAME_MS, ' ms'),
      atMost('Rows that this search renders', rows, ROWS_NEAR_VIEW),
    ],
  };
};
