import { expect } from 'chai';
import { biobank } from './fixtures.js';
import { ask, mountTable, one, shown, texts } from './sheet-support.js';
import {
  all,
  button,
  choose,
  click,
  command,
  expectAccessible,
  focused,
  frame,
  press,
  textOf,
  until,
} from './support.js';

const SHIPMENT = `Shipment 31;;;;;;
Sample ID;Material;Collection date;Received;Volume;Freezer;Unused
007;Serum;03/04/2025;04/05/2025;1,500;North;
008;Spot urine;03/04/2025;04/05/2025;2,250;North;
009;Spot urine;05/04/2025;04/05/2025;1,125;South;`;
const file = (text, name = 'shipment.csv') => new File([text], name);
const ids = (table) => table.value.map(({ identifier }) => identifier?.[0].value);
const radio = (root, text) => [...root.querySelectorAll('.radio')].find((label) => textOf(label).includes(text));
const manyRows = (count) => `Sample ID\n${Array.from({ length: count }, (_, at) => `S-${at}`).join('\n')}`;
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It was not refused.'),
    (error) => error,
  );

async function pick(select, text) {
  select.focus();
  await frame();
  await choose(select, text);
}

describe('the import screen', () => {
  it('asks each open question once, and gives the host a mapping that needs no screen', async () => {
    const table = await mountTable();
    const { dialog, column, confirm } = await ask(table, file(SHIPMENT));
    expect(textOf(dialog.querySelector('h2'))).to.equal('Import shipment.csv');
    expect(dialog.querySelector('#header-row').value).to.equal('2');
    expect(texts(column('Sample ID'), '.samples > *')).to.eql(['007', '008', '009']);
    expect(texts(dialog, 'ul:last-of-type b')).to.eql(['Freezer']);
    expect(texts(column('Material'), '.question label')).to.eql(['What does “Spot urine” mean? 2 rows']);
    await command('screenshot', 'import-screen');
    await expectAccessible();

    await click(radio(column('Collection date'), 'April 3, 2025'));
    expect(textOf(column('Received').querySelector('.radio:has(:checked)'))).to.equal('May 4, 2025 Day first');
    await click(radio(column('Volume'), 'Decimal comma'));
    await pick(column('Volume').querySelector('.question select'), 'mL');
    await pick(column('Material').querySelector('.question select'), 'Urine');
    const { mapping } = await confirm();

    expect(mapping).to.eql({
      'Sample ID': 'identifier',
      Material: { path: 'type', values: { 'Spot urine': 'Urine' } },
      'Collection date': { path: 'collection.collected[x]', dateOrder: 'dmy' },
      Received: { path: 'receivedTime', dateOrder: 'dmy' },
      Volume: { path: 'collection.quantity', decimalMark: ',', unit: 'mL' },
    });
    expect(table.imports.map((detail) => detail.mapping)).to.eql([mapping]);
    const { type, collection } = table.value[1];
    expect([type.coding[0].code, collection.collectedDateTime, collection.quantity.value]).to.eql([
      'UR',
      '2025-04-03',
      2.25,
    ]);
    expect(textOf(one(table, '[part~=report]'))).to.contain(
      '3 specimens were imported. Columns that were not imported: Freezer.',
    );

    const next = await mountTable();
    await next.importSheet(SHIPMENT, { mapping: JSON.parse(JSON.stringify(mapping)) });
    expect(next.value).to.eql(table.value);
  });

  it('does not guess the day or the month, and imports nothing on Escape', async () => {
    const table = await mountTable();
    const { dialog, column, result } = await ask(table, SHIPMENT);
    await click(button(dialog, 'Import'));
    expect(texts(dialog, '[role=alert]')).to.eql(['Answer the question about “Collection date” first.']);
    expect(column('Collection date').contains(focused())).to.equal(true);
    await press('Escape');
    expect(await result).to.equal(undefined);
    expect([table.value, table.imports, all(table, '#confirm')]).to.eql([[], [], []]);
  });

  it('takes another header row and other fields, and names two columns that want one field', async () => {
    const table = await mountTable();
    const { dialog, column, confirm } = await ask(table, 'Sample ID,Type\nLab,Ours\nL-1,X-1', { headerRow: 1 });
    await pick(dialog.querySelector('#header-row'), /^2: Lab/);
    await until(() => column('Ours'));
    await click(button(dialog, 'Import'));
    expect(texts(dialog, '[role=alert]')).to.eql(['Choose a field for at least one column.']);
    for (const header of ['Lab', 'Ours']) await pick(column(header).querySelector('select'), 'Accession number');
    await until(() => texts(dialog, '[role=alert]').join().includes('“Lab” and “Ours” go to the same field'));
    await pick(column('Ours').querySelector('select'), 'Specimen ID');
    await confirm();
    expect(table.value).to.eql([
      { resourceType: 'Specimen', identifier: [{ value: 'X-1' }], accessionIdentifier: { value: 'L-1' } },
    ]);
  });

  it('proposes a kept mapping with its answers, if the sheet has its columns', async () => {
    const mapping = { ours: 'identifier', When: { path: 'receivedTime', dateOrder: 'mdy' } };
    const table = await mountTable({ mapping });
    await (await ask(table, 'Ours,When\nX-1,03/04/2025')).confirm();
    await (await ask(table, 'Sample ID\nX-2')).confirm();
    expect([ids(table), table.value[0].receivedTime]).to.eql([['X-1', 'X-2'], '2025-03-04']);
  });

  it('leaves a word that a required list lacks in its cell, as an error', async () => {
    const table = await mountTable({ profile: biobank.profile, definitions: biobank.definitions });
    const { column, confirm } = await ask(table, 'Biobank number,Material,Donor,Status\nB1,Tears,Patient/1,available');
    expect(textOf(column('Material').querySelector('.question option:checked'))).to.equal('Correct it in the table');
    await confirm();
    const { valid, issues } = await table.validate();
    expect([valid, issues.some(({ message }) => message.includes('“Tears”'))]).to.eql([false, true]);
  });

  for (const lang of ['de', 'fr', 'es']) {
    it(`speaks ${lang}, and fits a narrow page`, async () => {
      await command('viewport', { width: 360, height: 740 });
      const { dialog, result } = await ask(await mountTable({ lang }), file(SHIPMENT));
      const body = dialog.querySelector('.body');
      expect(textOf(dialog)).not.to.match(/import\.|Header row|Day first/);
      expect([dialog.getBoundingClientRect().right <= innerWidth, body.scrollWidth]).to.eql([true, body.clientWidth]);
      await command('screenshot', `import-screen-${lang}`);
      await expectAccessible();
      await press('Escape');
      await result;
    });
  }
});

