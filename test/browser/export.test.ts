import { expect } from 'chai';
import { biobank } from './fixtures.js';
import { ask, mountTable, shown } from './sheet-support.js';
import { button, click, command, expectAccessible, until } from './support.js';

const value = [
  { resourceType: 'Specimen', identifier: [{ value: '007' }], status: 'available', note: [{ text: '=1+1' }] },
  { resourceType: 'Specimen', identifier: [{ value: '008' }], status: 'lost' },
];

describe('the export menu', () => {
  const { click: ownClick } = HTMLElement.prototype;
  let saved;
  beforeEach(() => {
    HTMLAnchorElement.prototype.click = function () {
      saved = { href: this.href, download: this.download };
    };
  });
  afterEach(() => (HTMLAnchorElement.prototype.click = ownClick));

  async function exported(table, choice) {
    saved = undefined;
    await table.validate();
    await click(button(table, 'Export'));
    await click(button(await shown(table, '.exports'), choice));
    const { href, download } = await until(() => saved);
    return new File([await (await fetch(href)).blob()], download);
  }

  for (const format of ['XLSX', 'CSV']) {
    it(`writes ${format} that imports again, with what no column shows`, async () => {
      const file = await exported(
        await mountTable({ value: [value[0]], columns: ['identifier'] }),
        `All rows, ${format}`,
      );
      expect(file.name).to.equal(`specimens.${format.toLowerCase()}`);
      const next = await mountTable();
      await (await ask(next, file)).confirm();
      expect(next.value).to.eql([value[0]]);
    });
  }

  it('writes the faulty rows with their messages, and the columns that they leave empty', async () => {
    const table = await mountTable({ value, columns: ['identifier', 'type', 'status'] });
    const lines = (await (await exported(table, /^Rows with errors.*CSV/)).text()).trim().split('\r\n');
    expect(lines).to.have.length(2);
    expect(lines[0]).to.equal('Specimen ID,Specimen type,Status,Messages');
    expect(lines[1]).to.match(/^008,,lost,.*lost/);
  });

  it('writes a template for the profile, and offers no rows where there are none', async () => {
    const table = await mountTable({ profile: biobank.profile, definitions: biobank.definitions });
    const template = await (await exported(table, 'Empty template, CSV')).text();
    expect(template.trim().split(',')).to.include.members(['Biobank number', 'Material', 'Donor']);
    await command('viewport', { width: 360, height: 740 });
    await click(button(table, 'Export'));
    expect(button(await shown(table, '.exports'), 'All rows, CSV').disabled).to.equal(true);
    expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
    await command('screenshot', 'export-menu');
    await expectAccessible();
  });
});
