import { describe, expect, it } from 'vitest';
import {
  importSpecimens,
  loadProfile,
  readSheet,
  reviewMapping,
  serializeResource,
  suggestMapping,
  validate,
} from '../../src/core.js';
import { base, biobank, brief, column, imported, SITE, UCUM } from './support.js';

describe('a suggested mapping', () => {
  const suggested = async (source, profile = base) => suggestMapping(await readSheet(source), profile);

  it.each([
    ['SampleID', 'S-1', 'identifier'],
    ['Proben-Nr.', 'S-1', 'identifier'],
    ['N° d’échantillon', 'S-1', 'identifier'],
    ['Accession #', 'A1', 'accessionIdentifier'],
    ['tube_barcode', 'T1', 'container.identifier'],
    ['Tipo de muestra', 'Suero', 'type'],
    ['Entnahmedatum', '13.02.2024', 'collection.collected[x]'],
    ['Date received (dd/mm/yyyy)', '01/02/2024', 'receivedTime'],
    ['Parent sample ID', 'S-0', 'parent'],
    ['MRN', '0042', 'subject'],
    ['volume_ml', '2', { path: 'collection.quantity', unit: 'ml' }],
    ['Specimen.container.description', 'Red cap', 'Specimen.container.description'],
    ['Volume （ml）', '2', { path: 'collection.quantity', unit: 'ml' }],
    ['Rack barcode', 'R1', undefined],
    ['Date of birth', '2001-02-03', undefined],
    ['Status', 'OK', undefined],
    ['Status', 'available', 'status'],
    ['Matrix barcode', '0123', 'container.identifier'],
    ['Volume', 'plenty', undefined],
  ])('sends %s to the right field', async (header, text, path) => {
    const sheet = { headers: [header], rows: [[text]], headerRow: 1, sheets: [] };
    expect((await suggestMapping(sheet, base))[header]).toEqual(path);
  });

  it('knows the profile’s labels, and fills each field once', async () => {
    expect(
      await suggested('Bank number,Sender’s number,Frozen,Material,Sample type\nB1,X1,yes,a,Serum', biobank),
    ).toEqual({
      'Bank number': 'identifier:bank',
      'Sender’s number': 'identifier:sender',
      Frozen: 'extension:frozen',
      'Sample type': 'type',
    });
  });

  it('prefers an identifier that tells the rows apart', async () => {
    expect(await suggested('Sample ID,Bank ID\nX,B-1\nX,B-2\nX,B-3')).toEqual({ 'Bank ID': 'identifier' });
  });

  it('finds the tubes of a rack scan in any release', async () => {
    const scan = 'R7,A01,FR001\nR7,A02,FR002';
    expect(await suggested(scan)).toEqual({ C: 'container.identifier' });
    const { specimens, valid } = await imported(
      scan,
      undefined,
      {},
      await loadProfile(undefined, { fhirVersion: 'R5' }),
    );
    expect([specimens[0].container, valid]).toEqual([[{ device: { identifier: { value: 'FR001' } } }], true]);
  });

  it('takes a scan’s date for no collection date, and an unread place for no specimen', async () => {
    const scan = 'Date,Well,TubeCode\n2024-03-04,A01,T001\n2024-03-04,A02,No Read';
    expect(await suggested(scan)).toEqual({ TubeCode: 'container.identifier' });
    expect((await imported(scan, { Date: 'receivedTime', TubeCode: 'container.identifier' })).specimens).toHaveLength(
      1,
    );
  });

  it('joins units to their amounts, and times to their dates', async () => {
    const { specimens, unmapped } = await imported(
      'Collection date,Collection time,Volume,Unit,Colour\n2024-03-04,930,2,ml,red',
    );
    expect(specimens[0].collection).toEqual({
      collectedDateTime: '2024-03-04T09:30:00Z',
      quantity: { value: 2, unit: 'mL', system: UCUM, code: 'mL' },
    });
    expect(unmapped).toEqual(['Colour']);
  });
});

