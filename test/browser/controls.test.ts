import { expect } from 'chai';
import { registerControl } from 'fhir-specimen-form';
import {
  bound,
  content,
  extensionOf,
  extensionSlice,
  millilitres,
  OWN,
  specimen,
  specimenProfile,
  tubes,
  valueSet,
} from './fixtures.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  command,
  errorsIn,
  field,
  fill,
  focused,
  frame,
  hasField,
  input,
  isChromium,
  isWebKit,
  labelled,
  mount,
  optionsOf,
  pick,
  press,
  retype,
  settle,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

const EXTENSION = `${OWN}StructureDefinition/thing`;
const hintOf = (form, path) => textOf(field(form, path).querySelector('.hint'));

/** A form whose field "Thing" holds a value of this type. */
function mountThing(code, fhirVersion = '4.0.1') {
  return mount({
    profile: specimenProfile([['extension:thing', extensionSlice(EXTENSION, { max: '1' })]], fhirVersion),
    definitions: [extensionOf(fhirVersion, EXTENSION, { type: [{ code }] })],
  });
}

describe('a code picker', () => {
  const kinds = valueSet('kinds', { 'urn:kinds': { s: 'Sérum', p: 'Plasma', u: 'Urine' } });
  const mountKinds = (strength, value) =>
    mount({ profile: specimenProfile([['type', bound(kinds, strength)]]), definitions: [kinds], value });

  it('works by keyboard, ignoring case and accents', async () => {
    const form = await mountKinds('required');
    const combobox = input(form, 'Specimen.type');
    await retype(combobox, 'SERU');
    await until(() => optionsOf(combobox).length === 1);
    await press('ArrowDown');
    expect(combobox.getAttribute('aria-activedescendant')).to.equal(optionsOf(combobox)[0].id);
    await press('Enter');
    expect(form.value.type).to.eql({ coding: [{ system: 'urn:kinds', code: 's', display: 'Sérum' }] });
    expect(combobox).to.include({ value: 'Sérum', ariaExpanded: 'false' });
    await type('x');
    await press('Escape', 'Escape', 'Tab');
    expect([combobox.value, form.value.type.coding[0].code]).to.eql(['Sérum', 's']);
  });

  it('takes the highlighted line on Tab', async () => {
    const form = await mountKinds('required');
    await click(input(form, 'Specimen.type'));
    await until(() => optionsOf(input(form, 'Specimen.type')).length);
    await press('ArrowDown', 'ArrowDown', 'Tab');
    expect(form.value.type.coding[0].code).to.equal('p');
  });

  it('takes free text only where the binding allows it', async () => {
    for (const [strength, concept, errors] of [
      ['extensible', { text: 'Sweat' }, 0],
      ['required', undefined, 1],
    ]) {
      const form = await mountKinds(strength);
      await fill(form, 'Specimen.type', 'Sweat');
      expect([form.value.type, errorsIn(form).length, input(form, 'Specimen.type').value]).to.eql([
        concept,
        errors,
        'Sweat',
      ]);
      form.remove();
    }
  });

  it('replaces only the first coding, even if the box was emptied on the way', async () => {
    const other = { system: 'urn:other', code: '1' };
    const form = await mountKinds(
      'required',
      specimen({ type: { coding: [{ system: 'urn:kinds', code: 'p' }, other] } }),
    );
    await retype(input(form, 'Specimen.type'), '');
    await type('urine');
    await press('Tab');
    await settle(form);
    expect(form.value.type).to.eql({ coding: [{ system: 'urn:kinds', code: 'u', display: 'Urine' }, other] });
  });

  it('takes a system and a code by hand, and offers the URI for an OID', async () => {
    const form = await mount();
    await pick(form, 'Specimen.collection.bodySite', '', /by hand/);
    await until(() => focused() === input(form, 'Specimen.collection.bodySite.coding[0].system'));
    await fill(form, 'Specimen.collection.bodySite.coding[0].system', '2.16.840.1.113883.6.96');
    await click(button(form, 'Use http://snomed.info/sct'));
    await fill(form, 'Specimen.collection.bodySite.coding[0].code', '368208006');
    expect(form.value.collection.bodySite).to.eql({
      coding: [{ system: 'http://snomed.info/sct', code: '368208006' }],
    });
    expect(hintOf(form, 'Specimen.collection.bodySite')).to.equal('368208006 · SNOMED CT');
  });

  it('draws only the lines in view of a long list, and reaches its end', async () => {
    const many = valueSet('many', {
      'urn:many': Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`c${n}`, `Name ${n}`])),
    });
    const form = await mount({ profile: specimenProfile([['type', bound(many)]]), definitions: [many] });
    const combobox = input(form, 'Specimen.type');
    await click(combobox);
    await until(() => optionsOf(combobox).length);
    await press('PageDown', 'PageDown', 'PageDown', 'Enter');
    expect(form.value.type.coding[0].code).to.equal('c20');
    await click(combobox);
    (await until(() => all(form, '[role=listbox]')[0])).scrollTop = 1e9;
    await click(
      await until(() =>
        optionsOf(combobox).find((option) => /Name 4999/.test(textOf(option)) && optionsOf(combobox).length < 20),
      ),
    );
    expect(form.value.type.coding[0].code).to.equal('c4999');
  });

  it('does not announce a search that is answered at once', async () => {
    const form = await mount();
    const combobox = input(form, 'Specimen.status');
    await click(combobox);
    await until(() => optionsOf(combobox).length === 4);
    const status = combobox.parentElement.querySelector('[role=status]');
    const announced = [];
    const observer = new MutationObserver(() => announced.push(textOf(status)));
    observer.observe(status, { subtree: true, childList: true, characterData: true });
    await type('unsat');
    await until(() => optionsOf(combobox).length === 1);
    await frame();
    expect(announced).to.eql([]);
  });
});

