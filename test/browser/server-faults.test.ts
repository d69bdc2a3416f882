import { expect } from 'chai';
import { bound, OWN, PROFILE_URL, specimen, specimenProfile } from './fixtures.js';
import {
  all,
  button,
  click,
  command,
  field,
  frame,
  input,
  mount,
  optionsOf,
  pick,
  place,
  press,
  retype,
  settle,
  stage,
  submitted,
  textOf,
  until,
} from './support.js';

const BASE = `${location.origin}/fhir`;
const SUBJECT = 'Specimen.subject';
const REQUEST = 'Specimen.request[0]';
const SITE = 'Specimen.collection.bodySite';
const LONG_ID = 'e'.repeat(88);

const searchset = (resources = [], links = {}) =>
  Response.json({
    resourceType: 'Bundle',
    link: Object.entries(links).map(([relation, url]) => ({ relation, url })),
    entry: resources.map((resource) => ({ resource })),
  });
const status = (code, headers = {}) => new Response('', { status: code, headers });
const patient = (id, family) => ({ resourceType: 'Patient', id, name: [{ family }] });
const order = (id, text, subject) => ({ resourceType: 'ServiceRequest', id, code: { text }, subject });
const visit = (id, patientId, more = {}) => ({
  resourceType: 'Encounter',
  id,
  subject: { reference: `Patient/${patientId}`, display: `Name ${patientId}` },
  ...more,
});
const isFor = (url, type) => url.pathname.endsWith(`/${type}`);
const linesAt = (form, path) => optionsOf(input(form, path)).map(textOf);
const offers = (form, path, text) => linesAt(form, path).some((line) => line.startsWith(text));
const says = (form, path, text) => until(() => textOf(field(form, path)).includes(text), `"${text}"`);

/** A host's `fetch` that `answer` serves. It keeps its `requests`. */
function serve(answer) {
  const fetch = async (address, { headers }) => {
    const request = Object.assign(new URL(address), { headers: new Headers(headers), time: performance.now() });
    fetch.requests.push(request);
    return (await answer(request)) || searchset();
  };
  return Object.assign(fetch, { requests: [] });
}

const mountWith = (answer, properties) => mount({ fhirServer: BASE, fetch: serve(answer), ...properties });
const withRequestRow = (subject) => specimen({ ...(subject && { subject }), request: [{ display: 'None yet' }] });

describe('a search for an order', () => {
  const orders = (url) =>
    isFor(url, 'ServiceRequest') &&
    searchset([
      order('a', 'Blood count', { reference: `${BASE}/Patient/1/_history/2` }),
      order('b', 'Blood gas', { reference: 'Patient/2', display: 'Other patient' }),
      order('c', 'Blood group', { reference: 'https://elsewhere.example/Patient/1' }),
      order('d', 'Blood film', { identifier: { system: 'urn:mrn', value: '22' } }),
    ]);

  it("offers only the subject's, though the server ignores every parameter", async () => {
    const subject = { reference: 'Patient/1', display: 'Own patient', identifier: { system: 'urn:mrn', value: '11' } };
    const form = await mountWith(orders, { value: withRequestRow(subject) });
    await retype(input(form, REQUEST), 'Blood');
    await says(form, REQUEST, 'Records of other subjects are left out.');
    expect(linesAt(form, REQUEST).filter((line) => line.startsWith('Blood'))).to.eql([
      'Blood count For Own patient · Service request',
    ]);
    for (const { headers, searchParams } of form.fetch.requests)
      expect([headers.get('Prefer'), searchParams.get('subject')]).to.eql(['handling=strict', 'Patient/1']);
    await command('screenshot', 'orders-of-one-subject');
  });

  it('shows whose each is while the form has no subject', async () => {
    const form = await mountWith(orders, { value: withRequestRow() });
    await retype(input(form, REQUEST), 'Blood');
    await until(() => offers(form, REQUEST, 'Blood gas For Other patient'));
    expect(offers(form, REQUEST, 'Blood film For 22')).to.equal(true);
  });

  it("leaves out an encounter's orders once the form has another subject", async () => {
    const everything = () => searchset([visit('e', '2'), order('b', 'Blood gas', { reference: 'Patient/2' })]);
    const form = await mountWith(everything, { encounter: 'e', value: withRequestRow({ reference: 'Patient/2' }) });
    await click(input(form, REQUEST));
    await until(() => offers(form, REQUEST, 'Blood gas For Name 2'));
    await press('Escape');
    await pick(form, SUBJECT, 'Patient/1');
    await click(input(form, REQUEST));
    await says(form, REQUEST, 'left out');
    expect(offers(form, REQUEST, 'Blood gas')).to.equal(false);
  });
});