describe('dates', () => {
  const dates = async (texts, settings = {}, options = {}) =>
    (await column(texts, { path: 'receivedTime', ...settings }, options)).specimens.map(
      ({ receivedTime }) => receivedTime,
    );

  it('takes the order from the mapping, then the values, then the locale', async () => {
    expect(await dates(['01/02/2024'], { dateOrder: 'mdy' }, { locale: 'en-GB' })).toEqual(['2024-01-02']);
    expect(await dates(['01/02/2024', '13/02/2024 8:00'], {}, { locale: 'en-US' })).toEqual([
      '2024-02-01',
      '2024-02-13T08:00:00Z',
    ]);
    expect(await dates(['01/02/2024'], {}, { locale: 'en-GB' })).toEqual(['2024-02-01']);
    expect(await dates(['01/02/2024'], {}, { locale: 'en-US' })).toEqual(['2024-01-02']);
    expect(await dates(['01.02.2024'], {}, { locale: 'en-US' })).toEqual(['2024-02-01']);
  });

  it.each([
    [['01/02/2024'], {}, 'sheet.dayOrMonth'],
    [['01/02/2024'], { locale: 'ja' }, 'sheet.dayOrMonth'],
    [['13/01/2024', '01/13/2024'], { locale: 'en-GB' }, 'sheet.mixedDates'],
    [['45292'], {}, 'sheet.dayCount'],
    [['30/02/2024'], {}, 'typed.dateTime'],
    [['2024-03-31 02:30'], { timeZone: 'Europe/Berlin' }, 'typed.skippedHour'],
  ])('does not guess %j', async (texts, options, id) => {
    const result = await column(texts, 'receivedTime', options);
    expect(brief(result)[0]).toBe(`2 Value error ${id}`);
    expect(result.specimens[0]).toEqual({ resourceType: 'Specimen' });
  });

  it.each([
    ['4-Mar-24', '2024-03-04'],
    ['March 4, 2024 2:30 PM', '2024-03-04T14:30:00+01:00'],
    ['4 juil. 2024 8h15', '2024-07-04T08:15:00+02:00'],
    ['4 de enero de 2024', '2024-01-04'],
    ['04MAR2024', '2024-03-04'],
    ['20240304', '2024-03-04'],
    ['2024/3/4', '2024-03-04'],
    ['03/2024', '2024-03'],
    ['2024-03-04T05:06:07.890+05:45', '2024-03-04T05:06:07.890+05:45'],
  ])('reads %s', async (text, expected) => {
    expect(await dates([text], {}, { timeZone: 'Europe/Berlin' })).toEqual([expected]);
  });

  it('says once that years have two digits', async () => {
    const result = await column(['13/02/24', '14/02/99'], 'receivedTime');
    expect(result.specimens.map(({ receivedTime }) => receivedTime)).toEqual(['2024-02-13', '1999-02-14']);
    expect(brief(result)).toEqual(['1 Value warning sheet.shortYears']);
  });
});

describe('amounts', () => {
  const amounts = async (source, options = {}, entry = 'collection.quantity') => {
    const { specimens } = await imported(source, { 'Volume (ul)': entry }, options);
    return specimens.map((specimen) => /"value":([\d.]+)/.exec(serializeResource(specimen))?.[1]);
  };

  it('decides the decimal mark for the column, and keeps the digits', async () => {
    expect(await amounts('ID;Volume (ul)\na;2,50\nb;1,500')).toEqual(['2.50', '1.500']);
    expect(await amounts('ID;Volume (ul)\na;1.234,5\nb;1.500')).toEqual(['1234.5', '1500']);
    expect(await amounts('ID,Volume (ul)\na,1.500', { locale: 'de' })).toEqual(['1.500']);
    expect(await amounts('ID;Volume (ul)\na;1,500', { locale: 'de' })).toEqual(['1.500']);
    expect(await amounts('ID;Volume (ul)\na;1,500\nb;1.500')).toEqual([undefined, undefined]);
    expect(await amounts('ID;Volume (ul)\na;1,500', {}, { path: 'collection.quantity', decimalMark: '.' })).toEqual([
      '1500',
    ]);
  });

  it('takes the unit from the cell, then its column, then the header', async () => {
    const mapping = { 'Volume (ul)': { path: 'collection.quantity', unit: 'Measure' } };
    const { specimens, issues } = await imported('Volume (ul),Measure\n1 g,ml\n2,Milliliters\n3,\n,ml', mapping);
    expect(specimens.map(({ collection }) => collection.quantity.code)).toEqual(['g', 'mL', 'uL']);
    expect(issues).toEqual([]);
  });

  it('points out what has no unit, an unknown one, or is no amount', async () => {
    expect(brief(await column(['1', '2', '3 scoops', '2 x 5 mL', '1-2 mL', '<1 mL'], 'collection.quantity'))).toEqual([
      '1 Value warning sheet.noUnit',
      '4 Value warning sheet.unknownUnit',
      '5 Value error sheet.amount',
      '6 Value error sheet.amount',
      '7 Value error sheet.amount',
    ]);
  });
});

