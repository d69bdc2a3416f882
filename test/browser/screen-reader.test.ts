import { expect } from 'chai';
import { specimen, specimenProfile, tubes } from './fixtures.js';
import { announcedBy, spokenFocus } from './screen-reader.js';
import { cell, mountTable, one, settleTable } from './sheet-support.js';
import { all, button, click, input, isChromium, mount, press, type, until } from './support.js';

const inChromium = isChromium ? describe : describe.skip;

inChromium('a screen reader in the form', () => {
  it('reads a field with its group, its help and, once it is left, its error', async () => {
    const config = { fields: { receivedTime: { help: 'When it reached the bench.', required: true } } };
    const form = await mount({ config });
    await click(input(form, 'Specimen.receivedTime'));
    expect(await spokenFocus()).to.equal('Specimen > Received, textbox, required, When it reached the bench.');
    await type('13/13');
    const [error, other] = await announcedBy(() => press('Tab'));
    expect([error, other]).to.satisfy(() => /^Enter a real date/.test(error) && !other);
    await press('Shift+Tab');
    expect(await spokenFocus()).to.equal(
      `Specimen > Received, textbox, 13/13, required, invalid, ${error} When it reached the bench.`,
    );
  });

  it('reads how many results a picker has, each line, and that there are none', async () => {
    const form = await mount({ profile: specimenProfile([['status', { min: 1 }]]) });
    await click(input(form, 'Specimen.status'));
    await until(() => all(form, '[role=option]').length);
    const search = (text, count) =>
      announcedBy(() => type(text).then(() => until(() => all(form, '[role=option]').length === count)));
    expect(await search('un', 2)).to.eql(['2 results']);
    await press('ArrowDown');
    expect(await spokenFocus()).to.match(/^Unavailable, option/);
    expect(await search('x', 0)).to.eql(['Nothing matches.']);
  });

  it('reads a scan, and a repeated one', async () => {
    const form = await mount();
    await click(one(one(form, 'specimen-scan'), 'input'));
    expect(await spokenFocus()).to.equal('Containers > Scan tubes, textbox');
    expect(await announcedBy(() => type('T-1\n'))).to.eql(['T-1 is container 1.']);
    expect(await announcedBy(() => type('T-1\n'))).to.eql(['T-1 is already container 1, and was not added again.']);
  });

  it('reads the first field of a row that is added, and that a row was removed', async () => {
    const form = await mount({ value: tubes('Gold top') });
    await click(button(form, 'Add container'));
    expect(await spokenFocus()).to.match(/^Containers > Container 2 > Container ID, textbox/);
    expect((await announcedBy(() => click(button(form, 'Remove Container 1')))).join()).to.contain(
      'Container 1 was removed.',
    );
  });
});

inChromium('a screen reader in the table', () => {
  const value = [
    specimen({ identifier: [{ value: 'S-1' }], status: 'available' }),
    specimen({ identifier: [{ value: 'S-2' }], status: 'lost' }),
  ];

  it('reads a cell with its row, its column and its error, and its editor by the same names', async () => {
    const table = await mountTable({ value });
    const { issues } = await settleTable(table);
    await click(cell(table, 0, 0));
    expect(await spokenFocus()).to.equal('Specimens > 1 > Specimen ID > S-1, gridcell');
    await press('ArrowDown', 'ArrowRight');
    expect(await spokenFocus()).to.equal(`Specimens > 2 > Status > lost, gridcell, invalid, ${issues[0].message}`);
    await press('ArrowLeft', 'F2');
    expect(await spokenFocus()).to.equal('Specimens > Specimen ID, row 2, textbox, S-2');
  });

  it('reads an error in the cell that was just left, a scan, and rows that are added or deleted', async () => {
    const table = await mountTable({ value: value.slice(0, 1), columns: ['identifier', 'receivedTime'] });
    await click(cell(table, 0, 1));
    expect((await announcedBy(() => type('soon\n'))).join()).to.match(/^Received, row 1: Enter a real date/);
    expect(await announcedBy(() => click(button(table, 'Add row')))).to.eql(['1 row was added.']);
    expect(await announcedBy(() => click(button(table, 'Delete')))).to.eql(['1 row was deleted.']);
    await click(one(table, '#scan'));
    expect(await announcedBy(() => type('S-9\n'))).to.eql(['S-9 is new, and is row 2.']);
  });
});
