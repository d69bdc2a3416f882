import { writeSheet } from '../../../sheets/writing/write-sheet.js';
import type { FormState } from '../../../state/form-state.js';
import type { Issue } from '../../../validation/issue.js';
import { translatorFor } from '../import/words.js';
import { WorkDialog } from '../import/work-dialog.js';

export type ExportKind = 'template' | 'rows' | 'faulty';
export type ExportFormat = 'xlsx' | 'csv';

export interface ExportSource {
  readonly blank: FormState;
  readonly states: readonly FormState[];
  /** The table's columns. The rows' other values follow them, so that nothing is lost. */
  readonly columns: readonly string[];
  /** `row` is an index in `states`. */
  readonly issues: readonly (Issue & { readonly row: number })[];
}

const MEDIA_TYPES = { xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', csv: 'text/csv' };
/** A browser may begin to read the file only when the user has chosen a folder. */
const KEPT_MS = 600_000;

function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** Writes a file and has the browser save it. Long work shows its progress in a dialog, and can be cancelled. */
export async function exportSheet(
  parent: ParentNode,
  { blank, states, columns, issues }: ExportSource,
  kind: ExportKind,
  format: ExportFormat,
): Promise<void> {
  const translate = translatorFor(blank.lang);
  const name = `${translate(`export.file.${kind}`)}.${format}`;
  const dialog = new WorkDialog(parent, name, blank.lang);
  try {
    const bytes = await dialog.run('export.writing', (work) =>
      writeSheet(kind === 'template' ? [] : states, blank.profile, {
        ...work,
        format,
        firstColumns: columns,
        issues: kind === 'faulty' ? issues : undefined,
      }),
    );
    download(new File([bytes], name, { type: MEDIA_TYPES[format] }));
  } catch (error) {
    if (!dialog.signal.aborted) throw error;
  } finally {
    dialog.close();
  }
}
