import { expect } from 'chai';
import { BLOOD, specimen, ucum } from '../specimen/fixtures.js';
import {
  all,
  button,
  click,
  command,
  expectAccessible,
  frame,
  mount,
  settle,
  stage,
  textOf,
  until,
} from './support.js';

const MRN = 'urn:example:records';
const SERVER = 'https://fhir.example.org/r4';
const patient = (id, content = {}) => ({
  resourceType: 'Patient',
  id,
  identifier: [{ system: MRN, value: `M-${id}` }],
  name: [{ family: `Family${id}`, given: ['Given'] }],
  birthDate: '1980-03-04',
  ...content,
});
const rowsFor = (id, code = 'S') => [`Family${id}, Given`, `DOB Mar 4, 1980 · ID M-${id}`, code];
const of = (subject, content = {}) =>
  specimen({
    identifier: [{ value: 'S' }],
    subject: typeof subject === 'string' ? { reference: subject } : subject,
    ...content,
  });
const bundle = (...entries) => ({
  resourceType: 'Bundle',
  entry: entries.map(([fullUrl, resource]) => ({ fullUrl, resource })),
});
const stickers = (root) => all(root, '[part=sticker]');
const printed = (root) => stickers(root).map((sticker) => [...sticker.querySelectorAll('text')].map(textOf));
const messages = (root) => all(root, '.message').map(textOf).join(' ');

async function label(properties) {
  const element = stage.appendChild(Object.assign(document.createElement('specimen-label'), properties));
  await until(() => all(element, '[part=sticker], .message').length);
  return element;
}

describe('the patient on a label', () => {
  const byNumber = { identifier: { system: MRN, value: 'M-1' } };

  for (const [source, properties] of Object.entries({
    'the property': { resource: of('Patient/1/_history/2'), patient: patient('1') },
    'the property, by identifier': { resource: of(byNumber), patient: [patient('2'), patient('1')] },
    'a contained Patient': { resource: of('#1', { contained: [patient('2'), patient('1')] }), patient: patient('3') },
    'the Bundle': { resource: bundle(['urn:uuid:a', of('urn:uuid:b')], ['urn:uuid:b', patient('1')]) },
  })) {
    it(`comes from ${source}`, async () => {
      const element = await label(properties);
      expect([printed(element), messages(element)]).to.eql([[rowsFor('1')], '']);
    });
  }

  it('comes from the reference', async () => {
    const element = await label({ resource: of({ ...byNumber, display: 'Given Family' }) });
    expect([printed(element), messages(element)]).to.eql([[['Given Family', 'ID M-1', 'S']], '']);
  });

  it('has the current name and the record number, and never a social security number', async () => {
    const secret = { system: 'http://hl7.org/fhir/sid/us-ssn', value: '000-00-0000' };
    const name = [{ use: 'maiden', family: 'Earlier' }, ...patient('1').name];
    const identifier = [secret, { value: 'other' }, { type: { coding: [{ code: 'MR' }] }, value: 'M-1' }];
    const element = await label({
      resource: [of('Patient/1'), of('Patient/2')],
      patient: [patient('1', { name, identifier }), patient('2', { identifier: [secret] })],
    });
    expect(printed(element)).to.eql([rowsFor('1'), ['Family2, Given', 'DOB Mar 4, 1980', 'S']]);
  });

  for (const [subject, rows] of [
    ['Patient/1', []],
    [{ reference: 'Patient/1', display: 'Patient/1' }, []],
    [{ display: 'Given Family' }, ['Given Family']],
    [{ ...byNumber, display: 'M-1' }, ['ID M-1']],
    [undefined, []],
  ]) {
    it(`is too little with the subject ${JSON.stringify(subject)}`, async () => {
      const element = await label({ resource: of(subject) });
      expect(printed(element)).to.eql([[...rows, 'S']]);
      expect(messages(element)).to.include('Fewer than two patient identifiers on S');
    });
  }

  for (const subject of [
    'Patient/2',
    'https://elsewhere.example.org/Patient/1',
    { reference: 'Patient/1', identifier: { system: MRN, value: 'M-2' } },
    { reference: 'Patient/2', ...byNumber },
    { identifier: { system: 'urn:example:other', value: 'M-1' } },
    { display: 'Someone' },
    undefined,
  ]) {
    it(`is not Patient/1 when the subject is ${JSON.stringify(subject)}`, async () => {
      const element = await label({ resource: of(subject), patient: patient('1') });
      expect(printed(element).join()).not.to.match(/Family1|1980/);
      expect(messages(element)).to.include('is not recorded as the subject of S');
    });
  }

  it('is not a patient with the same id on another server', async () => {
    const resource = bundle(
      [`${SERVER}/Specimen/s`, of('Patient/1')],
      ['https://elsewhere.example.org/Patient/1', patient('1')],
    );
    expect(printed(await label({ resource }))).to.eql([['S']]);
  });

  it('is each specimen’s own, as are the host’s lines', async () => {
    const element = await label({
      resource: ['1', '2', '3'].map((id) => of(`Patient/${id}`, { identifier: [{ value: `S${id}` }] })),
      patient: [patient('2'), patient('1')],
      lines: (_specimen, { code, patient }) => [`${code} for ${patient?.id ?? 'nobody'}`],
    });
    expect(printed(element)).to.eql([
      rowsFor('1', 'S1').toSpliced(2, 0, 'S1 for 1'),
      rowsFor('2', 'S2').toSpliced(2, 0, 'S2 for 2'),
      ['S3 for nobody', 'S3'],
    ]);
    expect(messages(element)).to.include('identifiers on S3.');
    await expectAccessible();
    element.lines = () => JSON.parse('');
    await frame();
    expect([stickers(element), messages(element).startsWith('The labels could not be made.')]).to.eql([[], true]);
  });

  it('follows the form’s `patient`, and stays behind with its record', async () => {
    const form = await mount({ value: of('Patient/1') }, '<specimen-label></specimen-label>');
    form.patient = patient('1');
    await frame();
    expect(printed(form)).to.eql([rowsFor('1')]);
    form.value = of('Patient/2');
    await settle(form);
    expect(printed(form)).to.eql([['S']]);
  });
});