describe('codes', () => {
  it('reads a code, a name, a synonym or what the mapping says', async () => {
    const entry = { path: 'type', values: { red: 'WB' } };
    const { specimens } = await column(['SE', 'serum', 'SUERO', 'Full blood', 'Swab (SW2)', 'Red'], entry, {}, biobank);
    expect(specimens.map(({ type }) => type.coding[0].code)).toEqual(['SE', 'SE', 'SE', 'WB', 'SW2', 'WB']);
  });

  it('keeps an unknown word as text where it may, and says so once', async () => {
    const result = await column(['Goo', 'Goo'], 'type');
    expect(result.specimens.map(({ type }) => type)).toEqual([{ text: 'Goo' }, { text: 'Goo' }]);
    expect(brief(result)).toEqual(['2 Value warning sheet.keptAsText']);
  });

  it('asks once about each word and each column, and the answers settle it', async () => {
    const sheet = await readSheet(
      'Sample ID,Type,Received,Volume\nS-1,Blood,01/02/2024,1\nS-2,Blood,01/03/2024,2\nS-3,Swab,,',
    );
    const mapping = await suggestMapping(sheet, biobank);
    const { questions, columns } = await reviewMapping(sheet, biobank, { mapping });
    expect(columns[1]).toEqual({ header: 'Type', samples: ['Blood', 'Swab'], path: 'type', label: 'Specimen type' });
    expect(questions.map(({ kind, text, count, isBlocking }) => [kind, text, count, isBlocking])).toEqual([
      ['values', 'Blood', 2, true],
      ['values', 'Swab', 1, true],
      ['dateOrder', '01/02/2024', 2, true],
      ['unit', '1', 2, false],
    ]);
    const [blood, swab, , unit] = questions.map(({ candidates }) => candidates.at(-1)?.value);
    mapping.Type = { path: 'type', values: { Blood: blood, Swab: swab } };
    mapping.Received = { path: 'receivedTime', dateOrder: 'dmy' };
    mapping.Volume = { path: 'collection.quantity', unit };
    expect((await reviewMapping(sheet, biobank, { mapping })).questions).toEqual([]);
    const { specimens, issues } = await importSpecimens(sheet, biobank, { mapping });
    expect([specimens.map(({ type }) => type.coding[0].code), issues]).toEqual([['WB', 'WB', 'SW2'], []]);
  });
});

describe('identifiers', () => {
  it('keeps zeros, and refuses what a spreadsheet has rounded or failed to work out', async () => {
    const result = await column(['007', '12E5', '1.67683E+15', '1,67683E+15', '#REF!'], 'identifier');
    expect(result.specimens.map(({ identifier }) => identifier?.[0].value)).toEqual([
      '007',
      '12E5',
      undefined,
      undefined,
      undefined,
    ]);
    expect(brief(result)).toEqual([
      '4 Value error sheet.rounded',
      '5 Value error sheet.rounded',
      '6 Value error sheet.formulaError',
    ]);
  });

  it('makes no tube of an empty place, even if the place is mapped', async () => {
    const mapping = { A: 'container.description', B: 'container.identifier' };
    const result = await imported('A1,T001\nA2,No Read\nA3,NOSCAN\nA4,EMPTY', mapping);
    expect([result.specimens.length, result.valid]).toEqual([1, true]);
    expect(result.issues.map(({ message }) => /A\d/.exec(message)[0])).toEqual(['A2', 'A3', 'A4']);
  });

  it('keeps a specimen whose tube was not read', async () => {
    const { specimens } = await imported('Sample ID,Tube ID\nS-1,NO READ');
    expect(specimens).toEqual([{ resourceType: 'Specimen', identifier: [{ value: 'S-1' }] }]);
  });

  it('points out a repeat in both rows, but not a shared accession number', async () => {
    const result = await imported('Sample ID,Accession\nS-1,A\nS-2,A\n\nS-1,B\nS-3,B');
    expect(brief(result)).toEqual(['2 Sample ID error sheet.repeated', '5 Sample ID error sheet.repeated']);
    expect(result.issues.map(({ args }) => args.row)).toEqual([5, 2]);
  });

  it('finds cycles, and parents that no row has', async () => {
    expect(brief(await imported('Sample ID,Parent\nA,B\nB,A\nC,A\nD,D\nE,Z\nF,G\nG,'))).toEqual([
      '2 Parent error sheet.cycle',
      '3 Parent error sheet.cycle',
      '5 Parent error sheet.cycle',
      '6 Parent warning sheet.unknownParent',
    ]);
  });

  it('tells links, labels and names apart', async () => {
    const { specimens } = await column(['Patient/1', 'AB/12', 'Ann Lee', 'Ann Lee <Patient/2>'], 'subject');
    expect(specimens.map(({ subject }) => subject)).toEqual([
      { reference: 'Patient/1' },
      { identifier: { value: 'AB/12' } },
      { display: 'Ann Lee' },
      { reference: 'Patient/2', display: 'Ann Lee' },
    ]);
  });
});

