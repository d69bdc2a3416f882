import { expect } from 'chai';
import { registerMessages } from 'fhir-specimen-form';
import { biobank, content, filled, OWN, specimen, specimenProfile } from './fixtures.js';
import {
  all,
  button,
  command,
  errorsIn,
  expectAccessible,
  field,
  fill,
  input,
  labelsIn,
  mount,
  pick,
  place,
  settle,
  stage,
  textOf,
  until,
} from './support.js';

const bank = { profile: biobank.profile, definitions: biobank.definitions };
const buffyCoat = { coding: [{ system: `${OWN}CodeSystem/biobank`, code: 'buffy', display: 'Buffy coat' }] };
const loadedLanguages = () =>
  performance.getEntriesByType('resource').flatMap(({ name }) => /\/(german|french|spanish)-/.exec(name)?.[1] ?? []);

describe('languages', () => {
  // This comes first, as a page keeps what it has loaded.
  it('loads a language once, and only when it is asked for', async () => {
    await mount();
    await mount({ lang: 'fi' });
    expect(loadedLanguages()).to.eql([]);
    await Promise.all([mount({ lang: 'de' }), mount({ lang: 'de-CH' })]);
    expect(loadedLanguages()).to.eql(['german']);
  });

  for (const [lang, label, submit, status, letters] of [
    ['de', 'Probenart', 'Absenden', 'Verfügbar', 'TT.MM.JJJJ hh:mm'],
    ['fr', 'Nature de l’échantillon', 'Envoyer', 'Disponible', 'jj/mm/aaaa hh:mm'],
    ['es', 'Tipo de muestra', 'Enviar', 'Disponible', 'dd/mm/aaaa hh:mm'],
  ]) {
    it(`speaks ${lang}, and fits a narrow page`, async () => {
      await command('viewport', { width: 360, height: 900 });
      const form = await mount({ lang, value: filled });
      expect(labelsIn(form)).to.include(label);
      expect(textOf(button(form, submit))).to.equal(submit);
      await until(() => input(form, 'Specimen.status').value === status);
      expect(input(form, 'Specimen.receivedTime').placeholder).to.equal(letters);
      expect(document.documentElement.scrollWidth).to.be.at.most(360);
      await expectAccessible();
    });
  }

  it('names and finds HL7’s specimen types in the language, in STU3 too, and stores their own name', async () => {
    for (const fhirVersion of ['R4', 'STU3']) {
      const form = await mount({ lang: 'de', fhirVersion });
      await pick(form, 'Specimen.type', 'Mittelstrahl');
      expect(form.value.type.coding[0]).to.include({ code: 'URINM', display: 'Urine, Midstream' });
      expect(input(form, 'Specimen.type').value).to.equal('Mittelstrahlurin');
    }
  });

  it('says in the language why a profile cannot be loaded', async () => {
    const form = place({ lang: 'fr', profile: './missing.json' });
    const error = await form.ready.catch((cause) => cause);
    const shown = textOf(await until(() => all(form, '[part=load-error]')[0]));
    expect([shown, error.message]).to.satisfy(
      ([own, english]) => /a répondu avec le statut 404\./.test(own) && /status 404/.test(english),
    );
  });

  it('takes the language of the page around it', async () => {
    const parent = stage.appendChild(Object.assign(document.createElement('div'), { lang: 'es' }));
    expect(labelsIn(await mount({}, '', parent))).to.include('Tipo de muestra');
  });

  it('rewords labels and issues when lang changes, and keeps all input', async () => {
    const form = await mount(bank);
    await fill(form, 'Specimen.identifier[0]', 'B-1');
    await fill(form, 'Specimen.receivedTime', '2024-13');
    await form.requestSubmit();
    await settle(form);
    const { json } = form;
    expect(errorsIn(form)).to.include('Status is required.');

    form.lang = 'de';
    await settle(form);
    expect(labelsIn(form)).to.include('Entnahmezeit').and.not.to.include('Collected');
    expect(errorsIn(form)).to.include('„Status“ ist ein Pflichtfeld.');
    expect(errorsIn(field(form, 'Specimen.receivedTime')).join()).to.match(/^Geben Sie ein gültiges Datum ein/);
    expect(form.issues.map(({ message }) => message)).to.include('„Status“ ist ein Pflichtfeld.');
    expect(input(form, 'Specimen.identifier[0]').value).to.equal('B-1');
    expect(input(form, 'Specimen.receivedTime').value).to.equal('2024-13');
    expect(form.json).to.equal(json);
  });

  it('reads dates and numbers as the language writes them', async () => {
    const form = await mount({ lang: 'de' });
    await fill(form, 'Specimen.receivedTime', '4.3.2024');
    await fill(form, 'Specimen.collection.quantity', '2,5');
    expect(form.value.receivedTime).to.equal('2024-03-04');
    expect(form.value.collection.quantity.value).to.equal(2.5);
  });

  it('lets a host add a language, with English for what it leaves out', async () => {
    registerMessages('nl', { 'label.status': 'Toestand', 'validation.required': '{field} is verplicht.' });
    const form = await mount({ ...bank, lang: 'nl-BE' });
    expect(labelsIn(form)).to.include.members(['Toestand', 'Collected']);
    expect(form.issues.map(({ message }) => message)).to.include('Toestand is verplicht.');
  });

  it('lets a host reword a form that is on screen', async () => {
    const [swiss, french] = [await mount({ lang: 'fr-CH' }), await mount({ lang: 'fr' })];
    registerMessages('fr-CH', { 'label.Specimen.type': 'Matériel' });
    await Promise.all([settle(swiss), settle(french)]);
    expect(labelsIn(swiss)).to.include.members(['Matériel', 'Statut']);
    expect(labelsIn(french)).to.include('Nature de l’échantillon');
  });

  it('uses a profile’s translations', async () => {
    const extension = [
      { url: 'lang', valueCode: 'es' },
      { url: 'content', valueString: 'Llegada' },
    ];
    const _short = { extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/translation', extension }] };
    const profile = specimenProfile([['receivedTime', { min: 1, short: 'Arrival', _short }]]);
    const form = await mount({ profile, lang: 'es-MX' });
    expect(form.issues.map(({ message }) => message)).to.include('El campo «Llegada» es obligatorio.');
    form.lang = 'en';
    await settle(form);
    expect(labelsIn(form)).to.include('Arrival');
  });

  it('finds and shows a code by its designation', async () => {
    const form = await mount({ ...bank, lang: 'de' });
    await pick(form, 'Specimen.type', 'leuko');
    expect(input(form, 'Specimen.type').value).to.equal('Leukozytenfilm');
    expect(content(form).type.coding[0].code).to.equal('buffy');
  });

  it('names codes in the language when read-only', async () => {
    const value = specimen({ status: 'available', type: buffyCoat });
    const form = await mount({ ...bank, value, lang: 'de', readonly: true });
    expect(textOf(field(form, 'Specimen.status'))).to.contain('Verfügbar');
    expect(textOf(field(form, 'Specimen.type'))).to.contain('Leukozytenfilm');
  });

  it('is the mirror image of itself from right to left', async () => {
    const form = await mount({ lang: 'ar', value: filled });
    const shown = all(form, 'input, textarea, button, label').filter((element) =>
      element.checkVisibility({ visibilityProperty: true }),
    );
    const inset = (element, side) =>
      Math.abs(element.getBoundingClientRect()[side] - form.getBoundingClientRect()[side]);
    const fromLeft = shown.map((element) => inset(element, 'left'));
    form.dir = 'rtl';
    await settle(form);
    const misplaced = shown.filter((element, index) => Math.abs(inset(element, 'right') - fromLeft[index]) > 1);
    expect(shown).to.have.length.above(30);
    expect(misplaced.map((element) => element.cloneNode().outerHTML)).to.eql([]);
    await expectAccessible();
  });
});
