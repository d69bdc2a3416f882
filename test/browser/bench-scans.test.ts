import { expect } from 'chai';
import { definition, specimen, ucum } from '../specimen/fixtures.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  command,
  errorsIn,
  expectAccessible,
  fired,
  focused,
  frame,
  isChromium,
  mount,
  press,
  retype,
  settle,
  stage,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

const box = (form) => all(form, '[part~=scan] input')[0];
const notes = (form) => textOf(box(form).parentElement);
const codes = (form) => (form.value.container ?? []).map(({ identifier }) => identifier[0].value);
const next = () => specimen({ subject: { reference: 'Patient/2' } });

async function scan(form, text) {
  await type(text);
  await settle(form);
}

async function open(text, properties = {}, parent = stage) {
  const form = await mount({ value: specimen(), ...properties }, '', parent);
  await click(box(form));
  await scan(form, text);
  return form;
}

describe('the scan box', () => {
  it('takes a scan that ends with Tab, and lets Tab leave when it is empty', async () => {
    const form = await open('T1');
    await press('Tab');
    // This one is sent as text, with no key.
    await scan(form, 'T2\t');
    expect([codes(form), focused() === box(form)]).to.eql([['T1', 'T2'], true]);
    await press('Tab');
    expect(focused() === box(form)).to.equal(false);
  });

  it('stops a submit while it holds text', async () => {
    const form = await open('T9');
    const { type: answer, detail } = await submit(form);
    expect([answer, detail.valid, form.valid, focused() === box(form)]).to.eql([
      'specimen-invalid',
      false,
      false,
      true,
    ]);
    expect(errorsIn(form)).to.eql([detail.issues.at(-1).message]);
    await expectAccessible();
    await scan(form, '\n');
    expect(errorsIn(form)).to.eql([]);
    expect((await submitted(form)).container).to.eql([{ identifier: [{ value: 'T9' }] }]);
  });

  it('stops the host’s own form too, until the text is deleted', async () => {
    const host = stage.appendChild(document.createElement('form'));
    const form = await open('T', {}, host);
    expect([host.checkValidity(), form.validationMessage.includes('scan box')]).to.eql([false, true]);
    await press('Backspace');
    expect(host.checkValidity()).to.equal(true);
  });

  for (const [first, repeat, code = repeat] of [
    ['AB12', 'ab12'],
    ['AB12', 'ＡＢ１２'],
    ['010950600013435221A7', ']C1010950600013435221A7', '(01)09506000134352(21)A7'],
    ['=A99992512345601', '=A99992512345602', 'A999925123456-02'],
  ]) {
    it(`asks whether ${repeat} after ${first} is another tube`, async () => {
      const form = await open(`${first}\n${repeat}\n`);
      const [known] = codes(form);
      expect(codes(form)).to.eql([known]);
      expect(notes(form)).to.include(`it looks like ${known}, which is container 1`);
      await click(button(form, `Add ${code} as another tube`));
      await scan(form, `${repeat}\n`);
      expect(codes(form)).to.eql([known, code]);
      expect(notes(form)).to.include('is already container 2');
    });
  }

  it('reads scans by their standards, with the separator typed as a scanner types it', async () => {
    const form = await open(']C0AB12\n=A99992512345600\n=%5100\n]d2010950600013435210L4');
    await press('Control+BracketRight');
    await scan(form, '21A7\n');
    expect(codes(form)).to.eql(['AB12', 'A999925123456', '(01)09506000134352(10)L4(21)A7']);
    expect(notes(form)).to.include('=%5100 was not added');
  });

  it('lets the host read or refuse a scan', async () => {
    const scanReader = (text) => {
      if (text.startsWith('W')) throw new Error('That is a wristband.');
      return text === 'odd' ? {} : /^LAB:(.*)/.exec(text)?.[1];
    };
    const form = await open('LAB:7\nW1\nodd\n]C0T2\n', { scanReader });
    expect(codes(form)).to.eql(['7', 'T2']);
    expect(notes(form)).to.include('W1 was not added. That is a wristband.').and.include('odd was not added');
  });

  it('takes each pasted line or cell as a scan, apart from what was typed', async () => {
    const source = Object.assign(stage.appendChild(document.createElement('textarea')), { value: 'A1\r\nA2\tA3\n' });
    source.focus();
    await press('Control+a', 'Control+c');
    const form = await open('T9');
    await press('Control+v');
    await settle(form);
    expect([codes(form), box(form).value]).to.eql([['A1', 'A2', 'A3'], 'T9']);
  });

  // Only Chromium can be told to insert text as an input method does.
  (isChromium ? it : it.skip)('does the same for lines that an input method inserts', async () => {
    const form = await open('T9');
    await command('insert', 'B1\nB2');
    await settle(form);
    expect([codes(form), box(form).value]).to.eql([['B1', 'B2'], 'T9']);
  });

  it('names every tube that it did not add', async () => {
    const groups = ['51', '62', '73', '84', '95', '06'].map((group) => `=%${group}00`);
    const form = await open(`${groups.join('\n')}\nT1\n`);
    for (const group of groups) expect(notes(form)).to.include(group);
  });
});

