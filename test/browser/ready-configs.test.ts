import { expect } from 'chai';
import { specimen } from './fixtures.js';
import {
  all,
  click,
  errorsIn,
  expectAccessible,
  field,
  fill,
  fired,
  focused,
  hasField,
  mount,
  pick,
  press,
  settle,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

const subject = { reference: 'Patient/1', display: 'Test patient' };
const SCREEN = { width: 1280, height: 720 };

const open = (name, lang = 'en') => mount({ config: `/demo/configs/${name}.json`, value: specimen({ subject }), lang });
const radio = (form, name) => all(form, '.radio').find((label) => textOf(label) === name);

describe('a ready config', () => {
  for (const name of ['blood-draw', 'surgical-pathology', 'biobank-intake']) {
    it(`${name} opens with no error, and fits a screen of 1280 × 720 in each language`, async () => {
      expect(innerWidth).to.equal(SCREEN.width);
      for (const lang of ['en', 'de', 'fr', 'es']) {
        const form = await open(name, lang);
        expect(errorsIn(form)).to.eql([]);
        const { right, bottom } = form.getBoundingClientRect();
        expect(right, lang).to.be.at.most(SCREEN.width);
        expect(bottom + scrollY, lang).to.be.within(300, SCREEN.height);
        if (lang === 'en') await expectAccessible();
        form.remove();
      }
    });
  }

  // The first tube of the list takes Space, and each further one an arrow: Fluoride is the last.
  it('submits a blood draw within 10 keys of the scan, whichever the tube', async () => {
    const form = await open('blood-draw');
    all(form, 'specimen-scan')[0].focus();
    await type('T-1001');
    await press('Enter');
    await until(() => form.value.container);
    await settle(form);

    let keys = 0;
    const pressUntil = async (key, isThere) => {
      for (; !isThere() && keys <= 10; keys++) await press(key);
    };
    await pressUntil('Tab', () => focused().type === 'radio');
    await pressUntil('ArrowDown', () => form.value.container[0].type?.coding[0].code === 'fluoride');
    await pressUntil('Tab', () => focused().part.contains('submit'));
    await press('Enter');
    expect(keys + 1).to.be.at.most(10);

    await until(() => fired(form, 'specimen-submit').length);
    const { resource, issues } = fired(form, 'specimen-submit')[0].detail;
    expect(issues).to.eql([]);
    expect(resource).to.deep.include({ subject, status: 'available' });
    expect(resource.container[0].identifier).to.eql([
      { system: 'https://lab.example.org/fhir/sid/tubes', value: 'T-1001' },
    ]);
  });

  it('asks for the time of fixation only for fixed tissue, and warns of a late one', async () => {
    const form = await open('surgical-pathology');
    await fill(form, 'Specimen.accessionIdentifier', 'S-1');
    await pick(form, 'Specimen.collection.bodySite', 'colon');
    await click(radio(form, 'Excision'));
    await fill(form, 'Specimen.collection.collectedDateTime', '2024-03-04T08:00');
    await fill(form, 'Specimen.processing[0].timeDateTime', '2024-03-04T09:30');
    expect(form.issues.map(({ key, severity }) => [key, severity])).to.eql([['pathology-1', 'warning']]);
    await fill(form, 'Specimen.processing[0].timeDateTime', '2024-03-04T08:30');
    expect(form.issues).to.eql([]);

    await click(radio(form, 'None'));
    await settle(form);
    expect(hasField(form, 'Specimen.processing[0].timeDateTime')).to.equal(false);
    expect(await submitted(form)).to.not.have.property('processing');
  });

  it('asks a biobank why it rejects a sample', async () => {
    const form = await open('biobank-intake');
    await fill(form, 'Specimen.identifier[0]', 'B-1');
    await pick(form, 'Specimen.type', 'buffy');
    await click(radio(form, 'Rejected'));
    await submit(form);
    expect(errorsIn(form)).to.eql(['Reason for rejection is required.']);
    expect(textOf(field(form, 'Specimen.note[0]'))).to.match(/^Reason for rejection/);
    await fill(form, 'Specimen.note[0]', 'Thawed');
    expect((await submitted(form)).note).to.eql([{ text: 'Thawed' }]);
  });
});
