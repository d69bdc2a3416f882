import { expect } from 'chai';
import { extensionOf, extensionSlice, OWN, specimen, specimenProfile, tubes } from './fixtures.js';
import { all, button, buttonNames, click, field, input, mount, press, retype, settle, textOf } from './support.js';

const PHOTO = `${OWN}StructureDefinition/photo`;
const withPhoto = {
  profile: specimenProfile([['extension:photo', extensionSlice(PHOTO, { max: '1' })]]),
  definitions: [extensionOf('4.0.1', PHOTO, { type: [{ code: 'Attachment' }] })],
};
const first = specimen({ id: 'first', ...tubes('a') });
const second = specimen({ id: 'second', ...tubes('b') });

const ENDINGS = {
  'a new value': (form) => (form.value = second),
  'a reset': (form) => (form.reset(), first),
};

for (const [ending, end] of Object.entries(ENDINGS)) {
  describe(`nothing of a record outlasts ${ending}`, () => {
    for (const [path, text] of [
      ['Specimen.accessionIdentifier', 'T9'],
      ['Specimen.receivedTime', '2024-1x'],
      ['Specimen.collection.quantity', '1,500'],
      ['Specimen.collection.quantity.unit', 'mL'],
      ['Specimen.type', 'Serum'],
      ['Specimen.subject', 'Patient/1'],
      ['Specimen.note[0]', 'Cloudy'],
    ]) {
      it(`not the text in ${path}, nor an undo of it`, async () => {
        const form = await mount({ value: first });
        await retype(input(form, path), text);
        const next = end(form);
        await settle(form);
        expect(input(form, path).value).to.equal('');
        await press('Control+z', 'Control+Shift+z', 'Tab');
        await settle(form);
        expect([form.value, form.dirty, input(form, path).value]).to.eql([next, false, '']);
      });
    }

    it('not a removed row, nor what was said of it', async () => {
      const form = await mount({ value: first });
      await click(button(form, 'Remove Container'));
      end(form);
      await settle(form);
      expect(buttonNames(form)).not.to.include('Undo');
      expect(all(form, '[role=status]').map(textOf).join('')).to.equal('');
    });

    it('not the answer of a calendar or a file dialog that was still open', async () => {
      const form = await mount({ ...withPhoto, value: first });
      const calendar = field(form, 'Specimen.receivedTime').querySelector('.picker');
      const [chooser] = all(form, '[type=file]');
      const next = end(form);
      await settle(form);
      const files = new DataTransfer();
      files.items.add(new File(['picture'], 'tube.png', { type: 'image/png' }));
      chooser.files = files.files;
      calendar.value = '2024-03-04T09:30';
      for (const dialog of [chooser, calendar]) dialog.dispatchEvent(new Event('change'));
      await settle(form);
      expect(form.value).to.eql(next);
    });
  });
}
