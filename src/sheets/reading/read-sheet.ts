import { InputError } from '../../fhir/errors.js';
import { loadTableLanguage } from '../../messages/table-languages.js';
import { foldWords } from '../../typing/words.js';
import { headerWords, matchName } from '../header-names.js';
import { columnLetter, type Sheet, type WorkOptions } from '../model.js';
import { Pace } from '../../fhir/pace.js';
import { sheetMessage } from '../wording.js';
import { decodeSheet } from './encodings.js';
import { checkRowCount, checkSize, type GridRow, HEAD_ROWS, MAX_CELLS, Refusal } from './grid.js';
import { findHeaderRow, unitsBelowHeader } from './header-row.js';
import type { Worksheet } from './xlsx.js';

/** A file, its bytes, or text such as a paste. */
export type SheetSource = string | Blob | ArrayBuffer | ArrayBufferView;

export interface ReadSheetOptions extends WorkOptions {
  /** A workbook's sheet, by its name or its index in `sheets`. Default: the one that most looks like specimens. */
  readonly sheet?: string | number;
  /** Counts from 1; 0 for no header. Default: the row that most looks like a header. */
  readonly headerRow?: number;
  /** Of a text file that is in neither Unicode nor Windows-1252, such as `shift_jis`. */
  readonly encoding?: string;
}

const TOP_CELLS = 5;
const SPECIMENS_SHEET = /sample|specimen|aliquot|tube|probe|echantillon|muestra/;
const ASIDE_SHEET = /example|instruction|legend|dictionary|lookup|read ?me|help|beispiel|exemple|ejemplo/;

async function contentOf(source: SheetSource): Promise<string | Uint8Array> {
  if (typeof source === 'string') return source;
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (typeof source?.arrayBuffer !== 'function') throw new InputError('A sheet must be a file, bytes or text.');
  checkSize(source.size);
  return new Uint8Array(await source.arrayBuffer());
}

function startsWith(content: string | Uint8Array, signature: readonly number[]): content is Uint8Array {
  return typeof content !== 'string' && signature.every((byte, index) => content[index] === byte);
}

/** How much a sheet looks like a list of specimens, as against a cover, a legend or the lists of its drop-downs. */
function likelihood({ name, isHidden }: Worksheet, rows: readonly GridRow[]): number {
  if (!rows.length) return -Infinity;
  const header = findHeaderRow(rows);
  const fields = new Set(header?.cells.flatMap((text) => (text && matchName(headerWords(text))?.paths[0]) || []));
  const hasIds = [...fields].some((path) => /identifier/i.test(path));
  const title = foldWords(name);
  const byName = ASIDE_SHEET.test(title) ? -20 : SPECIMENS_SHEET.test(title) ? 3 : 0;
  const byRows = header === rows.at(-1) ? -5 : Math.min(rows.length, HEAD_ROWS) / HEAD_ROWS;
  return fields.size + (hasIds ? 5 : 0) + byName + byRows - (isHidden ? 100 : 0);
}

async function pickWorksheet(all: readonly Worksheet[], wanted: string | number | undefined): Promise<Worksheet> {
  if (wanted !== undefined) {
    const found = typeof wanted === 'number' ? all[wanted] : all.find(({ name }) => name === wanted);
    if (found) return found;
    throw new Refusal('noSuchSheet', { sheet: wanted, sheets: all.map(({ name }) => name).join(', ') });
  }
  if (!all.length) throw new Refusal('empty');
  const scores = [0];
  if (all.length > 1)
    for (const [index, one] of all.entries()) scores[index] = likelihood(one, await one.read(HEAD_ROWS));
  return all[scores.indexOf(Math.max(...scores))]!;
}

