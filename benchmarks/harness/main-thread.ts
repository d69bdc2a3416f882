import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';

const KEY_INTERVAL_MS = 100;
const QUIET_WINDOW_MS = 250;
const QUIET_CPU_MS = 10;
const MOST_WINDOWS = 40;

/** The CPU time that the page's main thread has used, in ms: script, style, layout, paint and collection. */
export type CpuClock = () => Promise<number>;

export async function cpuClockOf(page: Page): Promise<CpuClock> {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
}

/** Waits until the page has finished the work that it put off, and gives the clock's reading then. */
export async function whenQuiet(clock: CpuClock): Promise<number> {
  let before = await clock();
  for (let window = 0; window < MOST_WINDOWS; window++) {
    await sleep(QUIET_WINDOW_MS);
    const now = await clock();
    if (now - before < QUIET_CPU_MS) return now;
    before = now;
  }
  throw new Error('The page does not come to rest.');
}

/** The bytes of the JavaScript heap, once the page is at rest and its garbage is collected. */
export async function heapOf(page: Page): Promise<number> {
  await whenQuiet(await cpuClockOf(page));
  const session = await page.createCDPSession();
  // What a weak reference held goes only in a second collection.
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

/** Real key events at a fast typist's pace. A key waits until the page has taken the one before. */
export async function typeKeys(page: Page, text: string): Promise<void> {
  for (const key of text) {
    await page.keyboard.type(key);
    await sleep(KEY_INTERVAL_MS);
  }
}
