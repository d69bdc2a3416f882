import type { HTTPRequest, Page } from 'puppeteer-core';
import { cpuClockOf, whenQuiet } from './main-thread.js';

/**
 * The requests that a page makes after its own, grouped by round trip, until `isDone`. Answers are held back until
 * the page has come to rest and are then given together, so the count does not depend on the machine's speed.
 */
export async function roundTripsOf(page: Page, url: string, isDone: () => Promise<boolean>): Promise<string[][]> {
  const waiting: HTTPRequest[] = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    if (request.url() === url || !request.url().startsWith('http')) void request.continue();
    else waiting.push(request);
  });
  // The page's own load waits for the answers that are held back.
  await Promise.all([page.waitForResponse(url), page.evaluate((url) => location.assign(url), url)]);
  await page.waitForFunction((url) => location.href === url && document.readyState !== 'loading', {}, url);
  const clock = await cpuClockOf(page);
  const trips: string[][] = [];
  for (;;) {
    await whenQuiet(clock);
    if (await isDone()) return trips;
    const requests = waiting.splice(0);
    if (!requests.length) continue;
    trips.push(requests.map((request) => new URL(request.url()).pathname));
    await Promise.all(
      requests.map(async (request) => {
        const answered = page.waitForResponse((response) => response.request() === request);
        await request.continue();
        await (await answered).buffer();
      }),
    );
  }
}
