import { expect } from 'chai';
import { content, extensionOf, extensionSlice, millilitres, OWN, specimen, specimenProfile } from './fixtures.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  command,
  errorsIn,
  expectAccessible,
  field,
  fill,
  fired,
  hasField,
  input,
  labelsIn,
  mount,
  pick,
  place,
  press,
  retype,
  settle,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

const SCT = 'http://snomed.info/sct';
const serum = { system: SCT, code: '119364003', display: 'Serum' };
const tissue = { system: SCT, code: '119376003', display: 'Tissue' };
const patient = { reference: 'Patient/1', display: 'Test patient' };
const SITE = 'Specimen.collection.bodySite';
const AMOUNT = 'Specimen.collection.quantity';

const config = {
  show: 'listed',
  sections: [
    { title: 'Tube', fields: ['accessionIdentifier', 'type', 'container.description'] },
    {
      title: { en: 'Draw', de: 'Abnahme' },
      fields: ['collection.collected[x]', 'collection.quantity', 'collection.bodySite'],
    },
  ],
  fields: {
    accessionIdentifier: { label: 'Lab number', system: 'urn:lab', required: true },
    status: { default: 'available', hidden: true },
    subject: { default: patient, locked: true, label: 'Patient' },
    type: { label: 'Material', options: [serum, tissue] },
    'container.description': { label: 'Cap' },
    'collection.collected[x]': { label: 'Drawn', default: 'now', help: 'When the needle went in' },
    'collection.quantity': { label: 'Volume', options: ['mL', 'uL'], default: 'mL' },
    'collection.bodySite': { label: 'Site', showWhen: "type.coding.code = '119376003'" },
  },
  rules: [
    {
      key: 'lab-1',
      path: 'collection.quantity',
      expression: 'collection.quantity.value <= 10',
      message: 'At most 10.',
    },
  ],
};

const headings = (form) => all(form, '[part=heading]').map(textOf);
const radios = (form, path) => all(field(form, path), '[part=radio]');
const radio = (form, path, name) => radios(form, path).find((label) => textOf(label) === name);
const checked = (form, path) =>
  radios(form, path)
    .filter((label) => label.control.checked)
    .map(textOf);

describe('a configured form', () => {
  it('shows its sections and the listed fields alone, and submits what they hold', async () => {
    const form = await mount({ config });
    expect(headings(form)).to.eql(['Tube', 'Draw', 'Specimen']);
    expect(labelsIn(form)).to.eql(['Lab number', 'Material', 'Cap', 'Drawn', 'Volume', 'Patient']);
    expect([form.dirty, all(field(form, 'Specimen.subject'), 'input, button')]).to.eql([false, []]);
    expect(textOf(field(form, 'Specimen.subject'))).to.contain('Test patient');
    await fill(form, 'Specimen.accessionIdentifier', '007');
    await click(radio(form, 'Specimen.type', 'Serum'));
    await fill(form, AMOUNT, '5');
    await expectAccessible();
    await command('screenshot', 'configured');
    const { collection, ...rest } = await submitted(form);
    expect(rest).to.eql(
      specimen({
        accessionIdentifier: { value: '007', system: 'urn:lab' },
        status: 'available',
        type: { coding: [serum] },
        subject: patient,
      }),
    );
    expect(collection).to.have.keys('collectedDateTime', 'quantity');
    expect(collection.quantity).to.eql(millilitres(5));
  });

  it('shows a missing field and a broken rule once each, at their fields', async () => {
    const form = await mount({ config });
    await fill(form, AMOUNT, '11');
    await choose(field(form, AMOUNT).querySelector('select'), 'µL');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    expect(errorsIn(form)).to.eql(['Lab number is required.', 'At most 10.']);
    expect([errorsIn(field(form, AMOUNT)), form.value.collection.quantity.code]).to.eql([['At most 10.'], 'uL']);
  });

  it('leaves a typed value out while its field is hidden, and brings it back', async () => {
    const form = await mount({ config });
    await click(radio(form, 'Specimen.type', 'Tissue'));
    await fill(form, SITE, 'Left arm');
    await click(radio(form, 'Specimen.type', 'Serum'));
    expect([hasField(form, SITE), form.value.collection.bodySite]).to.eql([false, undefined]);
    await press('ArrowRight');
    expect([input(form, SITE).value, form.value.collection.bodySite]).to.eql(['Left arm', { text: 'Left arm' }]);
  });

  it('shows all that a stored record holds, and changes none of it', async () => {
    const value = specimen({
      id: '1',
      accessionIdentifier: { value: '1' },
      status: 'unavailable',
      type: { coding: [{ system: SCT, code: '122575003', display: 'Urine' }] },
      receivedTime: '2024-03',
      collection: { bodySite: { text: 'Arm' }, method: { text: 'Catheter' } },
      container: [{ description: 'Red' }, { description: 'Blue', capacity: millilitres(5) }],
    });
    const form = await mount({ config, value });
    await command('screenshot', 'configured-stored');
    expect(checked(form, 'Specimen.type')).to.eql(['Urine']);
    const texts = all(form, 'input[type=text]').map(({ value }) => value);
    expect(texts.filter(Boolean)).to.have.members(['1', 'Red', 'Blue', 'Arm', '2024-03', 'Catheter', '5', 'mL']);
    await expectAccessible();
    expect(await submitted(form)).to.eql(value);
  });

  it('adds and removes further rows in a section, also by scans', async () => {
    const form = await mount({
      config: {
        show: 'listed',
        sections: [{ title: 'Tubes', fields: ['container.identifier', 'container.description'] }],
        fields: { 'container.description': { default: 'Gold' } },
      },
    });
    await click(all(form, '[part~=scan] input')[0]);
    await type('T1\nT2\n');
    await settle(form);
    const tube = (value) => ({ identifier: [{ value }], description: 'Gold' });
    expect([content(form), headings(form)]).to.eql([{ container: [tube('T1'), tube('T2')] }, ['Tubes']]);
    await click(button(form, 'Remove Container 2'));
    await click(button(form, 'Add container'));
    expect(content(form)).to.eql({ container: [tube('T1'), { description: 'Gold' }] });
  });

  it('with show "required" has only what the profile asks for', async () => {
    const profile = specimenProfile([
      ['type', { min: 1 }],
      ['collection', { min: 1 }],
      ['collection.method', { min: 1 }],
      ['container.type', { min: 1 }],
    ]);
    const form = await mount({ profile, config: { show: 'required' } });
    expect(all(form, '[part=field]').map(({ dataset }) => dataset.path)).to.eql([
      'Specimen.type',
      'Specimen.collection.method',
    ]);
    expect(buttonNames(form)).not.to.include('More fields');
  });

  it('with show "all" has every field once', async () => {
    const paths = async (properties) => all(await mount(properties), '[part=field]').map(({ dataset }) => dataset.path);
    expect(
      await paths({ config: { sections: [{ title: 'First', fields: ['collection.method', 'type'] }] } }),
    ).to.have.members(await paths({}));
  });

  it("works in a host's layout, read-only, and in another language", async () => {
    const children = ['status', 'subject', 'type', 'collection.bodySite'].map(
      (path) => `<specimen-field path="${path}"></specimen-field>`,
    );
    const own = await mount({ config }, children.join(''));
    expect(labelsIn(own)).to.eql(['Patient', 'Material']);
    await click(radio(own, 'Specimen.type', 'Tissue'));
    expect(labelsIn(own)).to.eql(['Patient', 'Material', 'Site']);
    const read = await mount({ config, readonly: true, lang: 'de', value: own.value });
    expect([headings(read).slice(0, 2), all(read, 'dt').map(textOf)]).to.eql([
      ['Tube', 'Abnahme'],
      ['Material', 'Drawn', 'Patient'],
    ]);
  });
});

