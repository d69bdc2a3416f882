import { holdsProblem, problemsAt } from '../../draft/index.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { CellRules } from '../../sheets/cells/cell.js';
import { cellText, exactText } from '../../sheets/cells/cell-text.js';
import { columnRules, type RuleOptions } from '../../sheets/cells/column-rules.js';
import { holdsIdentifier } from '../../sheets/cells/identifiers.js';
import { entryOf } from '../../sheets/cells/place.js';
import type { Column } from '../../sheets/columns.js';
import type { Pace } from '../../fhir/pace.js';
import type { FormState } from '../form-state.js';
import { mapPaced } from './map-paced.js';
import { Row } from './row.js';
import { type CellInput, withCells } from './with-cells.js';

// The edits of many cells at once. Each gives the rows that result, and leaves locked columns alone.

/** For text that the table wrote itself, as FHIR writes dates and numbers. */
const EXACT: CellRules = { decimalMarks: ['.'] };

/** Cells that were copied in this table, which know more than their text: an identifier's system, or a link. */
export interface CopiedCells {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
}

export interface Paste {
  readonly lines: readonly (readonly string[])[];
  readonly copied?: CopiedCells;
  /** The selected rows, then those below them. */
  readonly rows: readonly Row[];
  /** The selected columns, then those to their right. */
  readonly columns: readonly Column[];
  /** The size of the selection. */
  readonly height: number;
  readonly width: number;
  /** What a new row starts as. */
  readonly blank: FormState;
}

export interface Pasted {
  readonly edited: Row[];
  readonly added: Row[];
  /** How many columns it filled. */
  readonly width: number;
  /** How many cells held something, and had no column that could take it. */
  readonly leftOut: number;
}

/** Lazy: see `whenLoaded`. */
export function textOf({ state }: Row, column: Column, lang: string, locale?: string): string {
  return cellText(state.draft.cursor.entry, column, { lang, locale });
}

function exactCell({ state }: Row, column: Column, lang: string, known?: Map<string, string>): CellInput {
  const root = state.draft.cursor.entry;
  const entry = entryOf(root, column);
  // Text that could not be read, such as `1.500`, is no clearer in another cell.
  return { column, text: exactText(root, column, lang, known), rules: entry && holdsProblem(entry) ? {} : EXACT };
}

/** A cell that is given the text that it shows keeps all that the text does not say. Lazy. */
export function withTexts(row: Row, cells: readonly CellInput[], lang: string): Row {
  const news = cells.filter(({ column, text }) => !column.isLocked && text !== textOf(row, column, lang));
  return row.with(withCells(row.state, news));
}

export function clearCells(rows: readonly Row[], columns: readonly Column[], lang: string, pace: Pace): Promise<Row[]> {
  const cells = columns.map((column) => ({ column, text: '' }));
  return mapPaced(rows, pace, (row) => withTexts(row, cells, lang));
}

/** `S-009` and 2 give `S-011`. A text that does not end in a number stays as it is. */
export function countUp(text: string, steps: number): string {
  return text.replace(/(?<!\d)\d+$/, (digits) => String(BigInt(digits) + BigInt(steps)).padStart(digits.length, '0'));
}

/** Gives the rows the source's values. With `counts`, identifiers count up from the source's. */
export async function fillFrom(
  source: Row,
  rows: readonly Row[],
  columns: readonly Column[],
  { lang, counts }: { lang: string; counts: boolean },
  pace: Pace,
): Promise<Row[]> {
  const cells = await whenLoaded(() => columns.map((column) => exactCell(source, column, lang)));
  const shown = await whenLoaded(() => columns.map((column) => textOf(source, column, lang)));
  const cellAt = (cell: CellInput, at: number, index: number): CellInput => {
    if (!counts || !holdsIdentifier(cell.column.shapes[0]!)) return cell;
    // An identifier with a type or a period is written as JSON, in which only its value counts up.
    const [value, next] = [shown[at]!, countUp(shown[at]!, index + 1)];
    const text = cell.text.endsWith(value)
      ? countUp(cell.text, index + 1)
      : cell.text.replace(/("value":\s*)("(?:[^"\\]|\\.)*")/g, (whole, name: string, quoted: string) =>
          quoted === JSON.stringify(value) ? name + JSON.stringify(next) : whole,
        );
    return { ...cell, text };
  };
  return mapPaced(rows, pace, (row, index) =>
    withTexts(
      row,
      cells.map((cell, at) => cellAt(cell, at, index)),
      lang,
    ),
  );
}

/** As in a spreadsheet, the cells repeat over a selection that they fit into evenly. Lines beyond the last row add rows. */
export async function pasteCells(paste: Paste, lang: string, pace: Pace): Promise<Pasted> {
  const { lines, copied, rows, blank } = paste;
  const ownWidth = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const repeats = paste.height % lines.length === 0 && paste.width % ownWidth === 0;
  const height = repeats ? Math.max(paste.height, lines.length) : lines.length;
  const columns = paste.columns.slice(0, repeats ? paste.width : ownWidth);
  // The user's locale says nothing about where the text came from, so only the texts decide how they are read.
  const rules = await mapPaced(columns, pace, (column, at) =>
    columnRules(column, new Set(lines.map((cells) => cells[at % ownWidth] ?? '')), { hasDecimalDots: !!copied }),
  );
  const known = columns.map(() => new Map<string, string>());
  const cellsAt = (line: number): CellInput[] =>
    columns.map((column, at) =>
      copied?.columns[at % ownWidth]?.id === column.id
        ? exactCell(copied.rows[line]!, column, lang, known[at])
        : { column, text: lines[line]![at % ownWidth] ?? '', rules: rules[at] },
    );
  const results = await mapPaced(Array.from({ length: height }), pace, (_, index) => {
    const [row, cells] = [rows[index], cellsAt(index % lines.length)];
    if (row) return withTexts(row, cells, lang);
    return Row.added(
      withCells(
        blank,
        cells.filter(({ column, text }) => text && !column.isLocked),
      ),
    );
  });
  const hasNoPlace = (text: string, at: number): boolean => (columns[at]?.isLocked ?? true) && !!text.trim();
  let leftOut = 0;
  await pace.each(lines, 1, (cells) => (leftOut += cells.filter(hasNoPlace).length));
  return {
    edited: results.slice(0, rows.length),
    added: results.slice(rows.length),
    width: columns.length,
    leftOut,
  };
}

/** The problems of text that can be read in two ways, by the rule that settles them. */
export const OPEN_QUESTIONS: Readonly<Record<string, 'dateOrder' | 'decimalMark' | undefined>> = {
  'sheet.dayOrMonth': 'dateOrder',
  'sheet.mixedDates': 'dateOrder',
  'sheet.decimalOrThousands': 'decimalMark',
};

/** Reads again those cells of a column that the answer settles. */
export function answerFor(rows: readonly Row[], column: Column, answer: RuleOptions, pace: Pace): Promise<Row[]> {
  const rules = columnRules(column, [], answer);
  return mapPaced(rows, pace, (row) => {
    const { cursor } = row.state.draft;
    const entry = entryOf(cursor.entry, column);
    const [open] = entry ? problemsAt({ ...cursor, entry }) : [];
    const question = open && OPEN_QUESTIONS[open.entry.problem!.id];
    if (!question || !answer[question]) return row;
    return row.with(withCells(row.state, [{ column, text: open.entry.typed!, rules }]));
  });
}

export function duplicateRows(rows: readonly Row[], pace: Pace): Promise<Row[]> {
  return mapPaced(rows, pace, (row) => row.duplicate());
}
