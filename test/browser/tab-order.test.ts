import { expect } from 'chai';
import { tubes } from './fixtures.js';
import { button, click, field, focused, hasField, input, mount, press, textOf, type } from './support.js';

const nameOfFocused = () => focused().getAttribute('aria-label') ?? textOf(focused().labels?.[0] ?? focused());

async function stops(count, key = 'Tab') {
  const names = [];
  while (names.length < count) {
    await press(key);
    names.push(nameOfFocused());
  }
  return names;
}

describe('Tab', () => {
  it('goes from input to input, past help, "Add", "Now", the calendar and the kind of a choice', async () => {
    const form = await mount();
    await click(input(form, 'Specimen.identifier[0]'));
    await type('S-1');
    expect(await stops(13)).to.eql([
      ...['Accession number', 'Status', 'Specimen type', 'Subject', 'Received', 'Request', 'Condition', 'More fields'],
      ...['Collected by', 'Collected', 'Amount collected', 'Unit of Amount collected', 'Method'],
    ]);
  });

  it('stops at all of those in a field that F1 has opened', async () => {
    const form = await mount();
    await click(input(form, 'Specimen.collection.collectedDateTime'));
    await press('F1');
    expect(await stops(1, 'Shift+Tab')).to.eql(['Kind of Collected']);
    expect(await stops(4)).to.eql([
      'Collected',
      'Now: Collected',
      'Pick Collected from a calendar',
      'Help and more for Collected',
    ]);
  });
});

describe('help', () => {
  for (const key of ['F1', 'Alt+Enter']) {
    it(`opens and closes with ${key}, and the focus stays`, async () => {
      const form = await mount();
      const help = () => field(form, 'Specimen.subject').querySelector('[part=help]');
      await click(input(form, 'Specimen.subject'));
      await press(key);
      expect(textOf(help())).to.contain('usually a patient');
      await press(key);
      expect(help()).to.equal(null);
      expect(focused() === input(form, 'Specimen.subject')).to.equal(true);
    });
  }

  it('describes the input to a screen reader, open or not', async () => {
    const form = await mount();
    const box = input(form, 'Specimen.receivedTime');
    const description = () =>
      box
        .getAttribute('aria-describedby')
        .split(' ')
        .flatMap((id) => box.getRootNode().getElementById(id) ?? [])
        .map(textOf);
    expect(description()).to.eql(['When it reached the laboratory.']);
    await click(button(form, 'Help and more for Received'));
    expect(description()).to.eql(['When it reached the laboratory.']);
  });

  it('of the group or row around a field opens with Shift+F1', async () => {
    const form = await mount({ value: tubes('a') });
    for (const [from, opened] of [
      ['collection.method', 'collection.duration'],
      ['container[0].description', 'container[0].id'],
    ]) {
      expect(hasField(form, `Specimen.${opened}`)).to.equal(false);
      input(form, `Specimen.${from}`).focus();
      await press('Shift+F1');
      expect(hasField(form, `Specimen.${opened}`)).to.equal(true);
    }
  });
});