describe('a search for a subject', () => {
  const finds = (url) => isFor(url, 'Patient') && searchset([patient('1', 'Found')]);

  it('keeps only what fits the text when the self link lacks the parameter', async () => {
    const everyone = [patient('1', 'Föund'), patient('2', 'Stranger')];
    const form = await mountWith((url) => isFor(url, 'Patient') && searchset(everyone, { self: `${BASE}/Patient` }));
    await retype(input(form, SUBJECT), 'fou');
    await says(form, SUBJECT, 'Patient: The server does not support every search');
    expect([offers(form, SUBJECT, 'Föund'), offers(form, SUBJECT, 'Stranger')]).to.eql([true, false]);
  });

  it('trusts a server whose self link has the parameter', async () => {
    const form = await mountWith((url) => searchset([patient('1', 'Meyer')], { self: url.href }));
    await retype(input(form, SUBJECT), 'Maier');
    await until(() => offers(form, SUBJECT, 'Meyer'));
    expect(textOf(field(form, SUBJECT))).not.to.include('incomplete');
  });

  it('works where CORS forbids the Prefer header', async () => {
    const form = await mountWith((url) => (url.headers.has('Prefer') ? Promise.reject(new TypeError()) : finds(url)));
    await pick(form, SUBJECT, 'Fou', /^Found/);
    expect(form.value.subject.reference).to.equal('Patient/1');
  });

  for (const [code, reason] of [
    [403, 'The server did not allow this.'],
    [500, 'The server had an error.'],
  ]) {
    it(`shows what came back beside a ${code}, names what did not, and still pages`, async () => {
      const form = await mountWith((url) => {
        if (isFor(url, 'Device')) return status(code);
        if (url.searchParams.has('page')) return searchset([patient('2', 'Later')]);
        return isFor(url, 'Patient') && searchset([patient('1', 'Found')], { next: '?page=2' });
      });
      await retype(input(form, SUBJECT), 'Fou');
      await says(form, SUBJECT, `The list may be incomplete. Device: ${reason}`);
      await command('screenshot', 'one-search-failed');
      await press('PageDown', 'PageDown');
      await click(await until(() => optionsOf(input(form, SUBJECT)).find(({ title }) => title === 'Later')));
      expect(form.value.subject.reference).to.equal('Patient/2');
    });

    it(`falls back on the Encounter after a ${code} on $everything`, async () => {
      const form = await mountWith((url) => (isFor(url, 'e') ? Response.json(visit('e', '2')) : status(code)), {
        encounter: 'e',
      });
      await click(input(form, SUBJECT));
      await says(form, SUBJECT, `The list may be incomplete. ${reason}`);
      expect(offers(form, SUBJECT, 'Name 2')).to.equal(true);
    });
  }

  it('does not wait for a slow $everything', async () => {
    const form = await mountWith((url) => (isFor(url, '$everything') ? new Promise(() => {}) : finds(url)), {
      encounter: 'e',
    });
    await retype(input(form, SUBJECT), 'Fou');
    await until(() => offers(form, SUBJECT, 'Found'));
    expect(textOf(field(form, SUBJECT))).to.include('Searching');
  });

  it('keeps the highlight on its record when a late answer adds lines above it', async () => {
    let release;
    const late = new Promise((resolve) => (release = () => resolve(searchset([visit('e', 'Fou')]))));
    const form = await mountWith((url) => (isFor(url, '$everything') ? late : finds(url)), { encounter: 'e' });
    await retype(input(form, SUBJECT), 'Fou');
    await until(() => offers(form, SUBJECT, 'Found'));
    await press('ArrowDown');
    release();
    await until(() => offers(form, SUBJECT, 'Name Fou'));
    await press('Enter');
    expect(form.value.subject.reference).to.equal('Patient/1');
  });

  it('says that the list is incomplete when its next page is on another origin', async () => {
    const next = 'https://elsewhere.example/page2';
    const form = await mountWith((url) => isFor(url, 'Patient') && searchset([patient('1', 'Found')], { next }));
    await retype(input(form, SUBJECT), 'Fou');
    await says(form, SUBJECT, 'The list is incomplete');
    await press('PageDown', 'PageDown');
    expect(form.fetch.requests.filter(({ origin }) => origin !== location.origin)).to.eql([]);
  });

  it('waits out a short Retry-After', async () => {
    let busyUntil;
    const form = await mountWith((url) =>
      url.time < (busyUntil ??= url.time + 900) ? status(429, { 'Retry-After': '1' }) : finds(url),
    );
    await pick(form, SUBJECT, 'F', /^Found/);
    expect(form.value.subject.reference).to.equal('Patient/1');
  });

  for (const [kind, headers] of Object.entries({
    seconds: { 'Retry-After': '120' },
    'a date': { 'Retry-After': 'Sat, 01 Jan 2000 00:02:00 GMT', Date: 'Sat, 01 Jan 2000 00:00:00 GMT' },
  })) {
    it(`reports a long Retry-After in ${kind}, and asks nothing until then`, async () => {
      const form = await mountWith(() => status(503, headers));
      const saysWait = () => until(() => /Try again in 1[12]\d seconds/.test(textOf(field(form, SUBJECT))));
      await retype(input(form, SUBJECT), 'F');
      await saysWait();
      const { length } = form.fetch.requests;
      await click(button(form, 'Try again'));
      await saysWait();
      expect(form.fetch.requests).to.have.length(length);
    });
  }

  it('takes ids of more than 64 characters, and submits them', async () => {
    const encounter = visit(LONG_ID, LONG_ID, {
      participant: [{ individual: { reference: `Practitioner/${LONG_ID}` } }],
    });
    const form = await mountWith((url) => isFor(url, '$everything') && searchset([encounter]), { encounter: LONG_ID });
    await pick(form, SUBJECT, '', /^Name e/);
    await pick(form, 'Specimen.collection.collector', '', /^Practitioner\/e/);
    const { subject, collection } = await submitted(form);
    expect([subject.reference, collection.collector.reference]).to.eql([
      `Patient/${LONG_ID}`,
      `Practitioner/${LONG_ID}`,
    ]);
  });
});