describe('a date', () => {
  afterEach(() => isWebKit || command('timezone', ''));

  it('follows the language, and is read back', async () => {
    const form = await mount({ lang: 'en-GB' });
    await fill(form, 'Specimen.receivedTime', '3/4/2024');
    expect([form.value.receivedTime, hintOf(form, 'Specimen.receivedTime')]).to.eql(['2024-04-03', '3 Apr 2024']);
  });

  // In WebKitGTK the focus opens a native calendar, which no test can close.
  (isWebKit ? it.skip : it)('comes from the browser’s picker too', async () => {
    const form = await mount();
    const picker = field(form, 'Specimen.receivedTime').querySelector('.picker');
    // The picker itself lies outside the page, so it is refused here, as it is in another origin's frame.
    picker.showPicker = () => {
      throw new DOMException('', 'SecurityError');
    };
    await click(button(form, 'Pick Received from a calendar'));
    expect(focused()).to.equal(picker);
    picker.value = '2024-03-04T05:06';
    picker.dispatchEvent(new Event('change'));
    expect(form.value.receivedTime).to.match(/^2024-03-04T05:06:00[+-]\d\d:\d\d$/);
  });

  (isWebKit ? it.skip : it)('points out a repeated and a skipped hour', async () => {
    await command('timezone', 'Europe/Berlin');
    const form = await mount();
    await fill(form, 'Specimen.receivedTime', '2024-10-27 02:30');
    expect(hintOf(form, 'Specimen.receivedTime')).to.contain('came twice');
    await click(button(form, /^Use .*\+01:00/));
    expect(form.value.receivedTime).to.equal('2024-10-27T02:30:00+01:00');
    await fill(form, 'Specimen.receivedTime', '2024-03-31 02:30');
    expect(errorsIn(form).join()).to.contain('clocks went forward');
  });
});

