import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  encounterReferences,
  expandValueSet,
  fetchProfileClosure,
  FhirClient,
  findCanonical,
  issuesFromOutcome,
  searchReferences,
  validateCode,
} from '../../src/server/index.js';
import { startReferenceServer, type ReferenceServer } from './server.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const SITE = 'http://example.org/';
const system = `${SITE}tubes`;
const valueSet = `${SITE}all-tubes`;
const ODD = 'a,b|c$d\\e&f#1';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const concept = [
  { code: 'red', display: 'Red top' },
  { code: 'edta', display: 'EDTA, K2' },
  ...range(23).map((index) => ({ code: `t${index}`, display: `Tube ${index}` })),
];
const canonical = (resourceType, id, more) => ({ resourceType, id, url: SITE + id, status: 'active', ...more });
const profile = (id, type, baseDefinition, element = [{ path: type }]) =>
  canonical('StructureDefinition', id, {
    name: 'Profile',
    kind: type === 'Extension' ? 'complex-type' : 'resource',
    abstract: false,
    derivation: 'constraint',
    type,
    baseDefinition,
    differential: { element: element.map((each) => ({ id: each.path, ...each })) },
  });
const subject = { reference: 'Patient/anna' };

const RESOURCES = [
  {
    resourceType: 'Patient',
    id: 'anna',
    name: [{ given: ['Anna'], family: 'Müller' }],
    birthDate: '1980-02-03',
    identifier: [{ value: '0042' }],
  },
  { resourceType: 'Patient', id: 'jan', name: [{ given: ['Jan'], family: 'van Dijk' }], identifier: [{ value: ODD }] },
  { resourceType: 'Patient', id: 'decoy', identifier: [{ value: 'a' }] },
  ...range(25).map((index) => ({ resourceType: 'Patient', id: `many${index}`, name: [{ family: 'Many' }] })),
  { resourceType: 'Practitioner', id: 'nurse', name: [{ family: 'Nurse' }] },
  { resourceType: 'PractitionerRole', id: 'role', practitioner: { reference: 'Practitioner/nurse' } },
  { resourceType: 'Organization', id: 'lab', name: 'Central lab' },
  { resourceType: 'Location', id: 'ward', name: 'Ward 3' },
  { resourceType: 'Group', id: 'herd', identifier: [{ value: 'H-1' }] },
  { resourceType: 'Device', id: 'fridge', deviceName: [{ name: 'Fridge 2', type: 'user-friendly-name' }] },
  { resourceType: 'Substance', id: 'heparin', code: { text: 'Heparin' } },
  {
    resourceType: 'Specimen',
    id: 'parent',
    accessionIdentifier: { value: 'A-1' },
    identifier: [{ value: 'I-1' }],
    container: [{ identifier: [{ value: 'C-1' }] }],
  },
  {
    resourceType: 'Encounter',
    id: 'visit',
    subject,
    participant: [{ individual: { reference: 'Practitioner/nurse' } }],
  },
  {
    resourceType: 'ServiceRequest',
    id: 'order',
    subject,
    encounter: { reference: 'Encounter/visit' },
    code: { text: 'Blood count' },
  },
  canonical('CodeSystem', 'tubes', { content: 'complete', concept }),
  canonical('ValueSet', 'all-tubes', { compose: { include: [{ system }] } }),
  canonical('ValueSet', 'foreign', { compose: { include: [{ system: `${SITE}unknown` }] } }),
  ...['1', '2'].map((version) =>
    canonical('ValueSet', `v${version}`, {
      url: `${SITE}versioned`,
      version,
      compose: { include: [{ system, concept: [{ code: `t${version}` }] }] },
    }),
  ),
  profile('colour', 'Extension', `${CORE}Extension`),
  profile('donor', 'Patient', `${CORE}Patient`, [
    { path: 'Patient.maritalStatus', binding: { strength: 'required', valueSet: `${SITE}foreign` } },
  ]),
  profile('general', 'Specimen', `${CORE}Specimen`, [
    { path: 'Specimen.container.type', binding: { strength: 'required', valueSet } },
  ]),
  profile('special', 'Specimen', `${SITE}general`, [
    { path: 'Specimen.extension', sliceName: 'colour', type: [{ code: 'Extension', profile: [`${SITE}colour`] }] },
    { path: 'Specimen.subject', type: [{ code: 'Reference', targetProfile: [`${SITE}donor`, `${SITE}absent`] }] },
  ]),
];

async function allPages(page) {
  return [page.items, ...(page.more ? await allPages(await page.more()) : [])];
}