describe('options', () => {
  const many = Array.from({ length: 12 }, (_, index) => ({
    system: SCT,
    code: `10000${index}`,
    display: `Crème ${index}`,
  }));

  it('are a searchable list when there are many, which takes no other text', async () => {
    const form = await mount({ config: { fields: { type: { options: many } } } });
    await pick(form, 'Specimen.type', 'creme 11', /^Crème 11/);
    expect(form.value.type).to.eql({ coding: [many[11]] });
    await fill(form, 'Specimen.type', 'Butter');
    expect([form.valid, form.value.type, input(form, 'Specimen.type').value]).to.eql([false, undefined, 'Butter']);
  });

  it("fill an extension's value, and are cleared with Delete", async () => {
    const url = `${OWN}StructureDefinition/shelf`;
    const form = await mount({
      profile: specimenProfile([['extension:shelf', extensionSlice(url, { max: '1' })]]),
      definitions: [extensionOf('4.0.1', url, { type: [{ code: 'string' }] })],
      config: { fields: { 'extension:shelf': { options: ['Top', 'Bottom'] } } },
    });
    await click(radio(form, 'Specimen.extension[0]', 'Bottom'));
    expect(content(form)).to.eql({ extension: [{ url, valueString: 'Bottom' }] });
    await press('Delete');
    expect([content(form), checked(form, 'Specimen.extension[0]')]).to.eql([{}, []]);
  });

  it("come from the host's latest search, which does not reload the form, and whose failure is shown", async () => {
    const withSearch = (search) => ({ fields: { 'collection.collector': { search } } });
    const form = await mount({ config: withSearch(() => Promise.reject(new Error('Directory down'))) });
    await retype(input(form, 'Specimen.collection.collector'), 'x');
    await until(() => textOf(field(form, 'Specimen.collection.collector')).includes('Directory down'));
    form.config = withSearch(async (text, { signal }) => [
      { reference: 'Practitioner/2', display: `Nurse ${text} ${signal.aborted}` },
    ]);
    await pick(form, 'Specimen.collection.collector', 'on duty', /^Nurse on duty/);
    expect(form.value.collection.collector).to.eql({ reference: 'Practitioner/2', display: 'Nurse on duty false' });
    expect(fired(form, 'specimen-ready')).to.have.length(1);
  });
});

describe('the config itself', () => {
  it('may be JSON text or an address, and may change while the user types', async () => {
    const named = (label) => ({ show: 'listed', fields: { accessionIdentifier: { label } } });
    const form = await mount({
      config: JSON.stringify(named('First')),
      fetch: async () => Response.json(named('Second')),
    });
    await fill(form, 'Specimen.accessionIdentifier', '7');
    form.config = new URL('./config.json', location.href);
    await settle(form);
    expect([labelsIn(form), content(form), form.dirty]).to.eql([
      ['Second'],
      { accessionIdentifier: { value: '7' } },
      true,
    ]);
  });

  it('names its mistake in the form', async () => {
    const form = place({ config: { fields: { tpye: {} } } });
    expect((await form.ready.catch((error) => error)).name).to.equal('InputError');
    expect(textOf(await until(() => all(form, '[part=load-error]')[0]))).to.contain('Did you mean "type"?');
  });

  it('has text that stays text', async () => {
    const markup = '<img src="x">';
    const form = await mount({
      config: {
        sections: [{ title: markup, fields: ['type'] }],
        fields: { type: { label: markup, options: [{ ...serum, display: markup }] } },
        rules: [{ key: 'a', expression: 'false', message: markup }],
      },
    });
    await submit(form);
    expect([all(form, 'img'), headings(form)[0], errorsIn(form)]).to.eql([[], markup, [markup]]);
  });
});
