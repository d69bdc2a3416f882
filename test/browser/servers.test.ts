import { expect } from 'chai';
import { bound, OWN, PROFILE_URL, specimen, specimenProfile, tubes, valueSet } from './fixtures.js';
import {
  button,
  click,
  errorsIn,
  field,
  fill,
  fired,
  focused,
  input,
  mount,
  optionsOf,
  pick,
  press,
  retype,
  settle,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

// The calls themselves are tested against a real server in test/reference. Here a stub causes delays and faults.

const BASE = `${location.origin}/fhir`;
const REMOTE = `${OWN}ValueSet/remote`;
const SITE = 'Specimen.collection.bodySite';
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const bundle = (...resources) =>
  Response.json({ resourceType: 'Bundle', type: 'searchset', entry: resources.map((resource) => ({ resource })) });
const result = (valueBoolean) =>
  Response.json({ resourceType: 'Parameters', parameter: [{ name: 'result', valueBoolean }] });
const expansion = (names, total = names.length) =>
  Response.json({
    resourceType: 'ValueSet',
    expansion: {
      total,
      contains: names.map((name) => ({
        system: 'urn:sites',
        code: name.toLowerCase().replace(' ', '-'),
        display: name,
      })),
    },
  });
const site = (code) => specimen({ collection: { bodySite: { coding: [{ system: 'urn:sites', code }] } } });

async function mountWith(answer, properties) {
  const requests = [];
  const form = await mount({
    profile: specimenProfile([['collection.bodySite', bound(REMOTE)]]),
    terminologyServer: BASE,
    fetch: async (address, init) => {
      const url = new URL(address);
      requests.push({ url, signal: init.signal });
      return answer(url, requests.length);
    },
    ...properties,
  });
  return Object.assign(form, { requests });
}

describe('a terminology server', () => {
  it('is asked once the user pauses, and a pick from it needs no second check', async () => {
    const form = await mountWith(({ searchParams }) =>
      expansion(searchParams.get('filter') === 'arm' ? ['Left arm'] : []),
    );
    input(form, SITE).focus();
    await type('arm');
    await click(await until(() => optionsOf(input(form, SITE)).find((option) => option.title === 'Left arm')));
    expect((await submitted(form)).collection.bodySite.coding).to.eql([
      { system: 'urn:sites', code: 'left-arm', display: 'Left arm' },
    ]);
    expect([form.requests.length, form.issues]).to.eql([1, []]);
  });

  it('has an outdated request cancelled, and its late answer ignored', async () => {
    let release;
    const late = new Promise((resolve) => (release = () => resolve(expansion(['Late']))));
    const form = await mountWith(({ searchParams }) =>
      searchParams.get('filter') === 'l' ? late : expansion(['Leg']),
    );
    input(form, SITE).focus();
    await type('l');
    await until(() => form.requests.length);
    await type('e');
    await until(() => optionsOf(input(form, SITE))[0]?.title === 'Leg');
    release();
    await pause(100);
    expect([form.requests[0].signal.aborted, optionsOf(input(form, SITE))[0].title]).to.eql([true, 'Leg']);
  });

  it('is said to be searching until it answers', async () => {
    let release;
    const answer = new Promise((resolve) => (release = () => resolve(expansion(['Leg']))));
    const form = await mountWith(() => answer);
    await retype(input(form, SITE), 'leg');
    await until(() => form.requests.length);
    expect(textOf(field(form, SITE))).to.include('Searching');
    release();
    await until(() => optionsOf(input(form, SITE))[0]?.title === 'Leg');
    expect(textOf(field(form, SITE))).not.to.include('Searching');
  });

  it('is asked for the next page at the end of the list', async () => {
    const page = (offset) => Array.from({ length: 20 }, (_, index) => `Site ${offset + index}`);
    const form = await mountWith(({ searchParams }) => expansion(page(Number(searchParams.get('offset'))), 40));
    await click(input(form, SITE));
    await until(() => optionsOf(input(form, SITE))[0]?.title === 'Site 0');
    await press('PageDown', 'PageDown', 'PageDown', 'PageDown');
    await until(() => optionsOf(input(form, SITE)).some(({ title }) => title === 'Site 21'));
    expect(form.requests).to.have.length(2);
  });

  const outcome = {
    resourceType: 'OperationOutcome',
    issue: [{ severity: 'error', code: 'too-costly', diagnostics: '<b>Too many</b>' }],
  };
  const faults = [
    [() => new Response('', { status: 401 }), 'sign in again'],
    [() => new Response('', { status: 429 }), 'is busy'],
    [() => new Response('', { status: 500 }), 'had an error'],
    [() => Response.json(outcome, { status: 422 }), '<b>Too many</b>'],
    [() => expansion([]), 'found nothing'],
    [() => Promise.reject(new TypeError('offline')), 'could not be reached'],
  ];
  for (const [fault, message] of faults) {
    it(`that fails gives "${message}" at the field, and a retry that works`, async () => {
      let failing = true;
      const form = await mountWith(() => (failing ? fault() : expansion(['Left arm'])));
      await retype(input(form, SITE), 'arm');
      await until(() => textOf(field(form, SITE)).includes(message));
      failing = false;
      await click(button(form, 'Try again'));
      await until(() => optionsOf(input(form, SITE))[0]?.title === 'Left arm');
      expect(input(form, SITE).value).to.equal('arm');
    });
  }

  it('changes the verdict with a second specimen-change, which a submit waits for', async () => {
    const form = await mountWith(
      ({ searchParams }) => pause(200).then(() => result(searchParams.get('code') === 'arm')),
      { value: site('arm') },
    );
    expect(form.issues).to.eql([]);
    await click(button(form, 'More for Body site'));
    await retype(input(form, `${SITE}.coding[0].code`), 'x');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    expect(fired(form, 'specimen-change').map(({ detail }) => [detail.valid, !!detail.issues[0].notChecked])).to.eql([
      [true, true],
      [false, false],
    ]);
  });

  it('that cannot check a code says so, does not block, and can be asked again', async () => {
    let failing = true;
    const form = await mountWith(() => (failing ? new Response('', { status: 503 }) : result(true)), {
      value: site('leg'),
    });
    expect(textOf(field(form, SITE))).to.contain('The code leg was not checked. The server is busy.');
    await submitted(form);
    failing = false;
    await click(button(form, 'Try again'));
    expect((await settle(form)).issues).to.eql([]);
  });
});

describe('a FHIR server', () => {
  const patient = (id, family) => ({ resourceType: 'Patient', id, name: [{ family }] });

  it('finds a subject by name, with the search text escaped', async () => {
    const form = await mountWith(
      ({ pathname }) => (pathname.endsWith('/Patient') ? bundle(patient('1', 'Test,|$')) : bundle()),
      { fhirServer: BASE },
    );
    await pick(form, 'Specimen.subject', 'Test,|$&', /^Test,.* Patient/);
    expect(form.value.subject).to.eql({ reference: 'Patient/1', display: 'Test,|$' });
    expect(form.requests.map(({ url }) => url.searchParams.get('name'))).to.include('Test\\,\\|\\$&');
  });

  it('offers the people and requests of an encounter first', async () => {
    const encounter = { resourceType: 'Encounter', id: 'e', subject: { reference: 'Patient/2' } };
    const form = await mountWith(
      () =>
        bundle(encounter, patient('2', 'Here'), { resourceType: 'Practitioner', id: '3', name: [{ family: 'Nurse' }] }),
      { fhirServer: BASE, encounter: 'Encounter/e' },
    );
    await pick(form, 'Specimen.subject', '', /^Here/);
    await pick(form, 'Specimen.collection.collector', '', /^Nurse/);
    expect([form.value.subject.reference, form.value.collection.collector.reference]).to.eql([
      'Patient/2',
      'Practitioner/3',
    ]);
    expect(form.requests.map(({ url }) => url.pathname)).to.eql(['/fhir/Encounter/e/$everything']);
  });

  it('supplies a profile and its value sets by canonical URL', async () => {
    const kinds = valueSet('kinds', { 'urn:kinds': { s: 'Sweat' } });
    const known = [specimenProfile([['type', bound(kinds)]]), kinds];
    const form = await mountWith(
      ({ searchParams }) => bundle(...known.filter(({ url }) => url === searchParams.get('url'))),
      { profile: PROFILE_URL, fhirServer: BASE, terminologyServer: undefined },
    );
    await pick(form, 'Specimen.type', '', /Sweat/);
    expect((await submitted(form)).meta.profile).to.eql([PROFILE_URL]);
  });

  it('has its outcome shown at the fields, until they change', async () => {
    const form = await mount({ value: tubes('a', 'b') });
    const issue = (expression, diagnostics) => ({
      severity: 'error',
      code: 'duplicate',
      diagnostics,
      expression: [expression],
    });
    await form.showOutcome({
      resourceType: 'OperationOutcome',
      issue: [
        issue('Specimen.container[1].description', 'Taken'),
        issue('Specimen.container[0].description', 'Too short'),
      ],
    });
    await until(() => focused().part.contains('summary'));
    expect(errorsIn(field(form, 'Specimen.container[1]'))).to.eql(['Taken']);
    await fill(form, 'Specimen.container[1].description', 'c');
    expect(errorsIn(form)).to.eql(['Too short']);
    await submitted(form);
  });
});