describe('a quantity', () => {
  const [VALUE, UNIT] = ['value', 'unit'].map((name) => `Specimen.collection.quantity.${name}`);

  it('turns typed units into UCUM codes', async () => {
    const form = await mount();
    await fill(form, VALUE, '２,5');
    for (const [typed, unit, code] of [
      ['cc', 'mL', 'mL'],
      ['µL', 'µL', 'uL'],
      ['10*3/uL', '10*3/uL', '10*3/uL'],
      ['swabs', 'swabs', undefined],
    ]) {
      await fill(form, UNIT, typed);
      expect(form.value.collection.quantity).to.eql({
        value: 2.5,
        unit,
        ...(code && { system: 'http://unitsofmeasure.org', code }),
      });
    }
  });

  it('offers the units that suit the field', async () => {
    const form = await mount({ value: tubes('a') });
    const combobox = input(form, 'Specimen.container[0].capacity.unit');
    await click(combobox);
    await until(() => optionsOf(combobox).length);
    expect(optionsOf(combobox).map((option) => option.title)).to.eql(['mL', 'µL', 'dL', 'L', 'drops']);
  });

  it('asks what 1,500 means', async () => {
    const form = await mount();
    await fill(form, VALUE, '1,500');
    expect([form.valid, form.value.collection]).to.eql([false, undefined]);
    await click(button(form, '1.5 (decimal)'));
    expect(form.json).to.contain('"value":1.500');
  });

  it('shows a loaded comparator, and a fixed unit as text', async () => {
    const profile = specimenProfile([
      ['container.capacity', { patternQuantity: { unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' } }],
    ]);
    const form = await mount({
      profile,
      value: { ...tubes('a'), collection: { duration: { value: 5, comparator: '<' } } },
    });
    expect(input(form, 'Specimen.collection.duration.comparator').value).to.match(/<|less/i);
    await fill(form, 'Specimen.container[0].capacity', '4');
    expect([form.value.container[0].capacity, textOf(field(form, 'Specimen.container[0].capacity.unit'))]).to.eql([
      millilitres(4),
      'mL',
    ]);
  });
});

describe('a reference', () => {
  it('offers only the allowed types, and flags another', async () => {
    const form = await mount();
    const combobox = input(form, 'Specimen.collection.collector');
    await retype(combobox, '12');
    await until(() => optionsOf(combobox).some(({ title }) => title.endsWith('/12')));
    expect(optionsOf(combobox).map(({ title }) => title)).to.eql([
      'Use “12”',
      'Use “12”',
      'Practitioner/12',
      'PractitionerRole/12',
    ]);
    await pick(form, 'Specimen.collection.collector', '0012', /identifier/);
    expect(form.value.collection.collector).to.eql({ identifier: { value: '0012' } });
    await fill(form, 'Specimen.collection.collector', 'Device/1');
    expect(errorsIn(field(form, 'Specimen.collection.collector'))).to.have.length(1);
  });

  it('never keeps the old target under a new name', async () => {
    const form = await mount({ value: specimen({ subject: { reference: 'Patient/1', display: 'First' } }) });
    await fill(form, 'Specimen.subject', 'Second');
    expect(form.value.subject).to.eql({ display: 'Second' });
  });

  it('makes a contained resource in place, which goes with it', async () => {
    const form = await mount({ value: specimen({ processing: [{ description: 'a' }] }) });
    await pick(form, 'Specimen.processing[0].additive[0]', '', /Substance: describe/);
    await until(() => focused() === input(form, 'Specimen.contained[0].code'));
    await fill(form, 'Specimen.contained[0].code', 'House buffer');
    const { contained, processing } = await submitted(form);
    expect(contained).to.eql([{ resourceType: 'Substance', id: contained[0].id, code: { text: 'House buffer' } }]);
    expect(processing[0].additive).to.eql([{ reference: `#${contained[0].id}` }]);
    await click(button(form, 'Remove Processing step'));
    expect(content(form)).to.eql({});
    await click(button(form, 'Undo'));
    expect(content(form)).to.eql({ contained, processing });
  });
});

describe('typed text', () => {
  it('loses what a paste or a scanner brings along, and keeps its zeros', async () => {
    const form = await mount();
    await click(input(form, 'Specimen.accessionIdentifier'));
    await command('insert', '\u00a0００7-A\u001d ');
    expect(form.value.accessionIdentifier.value).to.equal('007-A');
  });

  it('keeps the line breaks of a loaded text', async () => {
    const form = await mount({ value: tubes('one\ntwo') });
    await click(input(form, 'Specimen.container[0].description'));
    await press('Control+End');
    await type('!');
    expect(form.value).to.eql(tubes('one\ntwo!'));
  });

  (isChromium ? it : it.skip)('can be composed with an IME', async () => {
    const form = await mount();
    form.addEventListener('input', () => (form.value = structuredClone(form.value)));
    await click(input(form, 'Specimen.note[0]'));
    for (const step of ['k', 'け', 'けっせい']) await command('compose', step).then(frame);
    await command('insert', '血清');
    expect([input(form, 'Specimen.note[0]').value, form.value.note]).to.eql(['血清', [{ text: '血清' }]]);
  });
});

describe('every datatype', () => {
  const primitives = [
    ['string', 'text', 'text'],
    ['markdown', '*a*', '*a*'],
    ['code', 'a-1', 'a-1'],
    ['id', 'a.1', 'a.1'],
    ['uri', 'urn:a', 'urn:a'],
    ['url', 'https://example.org', 'https://example.org'],
    ['canonical', 'urn:a|1', 'urn:a|1'],
    ['oid', 'urn:oid:1.2.3.4.5', 'urn:oid:1.2.3.4.5'],
    ['base64Binary', 'YQ==', 'YQ=='],
    ['integer', '−4', -4],
    ['positiveInt', '4', 4],
    ['unsignedInt', '0', 0],
    ['decimal', '0,5', 0.5],
    ['integer64', '9007199254740993', '9007199254740993'],
    ['date', '3/4/2024', '2024-03-04'],
    ['time', '7:05 pm', '19:05:00'],
    ['instant', '2024-03-04 05:06Z', '2024-03-04T05:06:00Z'],
  ];
  for (const [code, typed, value] of primitives) {
    it(`takes a ${code}`, async () => {
      const form = await mountThing(code, '5.0.0');
      await fill(form, labelled(form, 'Thing'), typed);
      expect(Object.values((await submitted(form)).extension[0])).to.eql([EXTENSION, value]);
    });
  }

  it('takes a boolean, false included', async () => {
    const form = await mountThing('boolean');
    await choose(labelled(form, 'Thing').querySelector('select'), 'No');
    expect(form.value.extension[0].valueBoolean).to.equal(false);
  });

  const years = (value) => ({ value, unit: 'yr', system: 'http://unitsofmeasure.org', code: 'a' });
  const composed = {
    Age: [{ value: '4', unit: 'years' }, years(4)],
    Range: [
      { 'low.value': '1', 'high.value': '2' },
      { low: { value: 1 }, high: { value: 2 } },
    ],
    Ratio: [
      { 'numerator.value': '1', 'denominator.value': '128' },
      { numerator: { value: 1 }, denominator: { value: 128 } },
    ],
    Period: [
      { start: '2020', end: '2021' },
      { start: '2020', end: '2021' },
    ],
    Timing: [
      { 'repeat.frequency': '2', 'repeat.period': '1', 'repeat.periodUnit': 'd' },
      { repeat: { frequency: 2, period: 1, periodUnit: 'd' } },
    ],
    Money: [
      { value: '9.50', currency: 'EUR' },
      { value: 9.5, currency: 'EUR' },
    ],
    SampledData: [
      { 'origin.value': '0', period: '10', dimensions: '1', data: '1 2' },
      { origin: { value: 0 }, period: 10, dimensions: 1, data: '1 2' },
    ],
    Address: [
      { 'line[0]': 'Quay 1', city: 'Ghent' },
      { line: ['Quay 1'], city: 'Ghent' },
    ],
    HumanName: [
      { family: 'Test', 'given[0]': 'One' },
      { family: 'Test', given: ['One'] },
    ],
    ContactPoint: [
      { system: 'phone', value: '555' },
      { system: 'phone', value: '555' },
    ],
    Annotation: [{ text: 'Seen' }, { text: 'Seen' }],
    Identifier: [{ value: '007' }, { value: '007' }],
  };
  for (const [code, [entries, value]] of Object.entries(composed)) {
    it(`takes a ${code}`, async () => {
      const form = await mountThing(code);
      for (const [path, text] of Object.entries(entries))
        await fill(form, `Specimen.extension[0].value${code}.${path}`, text);
      expect((await submitted(form)).extension[0][`value${code}`]).to.eql(value);
    });
  }

  it('takes an Attachment from a file', async () => {
    const form = await mountThing('Attachment');
    const files = new DataTransfer();
    files.items.add(new File(['abc'], 'slide.txt', { type: 'text/plain' }));
    Object.assign(labelled(form, 'Thing').querySelector('input'), { files: files.files }).dispatchEvent(
      new Event('change'),
    );
    expect((await submitted(form)).extension[0].valueAttachment).to.eql({
      contentType: 'text/plain',
      data: 'YWJj',
      size: 3,
      title: 'slide.txt',
    });
  });

  it('has a control for each type that any extension may hold', async () => {
    const form = await mount({
      fhirVersion: 'R5',
      value: specimen({ extension: [{ url: 'urn:any', valueString: 'a' }] }),
    });
    await click(button(form, /^More fields/));
    const select = field(form, 'Specimen.extension[0]').querySelector('.variant select');
    expect(select.options.length).to.be.above(50);
    for (const { value: key } of [...select.options]) {
      Object.assign(select, { value: key }).dispatchEvent(new Event('change'));
      const path = `Specimen.extension[0].${key}`;
      await until(
        () =>
          hasField(form, path) && field(form, path).querySelector(':is(.control, .grid) :is(input, textarea, select)'),
        `a control for ${key}`,
      );
    }
  });
});

describe('a missing required value', () => {
  it('can be given a reason, where the profile allows one', async () => {
    const form = await mount({
      profile: specimenProfile([
        ['receivedTime', { min: 1 }],
        ['status', { min: 1 }],
      ]),
    });
    await click(button(form, 'Help and more for Status'));
    expect(field(form, 'Specimen.status').querySelector('select')).to.equal(null);
    await pick(form, 'Specimen.status', 'available', /^Available/);
    await click(button(form, 'Help and more for Received'));
    await choose(labelled(form, 'Why it is missing').querySelector('select'), 'Unknown');
    const extension = [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }];
    expect(content({ value: await submitted(form) })).to.eql({ status: 'available', _receivedTime: { extension } });
  });
});

describe('a host’s control', () => {
  customElements.define(
    'test-stamp',
    class extends HTMLElement {
      connectedCallback() {
        const stamp = Object.assign(document.createElement('button'), { textContent: `Stamp ${this.field.label}` });
        stamp.onclick = () =>
          this.field.setValue(
            { string: 'stamped', Identifier: { value: '1' }, Extension: { valueBoolean: true } }[this.field.type],
          );
        this.replaceChildren(stamp);
      }
    },
  );

  it('is used for a path, a type or an extension URL, until it is withdrawn', async () => {
    const form = await mountThing('boolean');
    form.value = tubes('a');
    const withdrawals = [
      { path: 'Specimen.container.description' },
      { type: 'Identifier' },
      { extensionUrl: EXTENSION },
    ].map((where) => registerControl({ ...where, tag: 'test-stamp' }));
    await settle(form);
    for (const label of ['Description', 'Accession number', 'Thing']) await click(button(form, `Stamp ${label}`));
    expect(content(form)).to.eql({
      extension: [{ url: EXTENSION, valueBoolean: true }],
      accessionIdentifier: { value: '1' },
      container: [{ description: 'stamped' }],
    });
    withdrawals.forEach((withdraw) => withdraw());
    await frame();
    expect(buttonNames(form).filter((name) => name.startsWith('Stamp'))).to.eql([]);
  });
});