describe('an import', () => {
  it('starts from a drop, adds its rows, and is one step to undo', async () => {
    const table = await mountTable({ value: [{ resourceType: 'Specimen', identifier: [{ value: 'old' }] }] });
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file('Sample ID,Comment\nS-1,Cloudy\nS-2,'));
    one(table, '[role=grid]').dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, composed: true, cancelable: true }),
    );
    await shown(table, '#confirm');
    await press('Enter');
    await until(() => table.imports.length);
    await until(() => texts(table, '[role=gridcell]').includes('Cloudy'));
    expect(ids(table)).to.eql(['old', 'S-1', 'S-2']);
    await click(button(table, 'Undo'));
    expect(ids(table)).to.eql(['old']);
  });

  it('keeps a scanner’s warnings on screen, in one line for each word', async () => {
    const table = await mountTable();
    await table.importSheet('A1,T100\nA2,NO READ\nA3,NO READ\nA4,EMPTY', { mapping: { B: 'container.identifier' } });
    const report = await shown(table, '[part~=report]');
    expect(texts(report, '.warning').map((text) => text.split('.')[0])).to.eql([
      'No tube was read at A2, A3 (“NO READ”)',
      'No tube was read at A4 (“EMPTY”)',
    ]);
    expect(table.value).to.have.length(1);
    await expectAccessible();
    await click(button(table, 'Close this report'));
    expect(all(table, '[part~=report]')).to.eql([]);
  });

  for (const [name, source, cause] of [
    ['encrypted', () => new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), 'encrypted with a password'],
    ['broken', () => new Uint8Array([0x50, 0x4b, 3, 4, 0, 0, 0]), 'damaged'],
    ['too large', () => file(new Uint8Array(51 * 2 ** 20)), 'more than 50 MB'],
  ]) {
    it(`refuses a file that is ${name}, to the user and to the host`, async () => {
      const table = await mountTable();
      expect((await failureOf(table.importSheet(source()))).message).to.contain(cause);
      expect(textOf(await shown(table, '[part~=report] [role=alert]')))
        .to.contain('Nothing was imported.')
        .and.contain(cause);
    });
  }

  it('shows its progress, and adds nothing if it is cancelled', async () => {
    const table = await mountTable();
    const result = table.importSheet(manyRows(100_000), { mapping: { 'Sample ID': 'identifier' } });
    await click(button((await shown(table, 'progress')).closest('dialog'), 'Cancel'));
    expect([await result, table.value]).to.eql([undefined, []]);
  });

  it('does not reach the rows that the host sets while it asks', async () => {
    const table = await mountTable();
    const { result } = await ask(table, 'Sample ID\nS-1');
    table.value = [{ resourceType: 'Specimen', identifier: [{ value: 'next' }] }];
    expect([await result, ids(table), all(table, '#confirm')]).to.eql([undefined, ['next'], []]);
  });
});
