import { expect } from 'chai';
import { biobank, breastCancer, filled, tubes } from './fixtures.js';
import {
  all,
  button,
  click,
  command,
  expectAccessible,
  field,
  fill,
  fired,
  focused,
  input,
  isChromium,
  mount,
  press,
  settle,
  stage,
  submit,
  textOf,
  type,
  until,
} from './support.js';

const STATES = {
  empty: () => mount({ ...breastCancer }),
  filled: () => mount({ value: filled }),
  disabled: () => mount({ value: filled, disabled: true }),
  'read-only': () => mount({ ...biobank, value: filled, readonly: true }),
  'right-to-left': () => mount({ value: filled, dir: 'rtl' }),
  async errors() {
    const value = tubes('a', 'b', 'c');
    value.container[1].capacity = { code: 'mL' };
    const form = await mount({ ...biobank, value });
    await fill(form, 'Specimen.collection.quantity', '1,500');
    await submit(form);
  },
  async 'open list'() {
    const form = await mount();
    await click(input(form, 'Specimen.type'));
    await until(() => all(form, '[role=option]').length);
    await press('ArrowDown');
  },
  async 'further fields'() {
    const form = await mount({ ...biobank, value: filled });
    for (const name of [
      'Help and more for Material',
      'Add Storage',
      'Add Freezing',
      'Remove Container 2',
      /^More fields/,
    ])
      await click(button(form, name));
  },
};

for (const scheme of ['light', 'dark']) {
  describe(`in the ${scheme} scheme axe finds nothing`, () => {
    before(() => Object.assign(document.documentElement.style, { colorScheme: scheme, background: 'Canvas' }));
    after(() => document.documentElement.removeAttribute('style'));

    for (const [name, reach] of Object.entries(STATES)) {
      it(name, async () => {
        await reach();
        await expectAccessible();
      });
    }
  });
}

describe('by keyboard alone', () => {
  async function tabTo(isWanted) {
    for (let step = 0; step < 120; step++) {
      await command('press', 'Tab');
      if (isWanted(focused())) return;
    }
    throw new Error(`Tab never reaches ${isWanted}`);
  }

  it('a specimen can be entered and submitted', async () => {
    stage.appendChild(document.createElement('input')).focus();
    const form = await mount({ ...breastCancer });
    await tabTo((element) => element === input(form, 'Specimen.type'));
    await type('urine cath');
    await until(() => all(form, '[role=option]').length);
    await press('ArrowDown', 'Enter');
    await tabTo((element) => element === input(form, 'Specimen.subject'));
    await type('Patient/1');
    await tabTo((element) => textOf(element) === 'Add container');
    await press('Space');
    await type('T-1');
    await tabTo((element) => textOf(element) === 'Submit');
    await press('Enter');
    const { resource } = (await until(() => fired(form, 'specimen-submit')[0])).detail;
    expect([resource.type.coding[0].code, resource.subject, resource.container]).to.eql([
      'URT',
      { reference: 'Patient/1' },
      [{ identifier: [{ value: 'T-1' }] }],
    ]);
  });
});

describe('a screen reader', () => {
  it('is told of an error as it appears, and finds it again at the input', async () => {
    const form = await mount();
    await fill(form, 'Specimen.receivedTime', 'soon');
    const alert = field(form, 'Specimen.receivedTime').querySelector('[role=alert]');
    const describedBy = input(form, 'Specimen.receivedTime').getAttribute('aria-describedby').split(' ');
    expect(textOf(alert)).to.contain('Enter a real date');
    expect(describedBy).to.include(alert.parentElement.id);
  });

  it('is told when a row moves or goes', async () => {
    const form = await mount({ value: tubes('a', 'b') });
    const [announcer] = all(form, '.announcer');
    await click(button(form, 'Move Container 1 down'));
    expect(textOf(announcer)).to.equal('Moved to place 2 of 2.');
    await click(button(form, 'Remove Container 2'));
    expect(textOf(announcer)).to.equal('Container 2 was removed.');
  });
});

describe('a theme', () => {
  afterEach(() => isChromium && command('media', []));

  it('comes from custom properties, parts and the page’s font', async () => {
    stage.appendChild(document.createElement('style')).textContent = `
      main { font-family: serif; --specimen-accent: rgb(1, 2, 3) }
      specimen-form::part(input) { border-top-width: 3px }`;
    const form = await mount();
    expect(getComputedStyle(button(form, 'Submit')).backgroundColor).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(input(form, 'Specimen.type'))).to.include({ fontFamily: 'serif', borderTopWidth: '3px' });
  });

  (isChromium ? it : it.skip)(
    'keeps outlines for the submit button and the active line in forced colours',
    async () => {
      await command('media', [{ name: 'forced-colors', value: 'active' }]);
      const form = await mount();
      await click(input(form, 'Specimen.status'));
      await until(() => all(form, '[role=option]').length);
      await press('ArrowDown');
      await settle(form);
      expect(getComputedStyle(all(form, '[aria-selected=true]')[0]).outlineStyle).to.equal('solid');
      expect(getComputedStyle(button(form, 'Submit')).borderTopColor).not.to.equal('rgba(0, 0, 0, 0)');
      await command('media', []);
      expect(matchMedia('(forced-colors: active)').matches).to.equal(false);
    },
  );
});
