import { expect } from 'chai';
import { content, extensionOf, extensionSlice, OWN, specimen, specimenProfile, tubes } from './fixtures.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  field,
  fill,
  fired,
  focused,
  input,
  isWebKit,
  mount,
  pick,
  press,
  retype,
  settle,
  textOf,
  type,
} from './support.js';

const LAB_NUMBER = 'Specimen.accessionIdentifier';
const scanBox = (form) => all(form, '[part~=scan] input')[0];

describe('Ctrl+Z', () => {
  it('brings back a removed row, and Ctrl+Shift+Z removes it again', async () => {
    const form = await mount({ value: tubes('a', 'b') });
    await click(button(form, 'Remove Container 1'));
    await press('Control+z');
    expect([form.value, form.dirty, form.canUndo, form.canRedo]).to.eql([tubes('a', 'b'), false, false, true]);
    expect(buttonNames(form)).not.to.include('Undo');
    expect(all(form, '.announcer').map(textOf)).to.eql(['The last change was undone.']);
    expect(fired(form, 'specimen-change').at(-1).detail.resource).to.eql(tubes('a', 'b'));
    await press('Control+Shift+z');
    expect([form.value, fired(form, 'input').length, fired(form, 'change').length]).to.eql([tubes('b'), 3, 3]);
  });

  it('takes back a picked code, and a changed kind of a choice', async () => {
    const value = specimen({ status: 'available', collection: { collectedDateTime: '2024-03' } });
    const form = await mount({ value });
    await pick(form, 'Specimen.status', 'unav', /^Unavailable/);
    await press('Control+z');
    expect([form.value, input(form, 'Specimen.status').value]).to.eql([value, 'Available']);
    await choose(field(form, 'Specimen.collection.collectedDateTime').querySelector('select'), /Period|From/i);
    expect(form.value.collection).to.equal(undefined);
    await press('Control+z');
    expect(form.value).to.eql(value);
  });

  it('takes back one scan at a time, and leaves the focus in the scan box', async () => {
    const form = await mount();
    await click(scanBox(form));
    await type('T1\nT2\n');
    await settle(form);
    await press('Control+z');
    expect(content(form)).to.eql({ container: [{ identifier: [{ value: 'T1' }] }] });
    expect([focused(), scanBox(form).value]).to.eql([scanBox(form), '']);
  });

  (isWebKit ? it.skip : it)(
    'lets a text box undo its own typing first, and then goes on to earlier edits',
    async () => {
      const form = await mount();
      await fill(form, LAB_NUMBER, 'A-1');
      await retype(input(form, 'Specimen.subject'), 'P');
      await press('Control+z');
      expect([input(form, 'Specimen.subject').value, input(form, LAB_NUMBER).value]).to.eql(['', 'A-1']);
      await press('Control+z');
      expect([content(form), input(form, LAB_NUMBER).value]).to.eql([{}, '']);
      await press('Control+y');
      expect(content(form)).to.eql({ accessionIdentifier: { value: 'A-1' } });
    },
  );

  it('keeps the focus in the form when the row that had it goes', async () => {
    const form = await mount();
    await click(button(form, 'Add container'));
    await press('Control+z');
    expect([all(form, '[part=row]').length, document.activeElement]).to.eql([0, form]);
  });

  (isWebKit ? it.skip : it)("leaves the host's own inputs, and a read-only form, alone", async () => {
    const form = await mount({}, '<specimen-field path="accessionIdentifier"></specimen-field><input>');
    await fill(form, LAB_NUMBER, 'A-1');
    await retype(form.lastElementChild, 'own');
    await press('Control+z');
    form.readonly = true;
    form.undo();
    expect([form.lastElementChild.value, content(form)]).to.eql(['', { accessionIdentifier: { value: 'A-1' } }]);
    form.readonly = false;
    form.undo();
    expect(content(form)).to.eql({});
  });
});

describe('unfinished text survives a change of profile', () => {
  const TIME = `${OWN}StructureDefinition/frozen-at`;
  const withSlice = (name) => specimenProfile([[`extension:${name}`, extensionSlice(TIME, { max: '1' })]]);
  const definitions = [extensionOf('4.0.1', TIME, { type: [{ code: 'dateTime' }] })];

  it('in rows and extensions that hold nothing else', async () => {
    const form = await mount({ profile: withSlice('frozen'), definitions, value: tubes('a') });
    await fill(form, 'Specimen.extension[0]', '2024-1x');
    await click(button(form, 'Add container'));
    await click(button(form, 'Add container'));
    await fill(form, 'Specimen.container[2].capacity', '1.2.');
    form.profile = withSlice('frozenAt');
    expect((await settle(form)).valid).to.equal(false);
    expect(input(form, 'Specimen.extension[0]').value).to.equal('2024-1x');
    expect(input(form, 'Specimen.container[1].capacity').value).to.equal('1.2.');
    expect(content(form)).to.eql({ container: [{ description: 'a' }] });
  });

  it('in a search box and in the scan box', async () => {
    const form = await mount();
    await retype(scanBox(form), 'T9');
    await retype(input(form, 'Specimen.subject'), 'Patient/7');
    form.profile = specimenProfile([['type', { min: 1 }]]);
    await settle(form);
    expect([content(form), scanBox(form).value]).to.eql([{ subject: { reference: 'Patient/7' } }, 'T9']);
  });
});
