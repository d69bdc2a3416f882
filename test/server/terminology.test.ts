import { describe, expect, it } from 'vitest';
import { expandValueSet, validateCode } from '../../src/server/index.js';
import { refusal, stubClient } from './stub.js';

const valueSet = 'http://example.org/ValueSet/tubes';
const system = 'http://example.org/tubes';
const expansion = (contains, total?) => ({ resourceType: 'ValueSet', expansion: { total, contains } });
const no = (...more) => ({ resourceType: 'Parameters', parameter: [{ name: 'result', valueBoolean: false }, ...more] });

describe('expandValueSet', () => {
  it.each([
    ['STU3', { url: `${valueSet}|2` }],
    ['R4', { url: valueSet, valueSetVersion: '2' }],
  ])('names the version as %s does', async (fhirVersion, expected) => {
    const { client, requests } = stubClient(() => expansion([]), { fhirVersion });
    await expandValueSet(client, { valueSet: `${valueSet}|2`, filter: 'a&b', lang: 'de' });
    const common = { filter: 'a&b', count: '20', displayLanguage: 'de' };
    expect(Object.fromEntries(requests[0].url.searchParams)).toEqual({ ...expected, ...common });
  });

  it('offers nested concepts, and none that is abstract, inactive or malformed', async () => {
    const inner = [{ system, code: 'red' }, { system, code: 'old', inactive: true }, { code: 5 }, null];
    const { client } = stubClient(() => expansion([{ system, code: 'all', abstract: true, contains: inner }]));
    expect((await expandValueSet(client, { valueSet })).items).toEqual([{ system, code: 'red' }]);
  });

  it('stops paging on a server that ignores the offset', async () => {
    const { client } = stubClient(() => expansion([{ system, code: 'red' }], 50));
    const page = await expandValueSet(client, { valueSet, count: 1 });
    expect(await page.more()).toEqual({ items: [], total: 50 });
  });

  it('reports a value set that comes back unexpanded', async () => {
    const { client } = stubClient(() => ({ resourceType: 'ValueSet' }));
    await expect(expandValueSet(client, { valueSet })).rejects.toMatchObject({ kind: 'unreadable' });
  });
});

describe('validateCode', () => {
  const ask = (answer) => validateCode(stubClient(() => answer).client, { valueSet, system, code: 'x' });

  it.each([
    ['an unknown value set', refusal(404)],
    ['an unknown system', no({ name: 'x-unknown-system', valueCanonical: system })],
    ['an issue', no({ name: 'issues', resource: { issue: [{ code: 'not-found' }] } })],
  ])('has no verdict after %s', async (_, answer) => expect(await ask(answer)).toBeUndefined());

  it('does not take a fault for a verdict', async () => {
    await expect(ask(refusal(401))).rejects.toMatchObject({ kind: 'unauthorized' });
    await expect(ask({ resourceType: 'Parameters' })).rejects.toMatchObject({ kind: 'unreadable' });
    expect(await ask(no())).toBe(false);
  });
});
