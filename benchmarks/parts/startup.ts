import type { Page } from 'puppeteer-core';
import { typeKeys } from '../harness/main-thread.js';
import { mediansOf } from '../harness/statistics.js';
import { atMost } from '../report.js';
import { OURS, publishForm } from '../subjects.js';
import { expectDescription, openForm } from './forms.js';
import type { Part } from './part.js';

const TYPED = 'serum';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds. */
  readonly ts: number;
  readonly dur?: number;
}

/** A trace gives every task's length, where the Long Tasks API tells only of those over 50 ms. */
async function longestTask(page: Page, url: string, description: string): Promise<{ ms: number }> {
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await openForm(page, url);
  await typeKeys(page, TYPED);
  await page.evaluate(() => probe.settle!());
  const trace = new TextDecoder().decode(await page.tracing.stop());
  await expectDescription(page, description + TYPED);

  const { traceEvents } = JSON.parse(trace) as { traceEvents: TraceEvent[] };
  const editable = traceEvents.find(({ name }) => name === 'editable')!;
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts }) => name === 'RunTask' && pid === editable.pid && tid === editable.tid && ts > editable.ts,
  );
  if (!tasks.length) throw new Error('The trace has no tasks.');
  return { ms: Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000 };
}

/** What the first keystrokes may have to wait for while the validator loads and starts. */
export const startup: Part = async (lab, { runs }) => {
  const targets = [];
  for (const containers of [2, 96]) {
    const { url, description } = await publishForm(lab, OURS, containers);
    const { ms } = await mediansOf(runs, () => lab.inColdPage((page) => longestTask(page, url, description)));
    targets.push(atMost(`Longest task while validation starts, ${containers} containers`, ms, 100, ' ms'));
  }
  return { targets };
};
