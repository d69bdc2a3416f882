import { describe, expect, it } from 'vitest';
import { importSpecimens, readSheet, writeSheet } from '../../src/core.js';
import { importCase, sheetCases } from './sheets.js';

const valuesAt = (specimen, expected) =>
  Object.fromEntries(
    Object.keys(expected).map((path) => [path, path.split('.').reduce((at, key) => at?.[key], specimen)]),
  );

describe.each(sheetCases)('$file', (sheetCase) => {
  const { headerRow, first, last } = sheetCase;

  it.each([
    ['the given mapping', false],
    ['the suggested mapping', true],
  ])('gives the expected specimens by %s', async (_name, suggests) => {
    const { sheet, specimens, issues } = await importCase(sheetCase, suggests);
    expect(sheet.headerRow).toBe(headerRow);
    expect(specimens).toHaveLength(sheetCase.specimens);
    expect([valuesAt(specimens[0], first), valuesAt(specimens.at(-1), last)]).toEqual([first, last]);
    expect(issues.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it.each(['csv', 'xlsx'] as const)('comes back from %s the same', async (format) => {
    const { specimens, profile } = await importCase(sheetCase, true);
    const sheet = await readSheet(await writeSheet(specimens, profile, { format }));
    expect((await importSpecimens(sheet, profile)).specimens).toEqual(specimens);
  });
});
