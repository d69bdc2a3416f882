import { describe, expect, it } from 'vitest';
import { encounterReferences, searchReferences } from '../../src/server/index.js';
import { BASE, outcome, refusal, searchset, stubClient } from './stub.js';

const patient = (id: string) => ({ resourceType: 'Patient', id, name: [{ given: ['Anna'], family: id }] });
const references = (matches) => matches.map(({ reference }) => reference);
const ANY = { types: [], text: '' };
const GROUPS = { types: ['Group'], text: 'x' };
const group = (id: string) => ({ resourceType: 'Group', id });

describe('searchReferences', () => {
  it.each([
    ['STU3', 'Specimen', ['accession', 'identifier', 'container-id']],
    ['R4B', 'Specimen', ['accession', 'identifier', 'container-id']],
    ['R5', 'Specimen', ['accession', 'identifier', 'container-device.identifier']],
    ['R4', 'Group', ['identifier']],
    ['R5', 'Group', ['identifier', 'name']],
  ])('uses the parameters that %s has for %s', async (fhirVersion, type, parameters) => {
    const { client, requests } = stubClient(() => searchset([]), { fhirVersion });
    await searchReferences(client, { types: [type], text: '007' });
    expect(requests.map(({ url }) => url.href)).toEqual(
      parameters.map((name) => `${BASE}/${type}?${name}=007&_count=10`),
    );
  });

  it('escapes the text for search and for the URL', async () => {
    const { client, requests } = stubClient(() => searchset([]));
    await searchReferences(client, { ...GROUPS, text: 'a,b|c$d\\e&_id=1#+%' });
    expect([...requests[0].url.searchParams]).toEqual([
      ['identifier', 'a\\,b\\|c\\$d\\\\e&_id=1#+%'],
      ['_count', '10'],
    ]);
  });

  it('asks nothing for blank text, or for a type that is no name', async () => {
    const { client, requests } = stubClient(() => searchset([]));
    expect((await searchReferences(client, { ...GROUPS, text: ' ' })).items).toEqual([]);
    expect((await searchReferences(client, { types: ['../admin'], text: 'x' })).items).toEqual([]);
    expect(requests).toEqual([]);
  });

  it('offers each match once, and only of the allowed types', async () => {
    const found = [patient('a'), group('g'), { ...patient('b'), status: 'entered-in-error' }, outcome('Note')];
    const { client } = stubClient(() => searchset(found));
    const { items } = await searchReferences(client, { types: ['Patient'], text: 'x' });
    expect(items).toEqual([{ reference: 'Patient/a', type: 'Patient', display: 'Anna a' }]);
  });

  it('does without a search that is refused or fails, unless all are', async () => {
    const search = (answer) => searchReferences(stubClient(answer).client, { types: ['Patient'], text: 'x' });
    const byName = (status) => (url) => (url.searchParams.has('name') ? refusal(status) : searchset([patient('a')]));
    expect(references((await search(byName(400))).items)).toEqual(['Patient/a']);
    expect(await search(byName(500))).toMatchObject({
      items: [{ reference: 'Patient/a' }],
      gaps: [{ type: 'Patient', cause: { kind: 'failed' } }],
    });
    await expect(search(() => refusal(500))).rejects.toMatchObject({ kind: 'failed' });
    await expect(search(() => refusal())).rejects.toMatchObject({ kind: 'refused' });
    await expect(search(() => searchset([outcome('Down')]))).rejects.toMatchObject({ detail: 'Down' });
  });

  it('does not cache an empty page', async () => {
    const { client, requests } = stubClient(() => searchset(requests.length > 1 ? [group('g')] : []));
    expect((await searchReferences(client, GROUPS)).items).toEqual([]);
    expect(references((await searchReferences(client, GROUPS)).items)).toEqual(['Group/g']);
  });

  it.each([
    'http://other.test/r4?page=2',
    '//other.test/r4',
    'https://fhir.test/r4',
    'http://fhir.test:81/r4',
    'http://fhir.test@other.test/',
    'blob:http://fhir.test/1',
    'javascript:alert(1)',
    `${BASE}/Group?identifier=x&_count=10`,
  ])('does not follow the link %s', async (next) => {
    const { client } = stubClient(() => searchset([group('g')], next));
    const { more, gaps } = await searchReferences(client, GROUPS);
    expect([more, gaps]).toEqual([undefined, [{ type: 'Group', cause: 'partial' }]]);
  });

  it('loses no page to a failure', async () => {
    const answers = [searchset([], '?page=2'), refusal(503), searchset([group('g')])];
    const page = await searchReferences(stubClient(() => answers.shift()).client, GROUPS);
    await expect(page.more()).rejects.toMatchObject({ kind: 'busy' });
    expect(references((await page.more()).items)).toEqual(['Group/g']);
  });
});

describe('encounterReferences', () => {
  const encounter = {
    resourceType: 'Encounter',
    id: 'e',
    subject: { reference: `${BASE}/Patient/a`, display: 'Anna' },
    participant: [{ individual: { reference: 'Practitioner/p' } }, { actor: { reference: 'http://other.test/P/1' } }],
  };

  it("leaves out a linked patient and that patient's requests", async () => {
    const request = (id) => ({ resourceType: 'ServiceRequest', id, subject: { reference: `Patient/${id}` } });
    const { client } = stubClient(() => searchset([patient('b'), request('b'), request('a'), patient('a'), encounter]));
    expect(references((await encounterReferences(client, 'e', ANY)).items)).toEqual([
      'Patient/a',
      'ServiceRequest/a',
      'Practitioner/p',
    ]);
  });

  it('falls back on the Encounter where the server has no $everything', async () => {
    const { client } = stubClient((url) => (url.pathname.endsWith('/e') ? encounter : refusal(501)));
    expect((await encounterReferences(client, { reference: 'Encounter/e' }, ANY)).items).toEqual([
      { reference: 'Patient/a', type: 'Patient', display: 'Anna' },
      { reference: 'Practitioner/p', type: 'Practitioner', display: 'Practitioner/p' },
    ]);
  });

  it('stops after five pages', async () => {
    const { client, requests } = stubClient(() => searchset([encounter], `?page=${requests.length}`));
    expect((await encounterReferences(client, encounter, ANY)).gaps).toEqual([{ cause: 'partial' }]);
    expect(requests).toHaveLength(5);
  });

  it.each(['', '..', 'Patient/1', 'e?x=1', 'http://other.test/Encounter/1'])('refuses %j', async (given) => {
    const { client, requests } = stubClient(() => encounter);
    await expect(encounterReferences(client, given, ANY)).rejects.toThrow(/must be an id/);
    expect(requests).toEqual([]);
  });
});