describe('the client, against HAPI FHIR', () => {
  let server: ReferenceServer;
  let client: FhirClient;

  const post = (path: string, body: object) =>
    fetch(server.baseUrl + path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/fhir+json', accept: 'application/fhir+json' },
    });

  beforeAll(async () => {
    server = await startReferenceServer();
    client = new FhirClient(server.baseUrl, { fhirVersion: 'R4', timeoutMs: 120_000 });
    const entry = RESOURCES.map((resource) => ({
      resource,
      request: { method: 'PUT', url: `${resource.resourceType}/${resource.id}` },
    }));
    const response = await post('', { resourceType: 'Bundle', type: 'transaction', entry });
    expect(response.ok, await response.text()).toBe(true);
  });
  afterAll(() => server?.stop());

  it.each([
    ['red', ['red']],
    ['EDTA, K', ['edta']],
    ['nothing', []],
  ])('expands with the filter %j', async (filter, codes) => {
    const { items } = await expandValueSet(client, { valueSet, filter, lang: 'en' });
    expect(items.map(({ code }) => code)).toEqual(codes);
  });

  it('pages through an expansion', async () => {
    const pages = await allPages(await expandValueSet(client, { valueSet, count: 10 }));
    expect(pages.map(({ length }) => length)).toEqual([10, 10, 5]);
    expect(new Set(pages.flat().map(({ code }) => code))).toEqual(new Set(concept.map(({ code }) => code)));
  });

  it('expands one version of a value set', async () => {
    const { items } = await expandValueSet(client, { valueSet: `${SITE}versioned|1` });
    expect(items.map(({ code }) => code)).toEqual(['t1']);
  });

  it('sends a value set that the server does not have', async () => {
    const definition = canonical('ValueSet', 'ours', {
      compose: { include: [{ system, concept: [{ code: 'red' }] }] },
    });
    const request = { valueSet: definition.url, definition };
    await expect(expandValueSet(client, { valueSet: definition.url })).rejects.toMatchObject({ kind: 'refused' });
    expect((await expandValueSet(client, request)).items).toMatchObject([{ system, code: 'red', display: 'Red top' }]);
    expect(await validateCode(client, { ...request, system, code: 'red' })).toBe(true);
    expect(await validateCode(client, { ...request, system, code: 'edta' })).toBe(false);
  });

  it.each([
    [{ valueSet, system, code: 'red' }, true],
    [{ valueSet, system, code: 'blue' }, false],
    [{ valueSet, code: 'red' }, true],
    [{ valueSet, code: 'blue' }, false],
    [{ valueSet: `${SITE}versioned|1`, system, code: 't1' }, true],
    [{ valueSet: `${SITE}versioned|1`, system, code: 't2' }, false],
    [{ valueSet: `${SITE}absent`, system, code: 'red' }, undefined],
    [{ valueSet: `${SITE}foreign`, system: `${SITE}unknown`, code: 'red' }, undefined],
  ])('validates %j as %s', async (request, verdict) => {
    expect(await validateCode(client, request)).toBe(verdict);
  });

  it.each([
    ['muller', 'Patient/anna'],
    ['Anna Mül', 'Patient/anna'],
    ['Müller, Anna', 'Patient/anna'],
    ['0042', 'Patient/anna'],
    ['Patient/anna', 'Patient/anna'],
    ['van Dijk', 'Patient/jan'],
    [ODD, 'Patient/jan'],
    ['nurse', 'Practitioner/nurse'],
    ['nurse', 'PractitionerRole/role'],
    ['central', 'Organization/lab'],
    ['ward', 'Location/ward'],
    ['H-1', 'Group/herd'],
    ['fridge', 'Device/fridge'],
    ['hepa', 'Substance/heparin'],
    ['blood', 'ServiceRequest/order'],
    ['A-1', 'Specimen/parent'],
    ['I-1', 'Specimen/parent'],
    ['C-1', 'Specimen/parent'],
  ])('finds by %j only %s', async (text, reference) => {
    const { items } = await searchReferences(client, { types: [reference.split('/')[0]], text });
    expect(items.map((match) => match.reference)).toEqual([reference]);
  });

  it('pages through a search', async () => {
    const pages = await allPages(await searchReferences(client, { types: ['Patient', 'Group'], text: 'many' }));
    expect(pages.map(({ length }) => length)).toEqual([10, 10, 5]);
  });

  it("offers an encounter's subject, requests and practitioners", async () => {
    const any = { types: [], text: '' };
    const [first, ...rest] = (await encounterReferences(client, 'Encounter/visit', any)).items;
    expect(first).toEqual({ ...subject, type: 'Patient', display: 'Anna Müller', detail: '1980-02-03 · 0042' });
    expect(rest.map(({ display }) => display).sort()).toEqual(['Blood count', 'Nurse']);
    await expect(encounterReferences(client, 'absent', any)).rejects.toMatchObject({ kind: 'refused', status: 404 });
  });

  it('finds a canonical by version, or the latest', async () => {
    const find = async (name) => (await findCanonical(client, 'ValueSet', SITE + name))?.id;
    expect(await Promise.all(['versioned|1', 'versioned', 'absent'].map(find))).toEqual(['v1', 'v2', undefined]);
  });

  it('fetches a profile with what it needs', async () => {
    const found = await fetchProfileClosure(client, `${SITE}special`, (_, url) => url.startsWith(CORE));
    expect(found.map(({ id }) => id)).toEqual(['special', 'general', 'colour', 'donor', 'all-tubes', 'tubes']);
  });

  it("puts the server's findings at our paths", async () => {
    const specimen = {
      resourceType: 'Specimen',
      contained: [{ resourceType: 'Substance', id: 's' }],
      collection: { collectedPeriod: { start: '2020-02-02', end: '2020-01-01' } },
      container: [{ description: 'Tube' }, { additiveReference: { reference: '#s' }, capacity: { code: 'mL' } }],
    };
    const outcome = await (await post('/Specimen/$validate', specimen)).json();
    const errors = issuesFromOutcome(outcome, specimen).filter(({ severity }) => severity === 'error');
    expect(new Set(errors.map(({ path }) => path)), JSON.stringify(outcome)).toEqual(
      new Set(['Specimen.contained[0]', 'Specimen.collection.collectedPeriod', 'Specimen.container[1].capacity']),
    );
  });
});
