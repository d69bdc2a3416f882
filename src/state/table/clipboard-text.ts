import { InputError } from '../../fhir/errors.js';
import type { Pace } from '../../fhir/pace.js';
import { MAX_ROWS } from '../../sheets/reading/grid.js';
import { sheetMessage } from '../../sheets/wording.js';

/** A spreadsheet quotes a cell only if it holds a tab, a line break or a quote. Any other quote is part of the text. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;
const FORMULA = /^(?='*[=+@-])(?![+-]\d[\d.,]*(?: [\p{L}°%]+)?$)/u;

/** The lines of cells in text that was copied from a spreadsheet. */
export async function readCells(text: string, lang: string, pace: Pace): Promise<string[][]> {
  const lines: string[][] = [];
  const cell = new RegExp(CELL);
  let cells: string[] = [];
  while (cell.lastIndex < text.length || cells.length) {
    const [, quoted, plain, end] = cell.exec(text)!;
    cells.push((quoted?.replaceAll('""', '"').replace(/\r\n?/g, '\n') ?? plain!).replace(/^'(?='*[=+@-])/, ''));
    if (end === '\t') continue;
    if (lines.push(cells) > MAX_ROWS)
      throw new InputError(sheetMessage('sheet.tooManyRows', { limit: MAX_ROWS.toLocaleString(lang) }, lang));
    cells = [];
    if (pace.isDue) await pace.rest();
  }
  return lines;
}

/** As a spreadsheet would copy them. An apostrophe keeps it from running a text as a formula, and reading removes that. */
export function writeCells(lines: readonly (readonly string[])[]): string {
  const quoted = (text: string): string => (/[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const written = lines.map((cells) => cells.map((text) => quoted(text.replace(FORMULA, "'"))).join('\t'));
  // With no line break after it, an empty last line would not be one.
  return written.join('\n') + (written.at(-1) ? '' : '\n');
}

/** The same cells for Excel, which takes them as text, and so keeps leading zeros and long numbers. */
export function writeCellsAsHtml(lines: readonly (readonly string[])[]): string {
  const escaped = (text: string): string =>
    text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll('\n', '<br>');
  const rows = lines.map((cells) => `<tr>${cells.map((text) => `<td>${escaped(text)}</td>`).join('')}</tr>`);
  const style = String.raw`td{mso-number-format:"\@"}br{mso-data-placement:same-cell}`;
  return `<meta charset="utf-8"><style>${style}</style><table>${rows.join('')}</table>`;
}
