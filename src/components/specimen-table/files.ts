import { Pace } from '../../fhir/pace.js';
import type { SheetSource } from '../../sheets/reading/read-sheet.js';
import { followsData, pathsOf, withImported } from '../../state/table/columns.js';
import { mapPaced } from '../../state/table/map-paced.js';
import { Row } from '../../state/table/row.js';
import type { SheetIssue } from '../../sheets/model.js';
import { fire, type SheetImportDetail } from './events.js';
import type { ExportFormat, ExportKind } from './export/export-sheet.js';
import type { SheetImportOptions } from './import/import-sheet.js';
import { notesOf, reportView } from './import/report.js';
import type { TableController } from './table-controller.js';

// The code for reading and writing sheets loads when it is first used.

/** Adds a sheet's rows to the table, as one step to undo. `remarks` are what the rows themselves do not show. */
export async function importInto(
  table: TableController,
  source: SheetSource,
  options: SheetImportOptions = {},
): Promise<{ detail: SheetImportDetail; remarks: readonly SheetIssue[] } | undefined> {
  const { element, blank, lang } = table;
  const { profile } = blank;
  const { importSheetInto } = await import('./import/import-sheet.js');
  const imported = await importSheetInto(element.shadowRoot!, source, blank, {
    keptMapping: element.mapping,
    positionField: element.positionField ?? undefined,
    rackField: element.rackField ?? undefined,
    checks: element.checks ?? undefined,
    ...options,
    signal: AbortSignal.any([table.signal, ...(options.signal ? [options.signal] : [])]),
  });
  if (!imported) return undefined;
  const { states, mapping, sheet, issues, remarks } = imported;
  const paths = Object.values(mapping).map((target) => (typeof target === 'string' ? target : target.path));
  const unmapped = sheet.headers.filter((header, at) => !(header in mapping) && sheet.rows.some((cells) => cells[at]));
  await table.inTurn(async () => {
    const { rows, columns: before } = table.state;
    const replaces = !rows.length && followsData(profile, element.columns);
    const columns = await withImported({ profile, columns: before, replaces }, paths, states, lang);
    const pace = new Pace({});
    const added = await mapPaced(states, pace, Row.added);
    await pace.rest();
    table.dispatch({ type: 'change', added, columns });
    if (added.length) table.dispatch({ type: 'select', active: { key: added[0]!.key, column: 0 } });
    const report = { count: added.length, unmapped, notes: notesOf(remarks), headerRow: sheet.headerRow };
    table.report = (dismiss) => reportView(report, lang, dismiss);
    table.redraw();
  });
  if (table.signal.aborted) return undefined;
  const detail = { mapping, issues, count: states.length };
  fire(element, 'specimens-import', detail);
  return { detail, remarks };
}

export async function exportFrom(table: TableController, kind: ExportKind, format: ExportFormat): Promise<void> {
  const [{ exportSheet }] = await Promise.all([
    import('./export/export-sheet.js'),
    kind === 'faulty' && table.settled(),
  ]);
  await table.whenIdle();
  const { blank, checks, state } = table;
  const rows = state.rows.filter((row) => (kind === 'faulty' ? checks.hasError(row) : kind === 'rows' && !row.isEmpty));
  const states = await mapPaced(rows, new Pace({}), (row) => row.state);
  const issues = rows.flatMap((row, index) => checks.issuesOf(row).map((issue) => ({ ...issue, row: index })));
  const columns = pathsOf(state.columns);
  await exportSheet(table.element.shadowRoot!, { blank, states, columns, issues }, kind, format);
}
