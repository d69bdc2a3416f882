import { expect, it } from 'vitest';
import { readSheet } from '../../src/core.js';
import { brief, imported } from './support.js';

const CLEAN = 'Sample ID,Volume (µl),Collected\nS1,250,2025-04-03';

it.each([
  ['a row of units and date patterns', 'Sample ID,Volume,Collected\n,[µl],dd/mm/yyyy\nS1,250,03/04/2025'],
  ['a stray zero byte', Buffer.from(CLEAN.replace('S1', 'S1\0'))],
])('reads a file with %s as the clean one', async (_name, source) => {
  const [result, clean] = [await imported(source), await imported(CLEAN)];
  expect([result.specimens, result.issues]).toEqual([clean.specimens, []]);
});

it.each(['Sample ID,Unit\n,mL\nS2,mL', 'Sample ID,Volume\n,1\nS2,2', 'Sample ID,Volume\nS1,mL\nS2,2'])(
  'takes no row of data for one of units: %j',
  async (text) => expect((await readSheet(text)).rows).toHaveLength(2),
);

it('names a count of days also beside a column of times', async () => {
  const result = await imported('Collection date,Collection time\n45740,08:15');
  expect(brief(result)).toEqual(['2 Collection date error sheet.dayCount']);
});

it('knows a rounded identifier with no plus sign, and leaves a label with an E alone', async () => {
  expect(brief(await imported('Sample ID\n1.2e15\n1E15'))).toEqual(['2 Sample ID error sheet.rounded']);
});
