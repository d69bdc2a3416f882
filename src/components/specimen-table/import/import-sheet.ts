import type { Mapping, Sheet } from '../../../sheets/model.js';
import { readSheet, type ReadSheetOptions, type SheetSource } from '../../../sheets/reading/read-sheet.js';
import type { FormState } from '../../../state/form-state.js';
import { type ImportedStates, importStates } from '../../../state/sheet-rows.js';
import { MappingScreen } from './mapping-screen.js';
import { type ProposalOptions, propose } from './proposal.js';
import { translatorFor } from './words.js';
import { WorkDialog } from './work-dialog.js';

export type SheetImportOptions = Omit<ProposalOptions & ReadSheetOptions, 'config' | 'lang'>;

export interface SheetImport extends ImportedStates {
  readonly mapping: Mapping;
  readonly sheet: Sheet;
}

/**
 * Imports a sheet's rows into copies of `blank`. With no `mapping` it asks the user, in a dialog that it puts into
 * `parent`. Resolves with nothing if it is cancelled, and rejects with an InputError if the file cannot be used.
 */
export async function importSheetInto(
  parent: ParentNode,
  source: SheetSource,
  blank: FormState,
  options: SheetImportOptions = {},
): Promise<SheetImport | undefined> {
  const { lang, profile } = blank;
  const name = source instanceof File && source.name;
  const translate = translatorFor(lang);
  const title = name ? translate('import.title', { name }) : translate('import.untitled');
  const dialog = new WorkDialog(parent, title, lang, options.signal);
  try {
    let sheet = await dialog.run('import.reading', (work) => readSheet(source, { ...options, ...work }));
    let { mapping } = options;
    if (!mapping) {
      const proposal = await dialog.run('import.checking', (work) => propose(sheet, profile, { ...options, ...work }));
      ({ sheet, mapping } = await new MappingScreen({ dialog, source, blank, options }, proposal).ask());
      dialog.show(undefined);
    }
    const imported = await dialog.run('import.importing', (work) =>
      importStates(sheet, blank, {
        ...options,
        ...work,
        mapping,
        onProgress: (fraction) => [work, options].forEach(({ onProgress }) => onProgress?.(fraction)),
      }),
    );
    return { ...imported, mapping, sheet };
  } catch (error) {
    if (dialog.signal.aborted) return undefined;
    throw error;
  } finally {
    dialog.close();
  }
}