describe('nothing of one search reaches', () => {
  const visits = (url) => searchset([visit(url.pathname.split('/').at(-2), url.pathname.split('/').at(-2))]);

  it('the next record', async () => {
    let release;
    const late = new Promise((resolve) => (release = resolve));
    const form = await mountWith(() => late.then(() => searchset([patient('1', 'Late')])));
    await retype(input(form, SUBJECT), 'La');
    await until(() => form.fetch.requests.length);
    form.value = specimen({ id: 'next' });
    release();
    await settle(form);
    expect([input(form, SUBJECT).value, linesAt(form, SUBJECT)]).to.eql(['', []]);
    expect((await submitted(form)).subject).to.equal(undefined);
  });

  it('the next encounter, as a late reply', async () => {
    let release;
    const late = new Promise((resolve) => (release = resolve));
    const form = await mountWith((url) => late.then(() => visits(url)), { encounter: 'a' });
    await click(input(form, SUBJECT));
    await until(() => form.fetch.requests.length);
    form.encounter = 'b';
    release();
    await until(() => linesAt(form, SUBJECT).some((line) => line.startsWith('Name')));
    expect([offers(form, SUBJECT, 'Name a'), offers(form, SUBJECT, 'Name b')]).to.eql([false, true]);
  });

  it('the next encounter, from a list that is open', async () => {
    const form = await mountWith(visits, { encounter: 'a' });
    await click(input(form, SUBJECT));
    await until(() => offers(form, SUBJECT, 'Name a'));
    await press('ArrowDown');
    form.encounter = 'b';
    await press('Enter');
    expect(form.value.subject).to.equal(undefined);
  });
});

describe('forms on one page', () => {
  it('share answers if they have the same fetch, and only then', async () => {
    const [first, second] = ['First', 'Second'].map((name) => serve(() => searchset([patient('1', name)])));
    const search = async (form, name) => {
      await retype(input(form, SUBJECT), 'x');
      await until(() => offers(form, SUBJECT, name));
      await press('Escape', 'Escape');
    };
    await search(await mount({ fhirServer: BASE, fetch: first }), 'First');
    const { length } = first.requests;
    const form = await mount({ fhirServer: `${BASE}/`, fetch: first });
    await search(form, 'First');
    expect(first.requests).to.have.length(length);
    form.fetch = second;
    await search(form, 'Second');
  });
});

it('a profile is not called missing when the search for it was cut short', async () => {
  const fetch = serve(() => searchset([], { next: 'https://elsewhere.example/page2' }));
  const error = await place({ profile: PROFILE_URL, fhirServer: BASE, fetch }).ready.catch((cause) => cause);
  expect(error.message).to.include('incomplete');
});

it('a released profile on the server outranks its ballot', async () => {
  const ballot = { ...specimenProfile([['type', { min: 1 }]]), version: '1.0.0-ballot' };
  const released = { ...specimenProfile([['status', { min: 1 }]]), version: '1.0.0' };
  const form = await mountWith(() => searchset([ballot, released]), { profile: PROFILE_URL });
  expect(form.issues.map(({ path }) => path)).to.eql(['Specimen.status']);
});

