/** A spreadsheet quotes a cell only if it holds a tab, a line break or a quote. Any other quote is part of the text. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;
const FORMULA = /^(?='*[=+@-])(?![+-]\d[\d.,]*(?: [\p{L}°%]+)?$)/u;

/** The lines of cells in text that was copied from a spreadsheet. */
export function readCells(text: string): string[][] {
  const lines: string[][] = [];
  let cells: string[] = [];
  CELL.lastIndex = 0;
  while (CELL.lastIndex < text.length || cells.length) {
    const [, quoted, plain, end] = CELL.exec(text)!;
    cells.push((quoted?.replaceAll('""', '"').replace(/\r\n?/g, '\n') ?? plain!).replace(/^'(?='*[=+@-])/, ''));
    if (end === '\t') continue;
    lines.push(cells);
    cells = [];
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
