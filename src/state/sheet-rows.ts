import type { Profile } from '../profile/model.js';
import type { ImportOptions } from '../sheets/fields.js';
import { type ImportResult, importRows, type RecordMaker } from '../sheets/import.js';
import type { Sheet, SheetIssue } from '../sheets/model.js';
import { checkInputs } from '../sheets/suggest.js';
import { checkState } from './checks.js';
import { entryIssues } from './entry-issues.js';
import { FormState } from './form-state.js';

// Each row of a sheet or a table is a `FormState`.

function makerFrom(blank: FormState, { checks }: ImportOptions): RecordMaker<FormState> {
  return {
    profile: blank.profile,
    make: (edit) => blank.apply({ type: 'change', cursor: blank.draft.cursor, edit }),
    check: (state) => [...entryIssues(state), ...checkState(state, checks)],
  };
}

/** Keeps only the resources, which take far less memory than their states. */
export async function importResources(sheet: Sheet, profile: Profile, options: ImportOptions): Promise<ImportResult> {
  checkInputs(sheet, profile);
  const blank = await FormState.create(profile, { lang: options.lang, config: options.config });
  return importRows(sheet, makerFrom(blank, options), options);
}

export interface ImportedStates extends ImportResult {
  readonly states: readonly FormState[];
  /** Those of the issues that checking the states would not give again, such as a place with no tube. */
  readonly remarks: readonly SheetIssue[];
}

/** Imports each row into a copy of `blank`, which has the config. Text that could not be read is still in its state, to be mended. */
export async function importStates(
  sheet: Sheet,
  blank: FormState,
  options: ImportOptions = {},
): Promise<ImportedStates> {
  const states: FormState[] = [];
  const remarks: SheetIssue[] = [];
  const maker: RecordMaker<FormState> = {
    ...makerFrom(blank, options),
    keep: (state) => states.push(state),
    keepRemark: (issue) => remarks.push(issue),
  };
  return { ...(await importRows(sheet, maker, { ...options, lang: blank.lang })), states, remarks };
}