describe('a terminology server like Snowstorm', () => {
  const SITES = `${OWN}ValueSet/sites`;
  const parameters = (valueBoolean, ...more) =>
    Response.json({ resourceType: 'Parameters', parameter: [{ name: 'result', valueBoolean }, ...more] });
  const snowstorm =
    ({ version = '2', total = 2 } = {}) =>
    ({ pathname, searchParams }) => {
      if (searchParams.has('valueSetVersion') || searchParams.get('filter')?.length < 3) return status(400);
      if (searchParams.get('url') !== SITES) return status(404);
      if (pathname.endsWith('$validate-code')) return parameters(searchParams.get('code') === 'arm');
      const contains = ['Arm', 'Leg'].map((display) => ({ system: 'urn:sites', code: display.toLowerCase(), display }));
      return Response.json({ resourceType: 'ValueSet', version, expansion: { total, contains } });
    };
  const mountSites = (answer, code, valueSet = `${SITES}|2`) =>
    mount({
      profile: specimenProfile([['collection.bodySite', bound(valueSet)]]),
      terminologyServer: BASE,
      fetch: serve(answer),
      value: code && specimen({ collection: { bodySite: { coding: [{ system: 'urn:sites', code }] } } }),
    });
  const verdicts = ({ issues }) => issues.map(({ severity, notChecked }) => (notChecked ? 'not checked' : severity));

  it('lists and checks a value set that has a version', async () => {
    const form = await mountSites(snowstorm(), 'tail');
    expect(verdicts(form)).to.eql(['error']);
    await pick(form, SITE, 'arm', /^Arm/);
    expect(verdicts(form)).to.eql([]);
  });

  it('offers the codes of another version with a note, and does not count them as checked', async () => {
    const form = await mountSites(snowstorm({ version: '3' }));
    await retype(input(form, SITE), 'arm');
    await says(form, SITE, 'another version');
    await pick(form, SITE, 'arm', /^Arm/);
    expect(verdicts(form)).to.eql(['not checked']);
  });

  it('is searched in the page for a filter that it finds too short', async () => {
    const form = await mountSites(snowstorm({ total: 500 }), undefined, SITES);
    await retype(input(form, SITE), 'ar');
    await says(form, SITE, 'Type at least three characters');
    expect([offers(form, SITE, 'Arm'), offers(form, SITE, 'Leg')]).to.eql([true, false]);
    expect(all(field(form, SITE), '[role=alert]')).to.eql([]);
  });

  const warning = (code, text) => ({
    name: 'issues',
    resource: { resourceType: 'OperationOutcome', issue: [{ severity: 'warning', code, details: { text } }] },
  });
  for (const [name, answer, expected] of [
    [
      'true, of a fragment',
      [true, { name: 'message', valueString: 'The system is labeled as a fragment' }],
      ['not checked'],
    ],
    ['true, of an unknown code', [true, warning('code-invalid', 'Unbekannter Code')], ['not checked']],
    ['true, of an unknown system', [true, { name: 'x-unknown-system', valueCanonical: 'urn:sites' }], ['not checked']],
    ['false, of a fragment', [false, warning('code-invalid', 'The code system is a fragment')], ['not checked']],
    ['true, of an inactive code', [true, warning('business-rule', 'The code is inactive')], []],
    ['false, of a bone fragment', [false, { name: 'message', valueString: 'Bone fragment is not in it' }], ['error']],
  ]) {
    it(`answers ${name}`, async () => {
      expect(verdicts(await mountSites(() => parameters(...answer), 'arm', SITES))).to.eql(expected);
    });
  }
});

describe('an open list', () => {
  const boxes = (form) =>
    [input(form, 'Specimen.type'), all(form, '[part=listbox]')[0]].map((each) => each.getBoundingClientRect());
  async function open() {
    const form = await mount();
    await click(input(form, 'Specimen.type'));
    await until(() => linesAt(form, 'Specimen.type').length);
    await frame();
    return form;
  }

  it('follows its input, and asks for no frames while nothing moves', async () => {
    const form = await open();
    const before = boxes(form)[0].top;
    stage.prepend(Object.assign(document.createElement('h1'), { textContent: 'Pushes the form down' }));
    await until(() => Math.abs(boxes(form)[1].top - boxes(form)[0].bottom) < 4);
    expect(boxes(form)[0].top).to.be.above(before + 10);
    const { requestAnimationFrame } = window;
    let frames = 0;
    window.requestAnimationFrame = (callback) => (frames++, requestAnimationFrame(callback));
    await new Promise((resolve) => setTimeout(resolve, 500));
    window.requestAnimationFrame = requestAnimationFrame;
    expect(frames).to.be.below(3);
  });

  it('opens upwards at the foot of a narrow window, and stays inside it', async () => {
    await command('viewport', { width: 280, height: 400 });
    stage.appendChild(document.createElement('div')).style.height = '400px';
    const [box, list] = boxes(await open());
    expect(list.bottom).to.be.within(box.top - 4, box.top);
    expect([list.top >= 0, list.left >= 0, list.right <= 280]).to.eql([true, true, true]);
  });
});