for (const [name, change] of [
  ['a new value', (form) => (form.value = next())],
  ['a new value as text', (form) => (form.value = JSON.stringify(next()))],
  ['a reset', (form) => form.reset()],
]) {
  describe(`after ${name}`, () => {
    it('the scan box has no text, notice or question', async () => {
      const form = await open('AB\nab\nT9');
      change(form);
      expect((await settle(form)).valid).to.equal(true);
      expect([box(form).value, notes(form)]).to.eql(['', 'Scan tubes']);
      box(form).focus();
      await press('Control+z');
      await scan(form, 'N1\n');
      expect(codes(form)).to.eql(['N1']);
    });

    it('a rejection that was under way neither lands nor is announced', async () => {
      const form = await mount({ value: specimen(), specimenDefinition: definition() });
      await click(button(form, 'Reject specimen'));
      await retype(all(form, '#reason')[0], 'Leaked');
      button(form, 'Reject').click();
      change(form);
      await settle(form);
      expect([form.value.status, all(form, '.announcer').map(textOf), fired(form, 'input')]).to.eql([
        undefined,
        [''],
        [],
      ]);
      await click(button(form, 'Reject specimen'));
      expect(all(form, '#reason')[0].value).to.equal('');
    });

    it('nothing says that the specimen is rejected', async () => {
      const form = await mount({ value: specimen() }, '<specimen-reject></specimen-reject>');
      await click(button(form, 'Reject specimen'));
      await type('Leaked');
      await click(button(form, 'Reject'));
      await until(() => buttonNames(form).includes('Undo'));
      change(form);
      await settle(form);
      expect([all(form, '.announcer').map(textOf), buttonNames(form)]).to.eql([[''], ['Reject specimen']]);
    });
  });
}

describe('<specimen-aliquots>', () => {
  const parent = (system, id) =>
    specimen({ id, identifier: [{ system, value: 'S' }], collection: { quantity: ucum(5) } });

  it('numbers on for the stored parent, and carries nothing to another specimen', async () => {
    const form = await mount({ value: parent('urn:lab:a') }, '<specimen-aliquots></specimen-aliquots>');
    const shown = () => all(form, 'input, select').map(({ value }) => value);
    await retype(all(form, '#count')[0], '2');
    await retype(all(form, '#volume')[0], '1');
    await click(button(form, 'Make aliquots'));
    await until(() => all(form, '.message').length);
    await retype(all(form, '#count')[0], '3');
    await retype(all(form, '#volume')[0], '1');
    await choose(all(form, 'select')[0], 'g');
    form.value = parent('urn:lab:a', 'stored');
    await settle(form);
    expect([shown(), all(form, '.message')]).to.eql([['', '', 'mL', '3'], []]);
    form.value = parent('urn:lab:b');
    await settle(form);
    await frame();
    expect(shown()).to.eql(['', '', 'mL', '1']);
  });
});
