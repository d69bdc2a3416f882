import { strToU8, Zip, ZipDeflate } from 'fflate';
import { columnLetter } from '../model.js';
import type { Pace } from '../../fhir/pace.js';
import { batchesOf, joinBytes, type Table } from './table.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const LISTS_SHEET = 'Lists';
const LAST_ROW = 1_048_576;

/** The indexes of the cell formats in `STYLES`. Number format 49 is text. */
const STYLE = { general: 0, text: 1, header: 2 };
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function escapeXml(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
      (char) => `_x${char.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Every cell is text, so that nothing in it is run as a formula or rounded as a number. */
function rowXml(cells: readonly (string | undefined)[], number: number, style = STYLE.text): string {
  const cellXml = (text: string | undefined, column: number): string => {
    if (!text) return '';
    const space = text.includes('\n') ? ' xml:space="preserve"' : '';
    return `<c r="${columnLetter(column)}${number}" s="${style}" t="inlineStr"><is><t${space}>${escapeXml(text)}</t></is></c>`;
  };
  return `<row r="${number}">${cells.map(cellXml).join('')}</row>`;
}

function relationshipsXml(targets: readonly (readonly [kind: string, target: string])[]): string {
  const items = targets.map(
    ([kind, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

/** The parts that tie the worksheets together. The second worksheet, with the lists, is hidden. */
function packageParts(names: readonly string[]): Record<string, string> {
  const sheets = names.map((_, at) => ['worksheet', `worksheets/sheet${at + 1}.xml`] as const);
  const parts = [...sheets, ['styles', 'styles.xml'] as const];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const listed = names.map(
    (name, at) =>
      `<sheet name="${escapeXml(name)}" sheetId="${at + 1}"${at ? ' state="hidden"' : ''} r:id="rId${at + 1}"/>`,
  );
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationshipsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationshipsXml(parts),
    'xl/styles.xml': STYLES,
  };
}

function sheetStart({ columns, rows }: Table): string {
  const widths = columns.map(({ header, isNumeric }, at) => {
    const longest = Math.max(12, header.length, ...rows.slice(0, 100).map((row) => row[at]?.length ?? 0));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest, 60) + 2}" customWidth="1" style="${isNumeric ? STYLE.general : STYLE.text}"/>`;
  });
  const frozenHeader =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `<worksheet ${MAIN}>${frozenHeader}<cols>${widths.join('')}</cols><sheetData>${rowXml(
    columns.map(({ header }) => header),
    1,
    STYLE.header,
  )}`;
}

function sheetEnd({ columns }: Table): string {
  const dropDowns = columns.flatMap(({ options, isClosed }, at) => {
    const letter = columnLetter(at);
    if (!options?.length) return [];
    const list = `${LISTS_SHEET}!$${letter}$1:$${letter}$${options.length}`;
    return `<dataValidation type="list" allowBlank="1" showErrorMessage="${isClosed ? 1 : 0}" sqref="${letter}2:${letter}${LAST_ROW}"><formula1>${list}</formula1></dataValidation>`;
  });
  const all = dropDowns.length
    ? `<dataValidations count="${dropDowns.length}">${dropDowns.join('')}</dataValidations>`
    : '';
  return `</sheetData>${all}</worksheet>`;
}

export async function writeXlsx(table: Table, pace: Pace): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  async function addPart(
    path: string,
    start: string,
    rows: readonly (readonly (string | undefined)[])[] = [],
    firstRow = 1,
    end = '',
  ): Promise<void> {
    const part = new ZipDeflate(path, { level: 3 });
    let number = firstRow;
    zip.add(part);
    part.push(strToU8(DECLARATION + start));
    await pace.each(batchesOf(rows), 1, (batch) =>
      part.push(strToU8(batch.map((row) => rowXml(row, number++)).join(''))),
    );
    part.push(strToU8(end), true);
  }

  const longest = Math.max(...table.columns.map(({ options }) => options?.length ?? 0));
  for (const [path, xml] of Object.entries(packageParts(longest ? [table.name, LISTS_SHEET] : [table.name])))
    await addPart(path, xml);
  await addPart('xl/worksheets/sheet1.xml', sheetStart(table), table.rows, 2, sheetEnd(table));
  const lists = Array.from({ length: longest }, (_, at) => table.columns.map(({ options }) => options?.[at]));
  if (longest)
    await addPart('xl/worksheets/sheet2.xml', `<worksheet ${MAIN}><sheetData>`, lists, 1, '</sheetData></worksheet>');
  zip.end();
  return joinBytes(chunks);
}
