import type { Profile } from '../profile/model.js';
import type { ImportOptions, ImportResult, Sheet } from '../sheets/index.js';

/** Makes and checks a Specimen for each row in which a mapped cell holds something. Its code loads on the first call. */
export async function importSpecimens(
  sheet: Sheet,
  profile: Profile,
  options: ImportOptions = {},
): Promise<ImportResult> {
  return (await import('./sheet-rows.js')).importResources(sheet, profile, options);
}
