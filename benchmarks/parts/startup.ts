import type { Page } from 'puppeteer-core';
import { typeKeys } from '../harness/main-thread.js';
import { mediansOf } from '../harness/statistics.js';
import { longestTask } from '../harness/tasks.js';
import { atMost } from '../report.js';
import { OURS, publishForm } from '../subjects.js';
import { expectDescription, openForm } from './forms.js';
import type { Part } from './part.js';

const TYPED = 'serum';

function measure(page: Page, url: string, description: string): Promise<{ ms: number }> {
  return longestTask(page, 'editable', async () => {
    await openForm(page, url);
    await typeKeys(page, TYPED);
    await page.evaluate(() => probe.settle!());
    await expectDescription(page, description + TYPED);
  });
}

/** What the first keystrokes may have to wait for while the validator loads and starts. */
export const startup: Part = async (lab, { runs }) => {
  const targets = [];
  for (const containers of [2, 96]) {
    const { url, description } = await publishForm(lab, OURS, containers);
    const { ms } = await mediansOf(runs, () => lab.inColdPage((page) => measure(page, url, description)));
    targets.push(atMost(`Longest task while validation starts, ${containers} containers`, ms, 100, ' ms'));
  }
  return { targets };
};
