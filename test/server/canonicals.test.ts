import { describe, expect, it } from 'vitest';
import { fetchProfileClosure, findCanonical } from '../../src/server/index.js';
import { refusal, searchset, stubClient } from './stub.js';

const profile = (url, baseDefinition, element = []) => ({
  resourceType: 'StructureDefinition',
  url,
  baseDefinition,
  differential: { element },
});

describe('findCanonical', () => {
  it('picks for itself when the server ignores the parameters', async () => {
    const all = [['9'], ['10'], ['11', 'retired'], ['12', 'active', 'urn:other']].map(
      ([version, status, url = 'urn:a']) => ({ resourceType: 'ValueSet', url, version, status }),
    );
    const { client } = stubClient(() => searchset(all));
    const found = await Promise.all(['urn:a', 'urn:a|9', 'urn:a|12'].map((c) => findCanonical(client, 'ValueSet', c)));
    expect(found.map((each) => each?.version)).toEqual(['10', '9', undefined]);
  });
});

describe('fetchProfileClosure', () => {
  const bound = profile('urn:a', 'urn:b', [{ binding: { strength: 'required', valueSet: 'urn:set' } }]);
  const closure = (answer) => fetchProfileClosure(stubClient(answer).client, 'urn:a', () => false);

  it('ends on a cycle of parents', async () => {
    const found = await closure(() => searchset([profile('urn:a', 'urn:b'), profile('urn:b', 'urn:a')]));
    expect(found.map(({ url }) => url)).toEqual(['urn:a', 'urn:b']);
  });

  it('ends on a server that invents parents', async () => {
    const invent = ({ searchParams }) => searchset([profile(searchParams.get('url'), `${searchParams.get('url')}x`)]);
    expect(await closure(invent)).toHaveLength(500);
  });

  it('leaves out what is refused, and fails on what may work later', async () => {
    const withStatus = (status) => (url) => (url.pathname.endsWith('ValueSet') ? refusal(status) : searchset([bound]));
    expect(await closure(withStatus(404))).toEqual([bound]);
    await expect(closure(withStatus(503))).rejects.toMatchObject({ kind: 'busy' });
  });
});
