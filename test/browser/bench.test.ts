import { expect } from 'chai';
import {
  BLOOD,
  CLOTTED,
  coded,
  definition,
  GEL,
  gelTube,
  HEPARIN,
  RELEASES,
  specimen,
  ucum,
} from '../specimen/fixtures.js';
import {
  all,
  button,
  buttonNames,
  click,
  command,
  expectAccessible,
  field,
  fill,
  fired,
  focused,
  mount,
  press,
  retype,
  settle,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

const panelOf = (form) => all(form, '[part~=requirements]')[0];
const benchKeys = (form) => form.issues.filter(({ source }) => source === 'bench').map(({ key }) => key);
const choice = (form, text) => all(form, 'label:has([type=radio])').find((label) => textOf(label).includes(text));
const factsOf = (form) => Object.fromEntries(all(form, '[part=fact]').map(({ children }) => [...children].map(textOf)));
const open = (properties = {}, children = '') =>
  mount({ specimenDefinition: definition(), value: specimen(), ...properties }, children);

describe('a form with a SpecimenDefinition', () => {
  it('is prefilled without overwriting, and without a user’s edit', async () => {
    const form = await open({ value: specimen({ collection: { method: { text: 'Heel prick' } } }) });
    expect(form.value.type).to.eql(BLOOD);
    expect(form.value.collection).to.eql({ method: { text: 'Heel prick' } });
    expect(form.value.container.map(({ type }) => type)).to.eql([GEL]);
    expect([form.dirty, fired(form, 'input').length]).to.eql([false, 0]);
  });

  it('takes the definition as XML', async () => {
    const form = await open({
      specimenDefinition: `<SpecimenDefinition xmlns="http://hl7.org/fhir"><typeCollected><text value="Saliva"/></typeCollected></SpecimenDefinition>`,
    });
    expect(form.value.type).to.eql({ text: 'Saliva' });
    expect(textOf(panelOf(form))).to.include('No container is specified');
  });

  it('takes another definition’s values while nobody has edited it', async () => {
    const form = await open();
    form.specimenDefinition = definition({ typeCollected: { text: 'Saliva' }, typeTested: undefined });
    await settle(form);
    expect([form.value.type, form.value.container]).to.eql([{ text: 'Saliva' }, undefined]);
  });

  it('leaves a read-only record as it is', async () => {
    const form = await open({ readonly: true });
    expect(form.value).to.eql(specimen());
    expect(buttonNames(form)).not.to.include('Reject specimen');
  });

  it('shows the requirements, accessibly at any width', async () => {
    const form = await open();
    expect(factsOf(form)).to.include({
      'Patient preparation': 'Seated for ten minutes',
      Timing: 'Before noon',
      'Minimum volume': '2 mL',
      Delivery: 'Keep upright.',
      'Kept after testing for': '3 d',
      'Send to': 'Chemistry',
    });
    expect(factsOf(form).Handling).to.match(/18 °C to 25 °C, for up to 90 min.*Chilled, for up to 8 h/);
    expect(factsOf(form)['Rejected if']).to.match(/Lysed.*Clotted/);
    expect(textOf(choice(form, 'Gel tube'))).to.include('Preferred · Cap: red');
    expect(choice(form, 'Gel tube').querySelector('rect').getAttribute('fill')).to.equal('#d22b2b');
    await click(button(form, 'Reject specimen'));
    await expectAccessible();
    await command('viewport', { width: 320, height: 700 });
    expect(document.documentElement.scrollWidth).to.be.at.most(320);
  });

  it('renders Markdown, and keeps HTML, images and unsafe links as text', async () => {
    const requirement =
      '1. **Mix** at 4 &deg;C, ~5 or ~6 times\n2. [Guide](https://lab.example.org/g) [Run](javascript:void(0)) ![Chart](/chart.png) <b id="raw">x</b>';
    const form = await open({ specimenDefinition: definition({ typeTested: [{ ...gelTube, requirement }] }) });
    const [text] = all(form, '.markdown');
    expect([...text.querySelectorAll('li')].map(textOf)).to.eql([
      'Mix at 4 °C, ~5 or ~6 times',
      'Guide Run Chart <b id="raw">x</b>',
    ]);
    expect([...text.querySelectorAll('*')].map(({ localName }) => localName)).to.eql(['ol', 'li', 'strong', 'li', 'a']);
    expect(text.querySelector('a').href).to.equal('https://lab.example.org/g');
  });

  for (const fhirVersion of RELEASES) {
    it(`flags a short draw in ${fhirVersion}, until a tube that needs less is chosen`, async () => {
      const form = await open({ fhirVersion });
      await fill(form, 'Specimen.collection.quantity', '1.5');
      await type('mL');
      await press('Tab');
      await settle(form);
      expect(textOf(field(form, 'Specimen.collection.quantity'))).to.include('This test needs at least 2 mL');
      expect(form.valid).to.equal(true);

      await click(choice(form, 'Heparin tube'));
      await settle(form);
      expect([benchKeys(form), factsOf(form)['Minimum volume']]).to.eql([[], '500 uL']);
      const { contained, container } = await submitted(form);
      expect([(contained ?? container)[0].type].flat()).to.eql([HEPARIN]);
    });
  }

  it('lets the host make a check an error, or turn it off', async () => {
    const value = specimen({ collection: { collectedDateTime: '2999', quantity: ucum(1) } });
    const form = await open({ value, checks: { 'minimum-volume': 'error', 'collected-in-future': 'off' } });
    expect(benchKeys(form)).to.eql(['minimum-volume']);
    expect((await submit(form)).type).to.equal('specimen-invalid');
    form.checks = {};
    await settle(form);
    expect(benchKeys(form)).to.have.members(['minimum-volume', 'collected-in-future']);
    expect(form.valid).to.equal(true);
  });

  for (const [specimenDefinition, message] of [
    ['{ not JSON', 'could not be read'],
    [{ resourceType: 'Patient' }, 'One SpecimenDefinition is needed'],
    [definition({ status: 'retired' }), 'withdrawn'],
    [definition({ typeTested: ['tube'] }), 'left out: typeTested[0]'],
  ]) {
    it(`still works, and says "${message}"`, async () => {
      const form = await open({ specimenDefinition });
      expect(textOf(panelOf(form))).to.include(message);
      expect((await submitted(form)).subject).to.eql(specimen().subject);
    });
  }
});

describe('rejecting', () => {
  it('records a criterion, and can be undone', async () => {
    const form = await open();
    const before = form.value;
    await click(button(form, 'Reject specimen'));
    await click(choice(form, 'Clotted'));
    await click(button(form, 'Reject'));
    await settle(form);
    expect(form.value).to.eql({ ...before, status: 'unsatisfactory', condition: [CLOTTED] });
    expect(textOf(focused())).to.equal('Undo');
    await press('Enter');
    expect(form.value).to.eql(before);
  });

  it('asks for a reason, and needs no definition', async () => {
    const form = await mount({ fhirVersion: 'STU3', value: specimen() }, '<specimen-reject></specimen-reject>');
    await click(button(form, 'Reject specimen'));
    await click(button(form, 'Reject'));
    expect([form.value.status, all(form, '.message.error').map(textOf)]).to.eql([
      undefined,
      ['Give a reason for the rejection.'],
    ]);
    await type('Leaked');
    await click(button(form, 'Reject'));
    await settle(form);
    expect(form.value).to.eql(specimen({ status: 'unsatisfactory', note: [{ text: 'Rejected: Leaked' }] }));
  });
});

describe('scanning', () => {
  const scanner = (form) => all(form, '[part~=scan] input')[0];
  const codesOf = ({ contained, container }) => (contained ?? container).map(({ identifier }) => identifier[0].value);

  for (const fhirVersion of ['R5', 'R4']) {
    it(`adds a tube for each scan in ${fhirVersion}, points out a repeat, and never submits`, async () => {
      const form = await open({ fhirVersion });
      await click(scanner(form));
      await type('T1\nT2\n\nT1\nT3\n');
      await settle(form);
      expect(codesOf(form.value)).to.eql(['T1', 'T2', 'T3']);
      expect([(form.value.contained ?? form.value.container)[2].type].flat()).to.eql([GEL]);
      expect(textOf(scanner(form).parentElement)).to.include('T1 is already container 1');
      expect([focused() === scanner(form), fired(form, 'specimen-submit').length, form.valid]).to.eql([true, 0, true]);
    });
  }

  it('goes on from a container’s identifier field', async () => {
    const form = await mount({ value: specimen({ container: [{ identifier: [{ value: 'old' }] }] }) });
    const toggle = all(field(form, 'Specimen.container[0]'), '[part~=row-toggle][aria-expanded=false]')[0];
    if (toggle) await click(toggle);
    await retype(field(form, 'Specimen.container[0].identifier[0]').querySelector('input'), 'T1\nT2\nT3\n');
    await settle(form);
    expect(codesOf(form.value)).to.eql(['T1', 'T2', 'T3']);
  });
});

describe('<specimen-aliquots>', () => {
  async function make(form, count, volume) {
    await retype(all(form, '#count')[0], count);
    await retype(all(form, '#volume')[0], volume);
    await click(button(form, 'Make aliquots'), { count: 2 });
  }

  it('hands over each batch once, numbers on, and refuses more than is left', async () => {
    const value = specimen({ identifier: [{ value: 'S' }], collection: { quantity: ucum(5) } });
    const form = await mount({ value }, '<specimen-aliquots></specimen-aliquots>');
    const batches = [];
    form.addEventListener('specimen-aliquots', ({ detail }) => batches.push(detail));
    const says = (text) => until(() => all(form, '.message').some((message) => textOf(message).includes(text)), text);
    await make(form, '2', '1,5');
    await says('Left over: 2 mL');
    await make(form, '3', '1');
    await says('That takes 3 mL, but there is only 2 mL.');
    await expectAccessible();
    await make(form, '1', '2');
    await says('Left over: 0 mL');
    expect(batches.map(({ aliquots }) => aliquots.map(({ identifier }) => identifier[0].value))).to.eql([
      ['S-1', 'S-2'],
      ['S-3'],
    ]);
    expect(batches[0].bundle.entry).to.have.length(3);
    expect(form.value).to.eql(value);
  });
});

describe('a SpecimenDefinition as the value', () => {
  it('is edited like any resource, and then drives another form', async () => {
    const value = definition({ typeTested: [gelTube], typeCollected: coded('saliva', 'Saliva') });
    const editor = await mount({ profile: 'SpecimenDefinition', fhirVersion: 'R5', value });
    for (let toggle; (toggle = all(editor, '[part~=row-toggle][aria-expanded=false]')[0]);) await click(toggle);
    await fill(editor, 'SpecimenDefinition.typeTested[0].container.minimumVolumeQuantity', '4');
    const edited = await submitted(editor);
    const container = { ...gelTube.container, minimumVolumeQuantity: ucum(4) };
    expect(edited).to.eql({ ...value, typeTested: [{ ...gelTube, container }] });
    const form = await open({ specimenDefinition: edited, value: specimen({ collection: { quantity: ucum(3) } }) });
    expect(benchKeys(form)).to.eql(['minimum-volume']);
  });
});
