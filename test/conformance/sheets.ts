import { readFileSync } from 'node:fs';
import { importSpecimens, loadProfile, readSheet } from '../../src/core.js';
import { sharedPath } from './guides.js';

export const sheetCases = JSON.parse(readFileSync(sharedPath('sheets/cases.json'), 'utf8'));

/** Imports a published file to the base Specimen, with the case's mapping unless `suggests` is set. */
export async function importCase({ file, mapping, options }, suggests = false) {
  const profile = await loadProfile(undefined);
  const sheet = await readSheet(readFileSync(sharedPath('sheets', file)));
  const settings = suggests ? { locale: 'en-US', timeZone: 'UTC' } : { mapping, timeZone: 'UTC', ...options };
  return { profile, sheet, ...(await importSpecimens(sheet, profile, settings)) };
}
