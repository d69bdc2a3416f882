import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startReferenceServer, type ReferenceServer } from './server.js';

const SYSTEM = 'http://example.org/tubes';
const VALUE_SET = 'http://example.org/ValueSet/tubes';
const put = (resource) => ({ resource, request: { method: 'PUT', url: `${resource.resourceType}/${resource.id}` } });

describe('the reference server', () => {
  let server: ReferenceServer;

  async function request(path: string, body?: object) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(server.baseUrl + path, {
      ...init,
      headers: { 'content-type': 'application/fhir+json', accept: 'application/fhir+json' },
    });
    const answer = await response.json();
    expect(response.ok, JSON.stringify(answer)).toBe(true);
    return answer;
  }

  beforeAll(async () => {
    server = await startReferenceServer();
    const concept = [
      { code: 'red', display: 'Red top' },
      { code: 'green', display: 'Green top' },
    ];
    const entry = [
      { resourceType: 'Patient', id: 'p', name: [{ family: 'Example' }] },
      { resourceType: 'Encounter', id: 'e', status: 'finished', subject: { reference: 'Patient/p' } },
      { resourceType: 'CodeSystem', id: 'c', url: SYSTEM, status: 'active', content: 'complete', concept },
      {
        resourceType: 'ValueSet',
        id: 'v',
        url: VALUE_SET,
        status: 'active',
        compose: { include: [{ system: SYSTEM }] },
      },
    ].map(put);
    await request('', { resourceType: 'Bundle', type: 'transaction', entry });
  });
  afterAll(() => server?.stop());

  it('stores and finds a Specimen', async () => {
    const { id } = await request('/Specimen', { resourceType: 'Specimen', accessionIdentifier: { value: 'A-1' } });
    const { entry } = await request('/Specimen?accession=A-1');
    expect(entry.map(({ resource }) => resource.id)).toEqual([id]);
  });

  it('expands a value set', async () => {
    const { expansion } = await request(`/ValueSet/$expand?url=${VALUE_SET}&filter=gre`);
    expect(expansion.contains.map(({ code }) => code)).toEqual(['green']);
  });

  it.each([
    ['red', true],
    ['blue', false],
  ])('validates the code %s', async (code, valueBoolean) => {
    const { parameter } = await request(`/ValueSet/$validate-code?url=${VALUE_SET}&system=${SYSTEM}&code=${code}`);
    expect(parameter).toContainEqual({ name: 'result', valueBoolean });
  });

  it('gives everything of an encounter', async () => {
    const { entry } = await request('/Encounter/e/$everything');
    expect(entry.map(({ resource }) => resource.resourceType).sort()).toEqual(['Encounter', 'Patient']);
  });
});
