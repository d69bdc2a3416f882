import { deepStrictEqual } from 'node:assert';
import type { Page } from 'puppeteer-core';
import { OUR_SCRIPT } from '../harness/lab.js';
import { heapOf } from '../harness/main-thread.js';
import { mediansInTurn } from '../harness/statistics.js';
import type {} from '../pages/importer.js';
import { atLeast, atMost, figure } from '../report.js';
import { shipmentOf, specimenOf } from '../shipment.js';
import { publishMedplumValidator } from '../subjects.js';
import type { Part } from './part.js';

const ROWS = 10_000;
const MOST_ROWS = 100_000;

async function measure(page: Page, url: string, rows: number): Promise<{ ms: number; megabytes: number }> {
  await page.goto(url);
  await page.waitForFunction(() => globalThis.importer);
  // This also loads the code, which is not timed.
  const faulty = await page.evaluate(() => (importer.prepare(10, true), importer.run()));
  if (faulty.valid) throw new Error('A faulty row passed.');
  await page.evaluate((rows) => importer.prepare(rows), rows);
  const before = await heapOf(page);
  const { ms, ...result } = await page.evaluate(() => importer.run());
  deepStrictEqual(result, { count: rows, valid: true, last: specimenOf(shipmentOf(rows).at(-1)!) });
  return { ms, megabytes: ((await heapOf(page)) - before) / 1e6 };
}

/** From the text of a CSV file to validated Specimens. */
export const csvImport: Part = async (lab, { runs, withPeers }) => {
  const url = await lab.publish({ head: OUR_SCRIPT, script: 'our-importer' });
  const trials = [
    { url, rows: ROWS },
    { url, rows: MOST_ROWS },
    ...(withPeers ? [{ url: await publishMedplumValidator(lab), rows: ROWS }] : []),
  ];
  const [ours, most, peer] = await mediansInTurn(runs, trials, ({ url, rows }) =>
    lab.inColdPage((page) => measure(page, url, rows)),
  );
  return {
    table: [
      ['CSV to validated Specimens', 'fhir-specimen-form', 'Papa Parse and Medplum'],
      ['ms, 10,000 rows', figure(ours!.ms), figure(peer?.ms)],
      ['ms, 100,000 rows', figure(most!.ms), figure(undefined)],
      ['MB that the result holds, 10,000 rows', figure(ours!.megabytes, 1), figure(peer?.megabytes, 1)],
    ],
    targets: [
      ...(peer
        ? [atLeast('An import of 10,000 rows faster than Papa Parse and Medplum', peer.ms / ours!.ms, 2, '×')]
        : []),
      atMost('Time for 100,000 rows against 10,000', most!.ms / ours!.ms, 12, '×'),
      atMost('Memory for 100,000 rows against 10,000', most!.megabytes / ours!.megabytes, 12, '×'),
    ],
  };
};
