import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError, readSheet } from '../../src/core.js';
import { workbook } from './support.js';

const HEADERS = ['Sample ID', 'Comment'];
const ROWS = [
  ['007', 'Müller’s € tube'],
  ['008', 'cold'],
];
const text = (delimiter = ',', newline = '\n') => [HEADERS, ...ROWS].map((row) => row.join(delimiter)).join(newline);

describe('text', () => {
  it.each(
    Object.entries({
      commas: text(),
      semicolons: text(';', '\r\n'),
      tabs: text('\t'),
      bars: text('|'),
      'old Mac line ends': text(',', '\r'),
      'a stated separator': `sep=;\r\n${text(';')}`,
      'a byte order mark': Buffer.from(`\ufeff${text()}`),
      'UTF-16': Buffer.from(`\ufeff${text('\t')}`, 'utf16le'),
      'big-endian UTF-16 with no mark': Buffer.from(text(), 'utf16le').swap16(),
      'Windows-1252': Buffer.from(text().replace('’', '\x92').replace('€', '\x80'), 'latin1'),
      'titles and empty rows': `Shipment, March\n\nSent by;Ward 4\n;\n${text(';', '\n;\n')}\n\n`,
      'spaces around cells': text(' , '),
      'a repeated header': text().replace('\n008', `\n${HEADERS}\n008`),
      'zeros kept by a formula': text().replace('007', '="007"'),
      'a code fence': `\`\`\`csv\n${text()}\n\`\`\``,
      'a Blob': new Blob([text()]),
    }),
  )('gives the same table for %s', async (_name, source) => {
    const { headers, rows } = await readSheet(source);
    expect({ headers, rows }).toEqual({ headers: HEADERS, rows: ROWS });
  });

  it('numbers rows as a spreadsheet does, and keeps quoted delimiters and line breaks', async () => {
    const sheet = await readSheet('Title\n\nID,Note,Note,\nS-1,"a,""b""\r\nc",,x\n\nS-2,d,,');
    expect(sheet).toMatchObject({ headerRow: 3, rowNumbers: [4, 6], headers: ['ID', 'Note', 'Note #2', 'D'] });
    expect(sheet.rows[0]).toEqual(['S-1', 'a,"b"\nc', '', 'x']);
  });

  it('reads rows that span the pieces of a long file', async () => {
    const rows = Array.from({ length: 9000 }, (_, at) => [`S-${at}`, `line\n"${'é'.repeat(at % 40)}"`]);
    const file = ['ID,Note', ...rows.map(([id, note]) => `${id},"${note.replaceAll('"', '""')}"`)].join('\r\n');
    expect((await readSheet(Buffer.from(file))).rows).toEqual(rows);
  });

  it.each([
    ['A01;FR001\nA02;NO READ\nA03;FR003', 0],
    ['S-1,Serum,Left arm\nS-2,Plasma,Right arm\nS-3,Urine,None', 0],
    ['Scan of rack 5\nA01,FR001,R5\nA02,FR002,R5', 0],
    ['Nimi,Laji\nX-1,Veri\nX-2,Veri', 1],
    ['Sample ID\nS-1', 1],
    ['Sample ID,Type', 1],
    ['Patient ID,P-1\nDate,2024-01-02\n\nTube ID,Type,Volume\nT1,Serum,2', 4],
  ])('finds the header of %j', async (source, headerRow) => {
    expect((await readSheet(source)).headerRow).toBe(headerRow);
  });

  it('takes the header row and the encoding that it is given', async () => {
    expect(await readSheet(text(), { headerRow: 0 })).toMatchObject({ headers: ['A', 'B'], rows: [HEADERS, ...ROWS] });
    expect((await readSheet(text(), { headerRow: 2 })).headers).toEqual(ROWS[0]);
    const cyrillic = Buffer.from('Note\n\xea\xf0\xee\xe2\xfc', 'latin1');
    await expect(readSheet(cyrillic)).rejects.toThrow('encoding');
    expect((await readSheet(cyrillic, { encoding: 'windows-1251' })).rows).toEqual([['кровь']]);
  });
});