describe('a patient from the server', () => {
  const { print } = window;
  let pages;
  beforeEach(() => {
    pages = [];
    window.print = () => {
      pages.push(...printed(document.querySelector('specimen-print')));
      dispatchEvent(new Event('afterprint'));
    };
  });
  afterEach(() => (window.print = print));

  async function open(value) {
    const asked = [];
    const fetch = (url) => new Promise((resolve) => asked.push({ url: String(url), resolve }));
    const form = await mount({ value, fhirServer: SERVER, fetch }, '<specimen-label></specimen-label>');
    const answer = async (index, body, status = 200) =>
      (await until(() => asked[index])).resolve(Response.json(body, { status }));
    return { form, element: form.firstElementChild, asked, answer };
  }

  it('is waited for by a print', async () => {
    const { element, asked, answer } = await open(of('Patient/1'));
    const printing = element.print();
    await answer(0, patient('1'));
    await printing;
    expect([pages, asked.map(({ url }) => url)]).to.eql([[rowsFor('1')], [`${SERVER}/Patient/1`]]);
  });

  it('does not reach the next record by coming late', async () => {
    const { form, element, answer } = await open(of('Patient/1'));
    const printing = element.print().catch(({ message }) => message);
    form.value = of('Patient/2');
    await answer(1, patient('2'));
    await answer(0, patient('1'));
    expect(await printing).to.include('Nothing was printed');
    await until(() => !messages(form));
    expect([printed(form), pages]).to.eql([[rowsFor('2')], []]);
  });

  it('is not printed from the last record while the next one loads', async () => {
    const { form, element } = await open(of('#1', { contained: [patient('1')] }));
    form.value = JSON.stringify(of('#2', { contained: [patient('2')] }));
    await element.print().catch(() => undefined);
    expect(pages).to.eql([]);
  });

  it('is not taken if it is someone else', async () => {
    const { form, answer } = await open(of('Patient/1'));
    await answer(0, patient('2'));
    await until(() => messages(form).includes('The server did not give the patient of S'));
    expect(printed(form)).to.eql([['S']]);
  });

  it('can be asked for again', async () => {
    const { form, answer } = await open(of('Patient/1'));
    await answer(0, {}, 403);
    await until(() => messages(form).includes('Fewer than two'));
    await click(button(form, 'Try again'));
    await answer(1, patient('1'));
    await until(() => !messages(form));
    expect(printed(form)).to.eql([rowsFor('1')]);
  });

  it('is not asked for when the subject is on another server', async () => {
    const { form, asked } = await open(of('https://elsewhere.example.org/Patient/1'));
    expect([asked, printed(form)]).to.eql([[], [['S']]]);
  });
});

describe('a long name', () => {
  const family = 'Examplesdottir-Sampleton de la Demonstración';
  const long = patient('1', { name: [{ family, given: ['Firstname', 'Middlename'] }] });
  const collection = { collectedDateTime: '2025-06-01T08:30:00+02:00', quantity: ucum(2) };
  const resource = of('Patient/1', { identifier: [{ value: 'A1001-2' }], type: BLOOD, collection });

  it('is whole, inside the label and clear of the barcode, at any size', async () => {
    for (const given of [long, patient('1')]) {
      for (const format of [
        {},
        { symbology: 'datamatrix' },
        { lines: ['Ward 4', 'Fasting'] },
        { width: 38, height: 19 },
        { width: 25, height: 13 },
      ])
        await label({ resource, patient: given, ...format });
    }
    await command('screenshot', 'labels');
    expect(stickers(stage)).to.have.length(10);
    for (const [index, sticker] of stickers(stage).entries()) {
      expect(textOf(sticker))
        .to.include(index < 5 ? `${family}, Firstname Middlename` : 'Family1, Given')
        .and.include('M-1');
      const [edge, bars] = [sticker, sticker.querySelector('path')].map((item) => item.getBoundingClientRect());
      for (const row of sticker.querySelectorAll('text')) {
        const { left, right, bottom } = row.getBoundingClientRect();
        expect(right < edge.right && bottom <= edge.bottom, textOf(row)).to.equal(true);
        // Each browser pads a row's box in its own way, so the letters' height is taken from the baseline.
        const [baseline, size] = ['y', 'font-size'].map((name) => Number(row.getAttribute(name)));
        const [above, below] = [-0.8, 0.25].map(
          (share) => new DOMPoint(0, baseline + share * size).matrixTransform(row.getScreenCTM()).y,
        );
        expect(left >= bars.right || below <= bars.top || above >= bars.bottom, textOf(row)).to.equal(true);
      }
    }
  });

  it('is refused where it cannot be whole', async () => {
    const element = await label({ resource, patient: long, width: 25, height: 13, lines: ['Ward 4', 'Fasting'] });
    expect([stickers(element), messages(element).includes('Use a larger label')]).to.eql([[], true]);
    expect(await element.print().catch(({ message }) => message)).to.include('does not fit whole');
  });
});
