import { resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { CORE_PREFIX } from '../../src/fhir/canonical.js';
import { sharedPath } from '../conformance/guides.js';
import { sheetCases } from '../conformance/sheets.js';
import { useDemoSite } from '../embedding/demo-site.js';
import { eventually, useBrowser } from '../embedding/driver.js';
import { Referee } from './referee.js';

const valueAt = (specimen, path) => path.split('.').reduce((at, key) => at?.[key], specimen);

/** The same addresses in each run, so that the verdict can be recorded. */
function withSteadyUrls(json) {
  const urls = [...new Set(json.match(/urn:uuid:[\da-f-]{36}/g))];
  const steady = (url) => `urn:uuid:00000000-0000-4000-8000-${String(urls.indexOf(url)).padStart(12, '0')}`;
  return json.replace(/urn:uuid:[\da-f-]{36}/g, steady);
}

describe('the demo’s table', () => {
  const open = useBrowser('chromium');
  const demo = useDemoSite();
  const referee = new Referee();
  const judge = referee.judgeFor('R4', []);

  afterAll(async () => {
    referee.save();
    await referee.stop();
  });

  /** Drops a file on the table, answers what must be answered, and submits. Returns the download and the clicks. */
  async function dropAndSubmit(file, dateOrder) {
    const page = await open(`${demo.url}table/`);
    await page.emulateTimezone('UTC');
    let clicks = 0;
    const shown = (selector) => page.waitForSelector(`specimen-table >>> ${selector}`, { visible: true });
    const click = async (selector) => {
      await (await shown(selector)).click();
      clicks++;
    };
    const { x, y } = await (await shown('[role=grid]')).clickablePoint();
    const session = await page.createCDPSession();
    const data = { items: [], files: [resolve(file)], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x, y, data });

    await shown('#confirm');
    while (await page.$('specimen-table >>> .question.open[role=radiogroup]'))
      await click(`.question.open .radio:nth-of-type(${['dmy', 'mdy'].indexOf(dateOrder) + 1})`);
    await click('#confirm');
    await shown('[part~=report]');
    await click('[part~=submit]');
    await eventually(() => page.$eval('#result', ({ hidden }) => hidden)).toBe(false);
    const json = await page.$eval('#download', async ({ href }) => (await fetch(href)).text());
    expect(await page.$eval('#json', ({ textContent }) => textContent)).toBe(json);
    expect(page.faults).toEqual([]);
    return {
      json,
      clicks,
      specimens: JSON.parse(json.replaceAll('+00:00', 'Z')).entry.map(({ resource }) => resource),
    };
  }

  it.each(sheetCases)('takes $file from a drop to a transaction that the reference accepts', async (sheetCase) => {
    const { dateOrder } = Object.values(sheetCase.mapping).find((entry) => entry.dateOrder) ?? {};
    const { json, clicks, specimens } = await dropAndSubmit(sharedPath('sheets', sheetCase.file), dateOrder);
    expect(specimens).toHaveLength(sheetCase.specimens);
    for (const [path, value] of Object.entries(sheetCase.first)) expect(valueAt(specimens[0], path), path).toBe(value);
    for (const [path, value] of Object.entries(sheetCase.last)) expect(valueAt(specimens.at(-1), path)).toBe(value);
    expect(await judge(withSteadyUrls(json), `${CORE_PREFIX}Bundle`)).toEqual([]);
    // Import and Submit, and one more where the day or the month may come first.
    expect(clicks).toBe(dateOrder ? 3 : 2);
  });

  it('does the same for its own sample', async () => {
    const { json, specimens } = await dropAndSubmit('demo/table/shipment.csv', 'dmy');
    expect(specimens).toHaveLength(11);
    expect(specimens[1]).toMatchObject({
      identifier: [{ value: '00701-1' }],
      parent: [{ reference: JSON.parse(json).entry[0].fullUrl }],
      collection: { collectedDateTime: '2025-04-03T08:10:00Z', quantity: { value: 1.5, code: 'mL' } },
      container: [{ description: 'A2' }],
    });
    expect(await judge(withSteadyUrls(json), `${CORE_PREFIX}Bundle`)).toEqual([]);
  });
});