function headersOf(header: GridRow | undefined, above: GridRow | undefined, width: number): string[] {
  const named = header?.cells.findLastIndex(Boolean) ?? 0;
  const counts = new Map<string, number>();
  return Array.from({ length: width }, (_, column) => {
    // Of two header rows, the lower has a gap where a cell is merged over both.
    const name = header?.cells[column] || (column < named && above?.cells[column]) || columnLetter(column);
    let unique = name;
    while (counts.has(unique)) unique = `${name} #${counts.set(name, counts.get(name)! + 1).get(name)}`;
    counts.set(unique, 1);
    return unique;
  });
}

async function tableOf(
  grid: readonly GridRow[],
  given: number | undefined,
  isText: boolean,
  pace: Pace,
): Promise<Omit<Sheet, 'sheets'>> {
  if (!grid.length) throw new Refusal('empty');
  const header = given === undefined ? findHeaderRow(grid) : grid.find(({ number }) => number === given);
  if (given && !header) throw new Refusal('noSuchRow', { row: given });
  const headerRow = header?.number ?? 0;
  // Files that were joined together repeat their header.
  const isHeader = ({ cells }: GridRow): boolean => !!header?.cells.every((text, column) => text === cells[column]);
  const body = grid.filter((row) => row.number > headerRow && !isHeader(row));
  const units = header && unitsBelowHeader(body);
  if (units) body.shift();
  checkRowCount(body.length);
  let width = (header?.cells.findLastIndex(Boolean) ?? 0) + 1;
  const overlongRows: number[] = [];
  await pace.each(body, 0.93, ({ number, cells }) => {
    const filled = cells.findLastIndex(Boolean) + 1;
    if (isText && header && filled > header.cells.length) overlongRows.push(number);
    width = Math.max(width, filled);
    if (width * body.length > MAX_CELLS) throw new Refusal('tooManyCells');
  });
  const rows: string[][] = [];
  const above = grid.find(({ number }) => number === headerRow - 1);
  const headers = headersOf(header, above, width).map((name, column) =>
    units?.[column] ? `${name} (${units[column]})` : name,
  );
  await pace.each(body, 1, ({ cells }) => rows.push(headers.map((_, column) => cells[column] ?? '')));
  const rowNumbers = body.map(({ number }) => number);
  const topRows = grid
    .slice(0, HEAD_ROWS)
    .map(({ number, cells }) => ({ number, cells: cells.flatMap((text) => text || []).slice(0, TOP_CELLS) }));
  return { headers, rows, headerRow, rowNumbers, topRows, ...(overlongRows.length && { overlongRows }) };
}

async function read(source: SheetSource, options: ReadSheetOptions, pace: Pace): Promise<Sheet> {
  const content = await contentOf(source);
  checkSize(content.length);
  // Both the old XLS format and a workbook with a password are compound files.
  if (startsWith(content, [0xd0, 0xcf, 0x11, 0xe0])) throw new Refusal('encrypted');
  if (startsWith(content, [0x50, 0x4b, 3, 4])) {
    const all = await (await import('./xlsx.js')).openWorkbook(content, pace);
    const picked = await pickWorksheet(all, options.sheet);
    const table = await tableOf(await picked.read(), options.headerRow, false, pace);
    return { ...table, sheets: all.map(({ name }) => name), sheet: picked.name };
  }
  const text = typeof content === 'string' ? content : await decodeSheet(content, options.encoding, pace);
  const { rows, delimiter } = await (await import('./csv.js')).readCsv(text, pace);
  return { ...(await tableOf(rows, options.headerRow, true, pace)), sheets: [], delimiter };
}

export async function readSheet(source: SheetSource, options: ReadSheetOptions = {}): Promise<Sheet> {
  const { headerRow = 0, lang = 'en' } = options;
  if (!Number.isInteger(headerRow) || headerRow < 0)
    throw new InputError('The header row must be a whole number from 1, or 0 for none.');
  const pace = new Pace(options);
  try {
    const sheet = await read(source, options, pace);
    pace.finish();
    return sheet;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await loadTableLanguage(lang);
    throw new InputError(sheetMessage(error.id, error.args, lang));
  }
}
