import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readSheet } from '../../src/core.js';
import { runCommand } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'specimen-import-'));
const at = (name: string) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

const SHEET = 'Sample ID,Received,Box\nS-1,01/02/2024 09:00,a\nS-2,,b';

it('writes a transaction, and says which columns it took', async () => {
  const { code, out, err } = await runCommand(
    ['import', '-', '--locale', 'en-GB', '--time-zone', 'Asia/Kolkata'],
    SHEET,
  );
  expect([code, JSON.parse(out).entry[0].resource.receivedTime]).toEqual([0, '2024-02-01T09:00:00+05:30']);
  expect(err).toMatch(/2 specimens, 0 errors.*"Received" goes to receivedTime.*Not imported: "Box"/s);
});

it('exits with 1 on an error, names its cell and the way out, and writes the faulty rows', async () => {
  const { code, err } = await runCommand(['import', '-', '--faults', at('faults.xlsx')], SHEET);
  expect(code).toBe(1);
  expect(err).toMatch(/error in row 2, column "Received".*--locale/s);
  expect((await readSheet(readFileSync(at('faults.xlsx')))).rows.map(([id]) => id)).toEqual(['S-1']);
});

it('suggests a mapping, and takes it back edited', async () => {
  await runCommand(['import', '-', '--suggest', '--out', at('mapping.json')], SHEET);
  const mapping = JSON.parse(readFileSync(at('mapping.json'), 'utf8'));
  writeFileSync(at('mapping.json'), JSON.stringify({ ...mapping, Received: null, Box: 'note' }));
  const { out } = await runCommand(['import', '-', '-m', at('mapping.json')], SHEET);
  expect(JSON.parse(out).entry[0].resource).toEqual({
    resourceType: 'Specimen',
    identifier: [{ value: 'S-1' }],
    note: [{ text: 'a' }],
  });
});

it.each([
  [[], 'exactly one file'],
  [[at('none.csv')], 'no such file'],
  [['-', '--header-row', 'x'], '--header-row'],
  [['-', '--header-row', '9'], 'Row 9 is empty'],
  [['-', '--strict'], 'no option of import'],
  [['-', '--profile', 'Device'], 'profile of Specimen'],
])('exits with 2 for %j', async (args, cause) => {
  expect(await runCommand(['import', ...args], SHEET)).toEqual({
    code: 2,
    out: '',
    err: expect.stringContaining(cause),
  });
});
