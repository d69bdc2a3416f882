import { expect, it } from 'vitest';
import { FormState, readSheet, writeSheet } from '../../src/core.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { cellText } from '../../src/sheets/cells/cell-text.js';
import { columnRules } from '../../src/sheets/cells/column-rules.js';
import { loadColumns } from '../../src/sheets/columns.js';
import { importStates } from '../../src/state/sheet-rows.js';
import { withCells } from '../../src/state/table/with-cells.js';
import { base, SITE, UCUM } from './support.js';

async function typed(state: FormState, path: string, text: string): Promise<[FormState, string]> {
  const [column] = await loadColumns(base, [path]);
  const next = await whenLoaded(() =>
    withCells(state, [{ column, text, rules: columnRules(column, [], { locale: 'de' }) }]),
  );
  return [next, await whenLoaded(() => cellText(next.draft.cursor.entry, column, { locale: 'de' }))];
}

const value = {
  resourceType: 'Specimen',
  identifier: [{ use: 'official', system: SITE, value: '1' }],
  collection: { collectedPeriod: { start: '2024' }, quantity: { value: 1, unit: 'mL', system: UCUM, code: 'mL' } },
};

it('changes only what the cell shows, also by way of text that cannot be read', async () => {
  const opened = await FormState.create(base, { value });
  expect((await typed(opened, 'identifier', '2'))[0].resource.identifier).toEqual([
    { ...value.identifier[0], value: '2' },
  ]);
  const [wrong, shown] = await typed(opened, 'collection.quantity', 'lots');
  expect([shown, (await wrong.validate()).valid]).toEqual(['lots', false]);
  const [mended, text] = await typed(wrong, 'collection.quantity', '2,50');
  expect([text, mended.resource.collection.quantity.code, (await mended.validate()).valid]).toEqual([
    '2,50 mL',
    'mL',
    true,
  ]);
  expect(mended.apply({ type: 'undo' }).apply({ type: 'undo' }).resource).toEqual(value);
});

it('switches a choice, clears a cell, and keeps a value in its column', async () => {
  const opened = await FormState.create(base, { value });
  const [dated, shown] = await typed(opened, 'collection.collected[x]', '1.2.2024');
  expect([dated.resource.collection.collectedDateTime, dated.resource.collection.collectedPeriod, shown]).toEqual([
    '2024-02-01',
    undefined,
    '01.02.2024',
  ]);
  expect((await typed(opened, 'identifier', ''))[0].resource.identifier).toBeUndefined();
  expect((await typed(opened, 'note', ''))[0]).toBe(opened);
  const [second, text] = await typed(opened, 'note[1]', 'b');
  expect([second.resource.note, text]).toEqual([[{ text: 'b' }], 'b']);
  expect((await typed(second, 'note', 'a'))[0].resource.note).toEqual([{ text: 'a' }, { text: 'b' }]);
});

it('keeps unreadable text in an imported state, and writes it back with its message', async () => {
  const sheet = await readSheet('Sample ID,Received\nS-1,2024-01-02\nS-2,soon');
  const { states } = await importStates(sheet, await FormState.create(base));
  const issues = (await states[1].validate()).issues.map((issue) => ({ ...issue, row: 1 }));
  const { rows } = await readSheet(await writeSheet(states, base, { issues }));
  expect(rows).toEqual([['S-2', 'soon', expect.stringContaining('Enter a real date')]]);
});

it('puts a value in the place of the reason why there was none', async () => {
  const extension = [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }];
  const opened = await FormState.create(base, { value: { resourceType: 'Specimen', _receivedTime: { extension } } });
  expect((await typed(opened, 'receivedTime', '2024'))[0].resource).toEqual({
    resourceType: 'Specimen',
    receivedTime: '2024',
  });
});
