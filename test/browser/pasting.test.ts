import { expect } from 'chai';
import { content, millilitres, specimen, tubes } from './fixtures.js';
import {
  all,
  button,
  click,
  command,
  errorsIn,
  expectAccessible,
  field,
  focused,
  frame,
  input,
  mount,
  press,
  settle,
  stage,
  textOf,
} from './support.js';

const AMOUNT = 'Specimen.collection.quantity';
const LAB_NUMBER = 'Specimen.accessionIdentifier';
const question = (form) => all(form, '[role=alert]').map(textOf).join();

/** Goes through the real clipboard. */
async function paste(box, text) {
  const source = stage.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
  source.focus();
  source.select();
  await press('Control+c');
  source.remove();
  await click(box);
  box.select();
  await press('Control+v');
}

describe('several cells or lines in a field that takes one value', () => {
  const cases = [
    [AMOUNT, '2\t500'],
    [AMOUNT, '2\r\n500\r\n'],
    [LAB_NUMBER, 'A1\nA2\nA3'],
    ['Specimen.receivedTime', '2024-03-04\t09:30'],
    ['Specimen.subject', 'Patient/1\nPatient/2'],
    ['Specimen.type', 'Serum\tPlasma'],
  ];
  for (const [path, text] of cases) {
    it(`are not merged: ${JSON.stringify(text)} in ${path}`, async () => {
      const form = await mount();
      await paste(input(form, path), text);
      expect(question(field(form, path))).to.match(/You pasted [23] values/);
      expect(input(form, path).value).to.equal('');
      await press('Tab');
      await settle(form);
      expect(content(form)).to.eql({});
    });
  }

  it('leave the old value until the user has chosen one', async () => {
    const form = await mount({ value: specimen({ collection: { quantity: millilitres(6) } }) });
    await paste(input(form, AMOUNT), '2\t500');
    expect(form.value.collection.quantity.value).to.equal(6);
    await expectAccessible();
    await command('screenshot', 'several-values');
    await click(button(form, 'Use 500'));
    expect([form.value.collection.quantity, question(form)]).to.eql([millilitres(500), '']);
    expect(focused()).to.equal(input(form, AMOUNT));
  });

  it('are not merged when they are inserted with no clipboard, or by a script', async () => {
    const form = await mount();
    await click(input(form, AMOUNT));
    await command('insert', '2\t500');
    expect(content(form)).to.eql({});
    for (const path of [AMOUNT, LAB_NUMBER]) {
      await click(input(form, path));
      input(form, path).value = '2\t500';
      input(form, path).dispatchEvent(new Event('input', { bubbles: true }));
      await click(input(form, 'Specimen.note[0]'));
      expect(errorsIn(field(form, path)).join()).to.contain('one value');
    }
    expect(content(form)).to.eql({});
  });

  it('are asked about in a panel of the bench too', async () => {
    const form = await mount({ value: tubes('a') }, '<specimen-aliquots></specimen-aliquots>');
    const [, volume] = all(form, 'input');
    await paste(volume, '2\t500');
    expect([volume.value, /You pasted 2 values/.test(question(form))]).to.eql(['', true]);
  });

  it('are forgotten with the record', async () => {
    const form = await mount({ value: tubes('a') });
    await paste(input(form, LAB_NUMBER), 'A1\nA2');
    expect(question(form)).to.contain('A1');
    form.value = tubes('b');
    await settle(form);
    expect(question(form)).to.equal('');
  });
});

describe('what is one value', () => {
  it('is pasted as it is: one cell with its line end, or several lines in a note', async () => {
    const form = await mount();
    await paste(input(form, AMOUNT), '2.50\t\r\n');
    await paste(input(form, 'Specimen.note[0]'), 'Cloudy.\nSpun twice.');
    await frame();
    expect(form.json).to.contain('"value":2.50');
    expect([form.value.note, question(form)]).to.eql([[{ text: 'Cloudy.\nSpun twice.' }], '']);
  });
});