describe('a workbook', () => {
  const cell = async (value, options?) => (await readSheet(workbook({ S: [['Note'], [value]] }, options))).rows[0][0];

  it.each([
    [[45292, 14], '2024-01-01'],
    [[45292.354166666664, 'dd/mm/yyyy\\ hh:mm'], '2024-01-01 08:30:00'],
    [[45292.5, 14], '2024-01-01 12:00:00'],
    [[45292, '[$-409]mmm\\-yy;@'], '2024-01'],
    [[0.75, 20], '18:00:00'],
    [[42, '00000'], '00042'],
    [[42, '"S-"000'], 'S-042'],
    [[2.5, '0.00 "mL"'], '2.50 mL'],
    [[2.555, '0.0'], '2.555'],
    [[0.07, 9], '7%'],
    [['2.2999999999999998', 0], '2.3'],
    [[123456789012345, 11], '123456789012345'],
    [[1676830000000000, 0], '1.67683E+15'],
    [
      '<r><t>a</t></r><r><t xml:space="preserve"> </t></r><r><t>&amp;&#128512;_x000A_b</t></r><rPh><t>no</t></rPh>',
      'a &😀\nb',
    ],
    [{ xml: 't="b"><v>1</v>' }, 'TRUE'],
    [{ xml: 't="str"><f>A1</f><v>made</v>' }, 'made'],
    [{ xml: '><f>A1</f>' }, '#FORMULA!'],
  ])('reads %j as %j', async (value, expected) => {
    expect(await cell(value)).toBe(expected);
  });

  it('reads the 1904 date system', async () => {
    expect(await cell([43830, 14], { properties: 'date1904="1"' })).toBe('2024-01-01');
  });

  it('gives a merged value to each of its rows', async () => {
    const rows = [
      ['Patient', 'Tube'],
      ['', 'Tube ID'],
      ['P-1', 'T1'],
      ['', 'T2'],
      ['', 'T3'],
    ];
    const after = '<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="A3:A4"/></mergeCells>';
    expect(await readSheet(workbook({ S: rows }, { after }))).toMatchObject({
      headers: ['Patient', 'Tube ID'],
      rows: [
        ['P-1', 'T1'],
        ['P-1', 'T2'],
        ['', 'T3'],
      ],
    });
  });

  it('finds the sheet with the specimens, and takes another by name or index', async () => {
    const file = workbook({
      Cover: [
        ['Courier', 'Van'],
        ['Date', 'Monday'],
      ],
      Example: [
        ['Sample ID', 'Type', 'Volume'],
        ['X', 'Serum', 1],
      ],
      Box: [
        ['Sample ID', 'Type'],
        ['S-1', 'Serum'],
      ],
      Blank: [],
    });
    expect(await readSheet(file)).toMatchObject({ sheet: 'Box', sheets: ['Cover', 'Example', 'Box', 'Blank'] });
    expect((await readSheet(file, { sheet: 'Example' })).rows).toEqual([['X', 'Serum', '1']]);
    expect((await readSheet(file, { sheet: 0 })).sheet).toBe('Cover');
    await expect(readSheet(file, { sheet: 'Nope' })).rejects.toThrow('Cover, Example, Box, Blank');
  });
});

describe('refusals', () => {
  const good = workbook({ S: [['ID'], ['S-1']] });
  const withSheet = (xml) => workbook({ S: [] }, { more: { 'xl/s0.xml': xml } });

  it.each([
    ['nothing', () => ' \n,,\n', 'empty'],
    ['no file', () => null, 'must be a file'],
    ['an open quote', () => 'ID,Note\nS-1,ok\nS-2,"open\nS-3,x', 'row 3'],
    ['a compound file', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'encrypted'],
    ['an encrypted ZIP', () => good.with(6, 1), 'encrypted'],
    ['half a workbook', () => good.subarray(0, good.length >> 1), 'damaged'],
    ['cut-off XML', () => withSheet('<worksheet><sheetData><row><c><v>1</v></c></row>'), 'damaged'],
    ['another ZIP', () => zipSync({ mimetype: new Uint8Array(1) }), 'not a CSV'],
    ['Shift JIS', () => Buffer.from('49440a835483938376838b', 'hex'), 'encoding'],
    ['a picture', () => Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'not a CSV'],
    ['a web page', () => '<html><table></table></html>', 'not a CSV'],
    ['a large file', () => new Uint8Array(51 * 2 ** 20), '50 MB'],
    ['a file that is large unpacked', () => withSheet(' '.repeat(51 * 2 ** 20)), '50 MB'],
    ['too many rows', () => `ID\n${'S-1\n'.repeat(100_001)}`, '100000 rows'],
    [
      'too many cells',
      () => withSheet(`<w>${'<row><c r="XFD1"><v>1</v></c></row>'.repeat(2000)}</w>`),
      'too many columns',
    ],
  ])('names the cause for %s', async (_name, source, cause) => {
    const error = await readSheet(source()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(cause);
  });

  it('takes as many rows as the limit', async () => {
    expect((await readSheet(`ID\n${'S-1\n'.repeat(100_000)}`)).rows).toHaveLength(100_000);
  });

  it('speaks the user’s language', async () => {
    await expect(readSheet('', { lang: 'de' })).rejects.toThrow('Die Tabelle ist leer.');
  });
});
