import Papa from 'papaparse';
import { cleanText } from '../../typing/text.js';
import type { Pace } from '../../fhir/pace.js';
import { checkRowCount, type GridRow, HEAD_ROWS, Refusal } from './grid.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const PIECE = 64 * 1024;
/** What a chat or a ticket puts around pasted text. */
const CODE_FENCE = /^```\w*$/;
/** Other formats, which programs also save under the name of a spreadsheet, and more zero bytes than a stray one. */
const NOT_CSV = /^\s*(%PDF|<[?!a-z]|\{\s*"|\[\s*\{)|\0[^]*\0/i;

/** With `isPart`, the last row may be cut off, and is left for the next call. */
function parse(text: string, delimiter: string, isPart: boolean): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isPart) as Papa.ParseResult<string[]>;
}

function withPlainNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The delimiter that parts the most rows, and parts them most evenly. */
function findDelimiter(start: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data, errors } = parse(start, delimiter, false);
    const widths = data.flatMap(({ length }) => (length > 1 ? length : []));
    const counts = new Map<number, number>();
    for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
    const isRare = widths.length * 4 < data.filter((cells) => cells.some(Boolean)).length && data[0]!.length < 2;
    return isRare ? 0 : widths.length + Math.max(0, ...counts.values()) - Math.min(errors.length, 1) / 2;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)]! : ',';
}

/** Takes off the apostrophe that keeps a spreadsheet from running text as a formula, and the `="007"` that keeps zeros. */
function cellOf(raw: string): string {
  return raw && cleanText(raw).replace(/^'(?='*[=+@-])|^="([^"]*)"$/, '$1');
}

export interface CsvGrid {
  readonly rows: GridRow[];
  readonly delimiter: string;
}

export async function readCsv(text: string, pace: Pace): Promise<CsvGrid> {
  const start = withPlainNewlines(text.slice(0, PIECE));
  if (NOT_CSV.test(start.slice(0, 1000))) throw new Refusal('notASheet');
  const [hint = '', stated] = /^\ufeff?(?:"?sep=(.)"?(?=\r|\n))?/i.exec(text) ?? [];
  const delimiter = stated ?? findDelimiter(start.slice(hint.length, PIECE / 2));
  const rows: GridRow[] = [];
  let number = 0;
  let pending = '';
  for (let at = hint.length; at < text.length;) {
    // A row that is longer than a piece doubles the next one, so that it is not parsed again and again.
    let end = at + Math.max(PIECE, pending.length);
    if (text[end - 1] === '\r') end++;
    pending += withPlainNewlines(text.slice(at, end));
    at = end;
    const isPart = at < text.length;
    const { data, errors, meta } = parse(pending, delimiter, isPart);
    const fault = errors.find(({ row = 0 }) => !isPart || row < data.length);
    if (fault) throw new Refusal('quotes', { row: number + (fault.row ?? 0) + 1 });
    for (const raw of data) {
      const cells = raw.map(cellOf);
      number++;
      if (cells.some(Boolean) && !(cells.length === 1 && CODE_FENCE.test(cells[0]!))) rows.push({ number, cells });
    }
    checkRowCount(rows.length - HEAD_ROWS);
    pending = pending.slice(meta.cursor);
    if (pace.isDue) await pace.rest((0.9 * at) / text.length);
  }
  return { rows, delimiter };
}
