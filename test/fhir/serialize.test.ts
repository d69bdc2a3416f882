import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/fhir/digits.js';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { parseJson } from '../../src/fhir/parse-json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { runs } from './property-runs.js';

describe('serializeResource', () => {
  it('writes what JSON.stringify writes, frozen or not, at any indent', () => {
    const property = fc.property(fc.jsonValue(), fc.constantFrom(0, 2, 4), (value, indent) => {
      const resource = { resourceType: 'Basic', value };
      const frozen = frozenCopy(resource);
      for (const each of [resource, frozen, frozen]) {
        expect(serializeResource(each, indent)).toBe(JSON.stringify(resource, null, indent));
      }
    });
    fc.assert(property, runs(200));
  });

  it('keeps digits through a copy and a change', async () => {
    const loaded = frozenCopy(await parseJson('{"value":2.50,"list":[1.0,1e2]}'));
    expect(serializeResource(withChanges(loaded, { unit: 'mL' }))).toBe('{"value":2.50,"list":[1.0,1e2],"unit":"mL"}');
  });

  it('sees a change below an object that is frozen only at its top', () => {
    const resource = Object.freeze({ note: [{ text: 'a' }] });
    serializeResource(resource);
    resource.note[0].text = 'b';
    expect(serializeResource(resource)).toBe('{"note":[{"text":"b"}]}');
  });

  it('indents a shared subtree for each place that it has', () => {
    const shared = frozenCopy({ text: 'a' });
    const resource = { type: shared, collection: { method: shared } };
    expect(serializeResource(resource, 2)).toBe(JSON.stringify(resource, null, 2));
  });

  it('treats what JSON lacks as JSON.stringify does', () => {
    const resource = { a: undefined, b: NaN, c: [undefined], d: new Date(0) };
    expect(serializeResource(resource)).toBe(JSON.stringify(resource));
  });

  it('refuses a cycle', () => {
    const resource = { parent: [] };
    resource.parent.push(resource);
    expect(() => serializeResource(resource)).toThrow(/contains itself/);
  });
});
