import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { readSheet, reviewMapping, writeSheet } from '../../src/core.js';
import { base, brief, imported, runCommand, SITE, UCUM } from './support.js';

const serum = { system: SITE, code: 'S', display: 'Serum' };
const nurse = { reference: 'Practitioner/1', display: 'Day nurse' };
const config = {
  sections: [
    {
      fields: [
        'accessionIdentifier',
        'type',
        'collection.quantity',
        'collection.collector',
        'collection.bodySite',
        'subject',
      ],
    },
  ],
  fields: {
    accessionIdentifier: { label: 'House code', system: `${SITE}accession`, required: true },
    status: { default: 'available', hidden: true },
    subject: { default: { reference: 'Patient/1' }, locked: true },
    type: { options: [serum, { system: SITE, code: 'T', display: 'Tissue' }], default: serum },
    'collection.quantity': { options: ['mL'] },
    'collection.collector': { options: [nurse] },
    'collection.bodySite': { showWhen: "type.coding.code = 'T'", system: `${SITE}sites` },
    'container.description': { label: 'Position' },
  },
  rules: [
    {
      key: 'lab-1',
      path: 'collection.quantity',
      expression: 'collection.quantity.value <= 10',
      message: 'At most 10 mL.',
    },
  ],
};

it('gives rows the config’s systems, options, units and defaults', async () => {
  const source = 'House code,Type,Volume,Collector,Body site,Position\n007,tissue,2,day nurse,L1,A1\n008,,,,,';
  const { specimens, issues } = await imported(source, undefined, { config });
  expect(issues.filter(({ notChecked }) => !notChecked)).toEqual([]);
  expect(specimens[0]).toEqual({
    resourceType: 'Specimen',
    accessionIdentifier: { system: `${SITE}accession`, value: '007' },
    status: 'available',
    type: { coding: [{ system: SITE, code: 'T', display: 'Tissue' }] },
    subject: { reference: 'Patient/1' },
    collection: {
      collector: nurse,
      quantity: { value: 2, unit: 'mL', system: UCUM, code: 'mL' },
      bodySite: { coding: [{ system: `${SITE}sites`, code: 'L1' }] },
    },
    container: [{ description: 'A1' }],
  });
  expect(specimens[1].type).toEqual({ coding: [serum] });
  for (const format of ['csv', 'xlsx'] as const)
    expect(
      (await imported(await writeSheet(specimens, base, { config, format }), undefined, { config })).specimens,
    ).toEqual(specimens);
});

it('holds rows to its rules, and says what a lock or a condition keeps out', async () => {
  const source = 'House code,Volume,Subject,Body site\n,1,Patient/1,\n2,11,,\n3,,Patient/2,\n4,,,L1';
  expect(brief(await imported(source, undefined, { config }))).toEqual([
    '2 House code error validation.required',
    '3 Volume error undefined',
    '4 Subject error sheet.locked',
    '5 Body site warning sheet.concealed',
  ]);
});

it('offers its options for a word, and in a template of its sections', async () => {
  const { questions } = await reviewMapping(await readSheet('House code,Type\n1,Tiss'), base, { config });
  expect(questions.map(({ candidates }) => candidates)).toEqual([[{ value: 'Tissue', label: 'Tissue' }]]);
  const template = await writeSheet([], base, { config });
  expect((await readSheet(template)).headers).toEqual([
    'House code',
    'Specimen type',
    'Amount collected',
    'Collected by',
    'Body site',
  ]);
  const { rows } = await readSheet(template, { sheet: 'Lists', headerRow: 0 });
  expect(rows.map((row) => row.filter(Boolean))).toEqual([['Serum', 'Day nurse'], ['Tissue']]);
});

it('gives the command the same verdicts', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'specimen-config-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'config.json');
  writeFileSync(file, JSON.stringify(config));
  const { code, out, err } = await runCommand(['import', '-', '--config', file], 'House code,Volume\n1,11');
  expect([code, err]).toEqual([1, expect.stringContaining('At most 10 mL.')]);
  expect((await runCommand(['validate', '-'], out)).code).toBe(0);
  expect(await runCommand(['validate', '-', '-c', file], out)).toMatchObject({
    code: 1,
    out: expect.stringContaining('[lab-1]'),
  });
  writeFileSync(file, '{"fields":{"colour":{}}}');
  expect(await runCommand(['validate', '-', '-c', file], out)).toMatchObject({
    code: 2,
    err: expect.stringMatching(/config\.json.*colour/),
  });
});
