import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  importSpecimens,
  parseResource,
  readSheet,
  serializeResource,
  writeFaultyRows,
  writeSheet,
} from '../../src/core.js';
import { base, biobank, imported, SITE, UCUM } from './support.js';

const V2 = 'http://terminology.hl7.org/CodeSystem/v2-0487';
const specimen = (json) => ({ resourceType: 'Specimen', ...json });
const AWKWARD = [
  specimen({
    id: 'a1',
    meta: { versionId: '3' },
    identifier: [
      { system: SITE, value: '007' },
      { use: 'secondary', value: 'x|y' },
    ],
    status: 'entered-in-error',
    type: { coding: [{ system: V2, code: 'SER', display: 'Serum' }] },
    subject: { reference: 'Patient/1', display: 'Ann Lee' },
    receivedTime: '2024-03-04T05:06:07.890+05:45',
    collection: { collectedDateTime: '2019-03', quantity: { value: 1.125, unit: 'µL', system: UCUM, code: 'uL' } },
    note: [{ text: '=SUM(A1)' }, { authorString: '@me', text: `'-a; "b"\n<c> & _x0041_` }],
  }),
  specimen({
    contained: [{ resourceType: 'Substance', id: 's', code: { text: 'EDTA' } }],
    extension: [{ url: `${SITE}unknown`, valueString: 'kept' }],
    identifier: [{ value: '+1234567890123456789' }],
    type: { text: 'Serum' },
    subject: { display: 'R2D2' },
    parent: [{ identifier: { system: SITE, value: '007' } }],
    collection: {
      collectedPeriod: { start: '2024-01-02', end: '2024-01-03' },
      bodySite: {
        coding: [
          { system: SITE, code: 'a' },
          { system: SITE, code: 'b' },
        ],
        text: 'Arm',
      },
      fastingStatusDuration: { value: 8, unit: 'h', system: UCUM, code: 'h' },
    },
    processing: [{ description: 'Spun' }, { procedure: { coding: [{ system: SITE, code: 'F', display: 'Freeze' }] } }],
    container: [{ identifier: [{ value: 'T1' }], additiveReference: { reference: '#s' } }, { description: 'Spare' }],
  }),
];

describe.each(['csv', 'xlsx'] as const)('%s', (format) => {
  it.each(['en', 'de', 'fr', 'es'])('imports again to the same values, from %s and with no mapping', async (lang) => {
    const bytes = await writeSheet(AWKWARD, base, { format, lang });
    expect((await imported(bytes, undefined, { locale: 'de' })).specimens).toEqual(AWKWARD);
  });

  it('keeps a decimal’s digits', async () => {
    const json = '{"resourceType":"Specimen","collection":{"quantity":{"value":2.500}}}';
    const { specimens } = await imported(await writeSheet([await parseResource(json)], base, { format }));
    expect(serializeResource(specimens[0])).toBe(json);
  });

  it('keeps values in their slices', async () => {
    const source = 'Sender’s number,Bank number,Type,Frozen\nX1,B1,SW2,no\n,B2,Serum,';
    const { specimens } = await imported(
      source,
      {
        'Bank number': 'identifier:bank',
        'Sender’s number': 'identifier:sender',
        Type: 'type',
        Frozen: 'extension:frozen',
      },
      {},
      biobank,
    );
    const bytes = await writeSheet(specimens, biobank, { format });
    expect((await readSheet(bytes)).rows[0]).toEqual(['B1', 'X1', 'Available', 'Swab (SW2)', 'false']);
    expect((await imported(bytes, undefined, {}, biobank)).specimens).toEqual(specimens);
  });

  it('writes the columns that it is given', async () => {
    const sheet = await readSheet(
      await writeSheet(AWKWARD, base, { format, columns: ['type', 'collection.quantity'] }),
    );
    expect([sheet.headers, ...sheet.rows]).toEqual([
      ['Specimen type', 'Amount collected'],
      ['Serum', '1.125 µL'],
      ['"Serum"', ''],
    ]);
  });

  it('sends faulty rows back as they came, with their messages', async () => {
    const sheet = await readSheet('Sample ID,Received,Box\nS-1,2024-01-02,a\nS-2,soon,b');
    const { issues } = await importSpecimens(sheet, base, {
      mapping: { 'Sample ID': 'identifier', Received: 'receivedTime' },
    });
    const { headers, rows } = await readSheet(await writeFaultyRows(sheet, issues, { format }));
    expect([headers, ...rows]).toEqual([
      ['Sample ID', 'Received', 'Box', 'Original row', 'Messages'],
      ['S-2', 'soon', 'b', '3', expect.stringMatching(/^Received: Enter a real date/)],
    ]);
  });
});

it('keeps a spreadsheet from running a cell', async () => {
  const notes = ['=1+1', '+1', '-1', '@a'].map((text) => specimen({ note: [{ text }] }));
  expect(strFromU8(await writeSheet(notes, base, { format: 'csv' }))).toMatch(
    /Notes\r\n'=1\+1\r\n'\+1\r\n'-1\r\n'@a\r\n$/,
  );
  const xml = strFromU8(unzipSync(await writeSheet(notes, base))['xl/worksheets/sheet1.xml']);
  expect(xml.match(/<c [^>]*t="inlineStr"/g)).toHaveLength(5);
});

it('gives a template the profile’s fields, and drop-downs whose entries import', async () => {
  const bytes = await writeSheet([], biobank);
  const { headers, rows } = await readSheet(bytes);
  expect([rows, headers.includes('Bank number'), headers.includes('Status')]).toEqual([[], true, false]);
  const at = headers.indexOf('Specimen type');
  const letter = 'ABCDEFGHIJ'[at];
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain(
    `showErrorMessage="1" sqref="${letter}2:${letter}1048576"><formula1>Lists!$${letter}$1:$${letter}$4<`,
  );
  const lists = await readSheet(bytes, { sheet: 'Lists', headerRow: 0 });
  const { specimens } = await importSpecimens({ ...lists, rows: lists.rows.slice(0, 4) }, biobank, {
    mapping: { [letter]: 'type' },
  });
  expect(specimens.map(({ type }) => type.coding[0].code)).toEqual(['SE', 'WB', 'SW1', 'SW2']);
});

it.each([
  [[{ resourceType: 'Patient' }], {}, 'is a Patient'],
  [null, {}, 'list of Specimens'],
  [[], { format: 'xls' }, 'xlsx or csv'],
  [[], { columns: ['colour'] }, '"colour"'],
])('refuses %j with %j', async (specimens, options, cause) => {
  await expect(writeSheet(specimens, base, options)).rejects.toThrow(cause);
});
