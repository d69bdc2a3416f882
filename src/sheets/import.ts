import type { Draft, Edit, Entry } from '../draft/index.js';
import { InputError } from '../fhir/errors.js';
import type { Resource } from '../fhir/json.js';
import { keepIfComplete, whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { hasShortYear } from '../typing/written-dates.js';
import { isError, type Issue } from '../validation/issue.js';
import { checkAcrossRows } from './across-rows.js';
import { type Cell, warning } from './cells/cell.js';
import { holdsDates } from './cells/column-rules.js';
import { holdsIdentifier } from './cells/identifiers.js';
import { columnOfIssue, editColumn, entryOf, instancePathOf } from './cells/place.js';
import { type Field, type ImportOptions, keyOf, planImport, readField } from './fields.js';
import { rowNumberOf, type Sheet, type SheetIssue } from './model.js';
import { Pace } from '../fhir/pace.js';
import { isNoTube, placeIn } from './racks.js';
import { lacksUnit } from './review.js';
import { issueOf, type Remark } from './wording.js';

export interface ImportResult {
  /** Frozen, in the sheet's order, valid or not. */
  readonly specimens: readonly Resource[];
  /** For each specimen, the number of its row in the sheet. */
  readonly rowNumbers: readonly number[];
  /** In the order of their rows. What is about a whole column has the header's row. */
  readonly issues: readonly SheetIssue[];
  /** True if no issue is an error. */
  readonly valid: boolean;
  /** The headers of the columns that hold something and were not imported. */
  readonly unmapped: readonly string[];
  /** The paths of the fields that were filled, in the order of their columns. */
  readonly columns: readonly string[];
}

interface RowState {
  readonly draft: Draft;
  /** The fields that a config's `showWhen` hides in this row. */
  readonly concealed: readonly string[];
}

/** Makes and checks the record of each row. `state/sheet-rows.ts` does that with a `FormState`. */
export interface RecordMaker<State extends RowState> {
  readonly profile: Profile;
  /** A new record with this edit of its root. */
  make(edit: Edit): State;
  check(state: State): readonly Issue[];
  keep?(state: State): void;
  /** Is given the issues that only the import can know, since no record shows them. */
  keepRemark?(issue: SheetIssue): void;
}

type Row = readonly string[];

const TOTAL = /^((grand )?totals?|sum|summe|gesamt|somme|suma) ?:?$/i;

/** Reads one field of row after row. A text that recurs is read once, and its rows share one frozen value. */
class FieldReader {
  readonly field: Field;
  readonly #cells = new Map<string, Cell | undefined>();

  constructor(field: Field) {
    this.field = field;
  }

  read(row: Row): Cell | undefined {
    const key = keyOf(this.field, row);
    if (this.#cells.has(key)) return this.#cells.get(key);
    if (this.field.texts.get(row[this.field.source.index] ?? '') === 1) return readField(this.field, row);
    return keepIfComplete(
      () => {
        const cell = readField(this.field, row);
        return cell && { ...cell, edit: repeatable(cell.edit) };
      },
      (cell) => this.#cells.set(key, cell),
    );
  }
}

/** The edit gives the same entry again for the same entry. */
function repeatable(edit: Edit): Edit {
  let last: { from: Entry; to: Entry } | undefined;
  return (from) =>
    last?.from === from
      ? last.to
      : keepIfComplete(
          () => edit(from),
          (to) => (last = { from, to }),
        );
}

/** The fields whose cell says that a place in a rack holds no tube. */
function emptyPlaces(fields: readonly Field[], row: Row): Field[] {
  return fields.filter(({ column, source }) => isNoTube(row[source.index] ?? '') && holdsIdentifier(column.shapes[0]!));
}

/** Whether a field says which or whose specimen it is, so that its row is one even with no tube. */
function namesSpecimen({ column }: Field): boolean {
  return /^(identifier|accessionIdentifier|subject)$/.test(column.steps[0]!.element.name);
}

function readRow(
  readers: readonly FieldReader[],
  row: Row,
  gaps: readonly Field[],
): { edit: Edit; cells: { field: Field; cell: Cell }[] } | undefined {
  const cells: { field: Field; cell: Cell }[] = [];
  for (const reader of readers) {
    const cell = gaps.includes(reader.field) ? undefined : reader.read(row);
    if (cell) cells.push({ field: reader.field, cell });
  }
  const isSpecimen = gaps.length
    ? !gaps.some(namesSpecimen) && cells.some(({ field }) => namesSpecimen(field))
    : cells.some(({ field }) => !field.isPlace);
  if (!isSpecimen) return undefined;
  const edit: Edit = (root) => cells.reduce((next, { field, cell }) => editColumn(next, field.column, cell.edit), root);
  return { edit, cells };
}

function noTubeRemark(row: Row, text: string): Remark {
  const place = placeIn(row);
  return warning(place ? 'sheet.noTube' : 'sheet.noTubeInRow', { text, ...(place && { place }) }, 'informational');
}

function columnRemarks(field: Field): Remark[] {
  const texts = holdsDates(field.column) ? [...field.texts.keys()].slice(0, 100) : [];
  const shortYear = texts.find(hasShortYear);
  return [
    ...(shortYear ? [warning('sheet.shortYears', { text: shortYear })] : []),
    ...(lacksUnit(field) ? [warning('sheet.noUnit')] : []),
  ];
}

export async function importRows<State extends RowState>(
  sheet: Sheet,
  maker: RecordMaker<State>,
  options: ImportOptions,
): Promise<ImportResult> {
  const { profile } = maker;
  const { lang } = options;
  const pace = new Pace(options);
  const { fields, unmapped, missing } = await planImport(sheet, profile, options, pace);
  if (!fields.length)
    throw new InputError(
      `No column is mapped to a field. The sheet's columns are: ${sheet.headers.slice(0, 50).join(', ')}.`,
    );
  const columns = fields.map(({ column }) => column);
  const readers = fields.map((field) => new FieldReader(field));
  const specimens: Resource[] = [];
  const rowNumbers: number[] = [];
  const issues: SheetIssue[] = [];
  const report = (issue: Issue, row: number, column?: string): void =>
    void issues.push({ ...issue, row, ...(column && { column }) });
  const remark = (said: Remark, row: number, column?: string, path = profile.type): void => {
    report(issueOf(said, path, lang), row, column);
    maker.keepRemark?.(issues.at(-1)!);
  };
  const place = (issue: Issue, state: State, row: number): void =>
    report(issue, row, fields[columns.indexOf(columnOfIssue(state.draft.cursor, columns, issue)!)]?.source.header);

  for (const header of missing)
    remark(
      { severity: 'error', code: 'not-found', id: 'sheet.missingColumn', args: { header } },
      sheet.headerRow,
      header,
    );
  for (const field of fields)
    for (const said of await whenLoaded(() => columnRemarks(field))) remark(said, sheet.headerRow, field.source.header);
  for (const row of sheet.overlongRows ?? [])
    remark({ severity: 'error', code: 'structure', id: 'sheet.overlong' }, row);

  const asked = new Set<string>();
  const sourceRows: Row[] = [];
  for (const [index, row] of sheet.rows.entries()) {
    const number = rowNumberOf(sheet, index);
    if (index === sheet.rows.length - 1 && TOTAL.test(row.find(Boolean) ?? '')) {
      remark(warning('sheet.total', { text: row.find(Boolean)! }, 'informational'), number);
      break;
    }
    const gaps = emptyPlaces(fields, row);
    for (const { source } of gaps) remark(noTubeRemark(row, row[source.index]!), number, source.header);
    const built = await whenLoaded(() => {
      const read = readRow(readers, row, gaps);
      const state = read && maker.make(read.edit);
      return state && { state, cells: read.cells, found: maker.check(state) };
    });
    if (built) {
      const { state, cells, found } = built;
      for (const { field, cell } of cells) {
        const isHidden = state.concealed.length > 0 && !entryOf(state.draft.cursor.entry, field.column);
        if (isHidden)
          remark(warning('sheet.concealed', { text: row[field.source.index]! }), number, field.source.header);
        const word = cell.unmatched && `${field.source.index} ${cell.unmatched}`;
        if (!cell.remark || (word && asked.has(word))) continue;
        if (word) asked.add(word);
        remark(cell.remark, number, field.source.header, instancePathOf(state.draft.cursor, field.column));
      }
      for (const issue of found) place(issue, state, number);
      specimens.push(state.draft.resource as Resource);
      rowNumbers.push(number);
      sourceRows.push(row);
      maker.keep?.(state);
    }
    if (pace.isDue) await pace.rest((0.95 * index) / sheet.rows.length);
  }

  const between = await checkAcrossRows(specimens, {
    lang,
    signal: options.signal,
    numberOf: (index) => rowNumbers[index]!,
  });
  // States take much memory and few rows have such issues, so those rows are built again to find their columns.
  await pace.each(between, 1, ({ row, ...issue }) => {
    const cells = sourceRows[row]!;
    place(issue, maker.make(readRow(readers, cells, emptyPlaces(fields, cells))!.edit), rowNumbers[row]!);
  });
  pace.finish();
  return {
    specimens,
    rowNumbers,
    issues: issues.sort((a, b) => a.row - b.row),
    valid: !issues.some(isError),
    unmapped,
    columns: fields.toSorted((a, b) => a.source.index - b.source.index).map(({ column }) => column.path),
  };
}
