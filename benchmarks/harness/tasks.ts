import type { Page } from 'puppeteer-core';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds. */
  readonly ts: number;
  readonly dur?: number;
}

/**
 * The ms of the main thread's longest task that begins during the work, after the page has set the mark.
 * A trace gives every task's length, where the Long Tasks API tells only of those over 50 ms.
 */
export async function longestTask(page: Page, mark: string, work: () => Promise<unknown>): Promise<{ ms: number }> {
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await work();
  const trace = new TextDecoder().decode(await page.tracing.stop());
  const { traceEvents } = JSON.parse(trace) as { traceEvents: TraceEvent[] };
  const start = traceEvents.find(({ name }) => name === mark)!;
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts }) => name === 'RunTask' && pid === start.pid && tid === start.tid && ts > start.ts,
  );
  if (!tasks.length) throw new Error('The trace has no tasks.');
  return { ms: tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000 };
}

/** As `longestTask`, for all of the work. */
export function longestTaskOf(page: Page, work: () => Promise<unknown>): Promise<{ ms: number }> {
  return longestTask(page, 'start', () => page.evaluate(() => void performance.mark('start')).then(work));
}