describe('under a profile', () => {
  const mapping = {
    Ours: 'identifier',
    Theirs: 'identifier:sender',
    Type: 'type',
    Cold: 'extension:frozen',
    Thaws: `extension('${SITE}thaws')`,
  };

  it('writes slices, fixed values and the claim, as the form does', async () => {
    const { specimens, issues } = await imported('Theirs,Ours,Type,Cold,Thaws\nX1,B1,Serum,ja,2', mapping, {}, biobank);
    expect(issues).toEqual([]);
    expect(specimens[0]).toEqual({
      resourceType: 'Specimen',
      meta: { profile: [`${SITE}biobank`] },
      extension: [
        { url: `${SITE}frozen`, valueBoolean: true },
        { url: `${SITE}thaws`, valueInteger: 2 },
      ],
      identifier: [
        { system: `${SITE}bank`, value: 'B1' },
        { system: `${SITE}sender`, value: 'X1' },
      ],
      status: 'available',
      type: { coding: [{ system: `${SITE}materials`, code: 'SE', display: 'Serum' }] },
    });
    expect((await validate(specimens[0], biobank)).issues).toEqual([]);
  });

  it('puts the validator’s and the plausibility checks’ issues in their columns', async () => {
    const source = 'Sample ID,Type,Collected,Received\nB1,,2024-02-02,2024-02-01';
    const { issues, valid } = await imported(source, undefined, { lang: 'de' }, biobank);
    expect([valid, ...issues.map(({ row, column, code }) => `${row} ${column} ${code}`)]).toEqual([
      false,
      '2 Type required',
      '2 Received business-rule',
    ]);
    expect(issues[0].message).toContain('Pflichtfeld');
  });
});

describe('a mapping', () => {
  const SOURCE = 'Sample ID,Other ID,Note\nS-1,X,a\n,,b';

  it('gives a specimen only for a row with a mapped cell, and fills a list in turn', async () => {
    const { specimens } = await imported(SOURCE, {
      'SAMPLE  ID': { path: 'identifier', system: SITE },
      'Other ID': 'identifier',
    });
    expect(specimens.map(({ identifier }) => identifier)).toEqual([[{ system: SITE, value: 'S-1' }, { value: 'X' }]]);
  });

  it('makes no specimen of a sum below the rows, and says so', async () => {
    const result = await imported('Sample ID,Volume (ml)\nS-1,2\nTotal,2');
    expect([result.specimens.length, ...brief(result)]).toEqual([1, '3 undefined warning sheet.total']);
  });

  it('reports a column that has gone, and a row whose cells have shifted', async () => {
    expect(brief(await imported('ID,Note\nS-1,a,b', { ID: 'identifier', Type: 'type' }))).toEqual([
      '1 Type error sheet.missingColumn',
      '2 undefined error sheet.overlong',
    ]);
  });

  it.each([
    [{ Note: 'notes' }, {}, '"notes"'],
    [{ Note: 'collection' }, {}, '"collection"'],
    [{ Note: 'type', 'Other ID': 'type' }, {}, 'holds one value'],
    [{ Note: { path: 'receivedTime', dateOrder: 'ymd' } }, {}, 'wrong "dateOrder"'],
    [{ Note: {} }, {}, 'wrong "path"'],
    [{}, {}, 'No column is mapped'],
    [{ Note: 'note' }, { timeZone: 'Mars/Base' }, 'Mars/Base'],
    [{ Note: 'note' }, { locale: 'en_GB' }, 'en_GB'],
  ])('is refused as %j with %j', async (mapping, options, cause) => {
    await expect(imported(SOURCE, mapping, options)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(cause),
    });
  });
});

describe('long work', () => {
  const long = `Sample ID,Type\n${Array.from({ length: 3000 }, (_, at) => `S-${at},Serum`).join('\n')}`;

  it('shares equal values, and reports its progress', async () => {
    const steps: number[] = [];
    const { specimens } = await imported(long, undefined, { onProgress: (fraction) => steps.push(fraction) });
    expect(specimens[2999].type).toBe(specimens[0].type);
    expect(steps.length).toBeGreaterThan(1);
    expect([steps, steps.at(-1)]).toEqual([steps.toSorted((a, b) => a - b), 1]);
  });

  it('stops when it is cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(imported(long, undefined, options)).rejects.toMatchObject({ name: 'AbortError' });
    await expect(readSheet(long, options)).rejects.toMatchObject({ name: 'AbortError' });
  });
});
