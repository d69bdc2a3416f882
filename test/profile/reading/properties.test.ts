import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { whenLoaded } from '../../../src/fhir/lazy.js';
import { serializeResource } from '../../../src/fhir/serialize.js';
import { FHIR_VERSIONS } from '../../../src/fhir/version.js';
import { readInput } from '../../../src/profile/reading/definitions.js';
import { parseResource } from '../../../src/profile/reading/parse-resource.js';
import { loadRelease } from '../../../src/releases/release.js';
import { runs } from '../../fhir/property-runs.js';
import { packageOf, tarOf } from './archives.js';
import { formsOf } from './resource-forms.js';

const TYPES = ['Specimen', 'Specimen', 'Bundle', 'StructureDefinition', 'ValueSet', 'CodeSystem'];
const PIECES = ['', '<', '>', '"', '&', '&#0;', '\0', 'x:', '<!--', '<![CDATA[', ',', '{', ']', '__proto__', '\xff'];
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8), fc.constantFrom(...PIECES)), { maxLength: 3 });

async function forms(fhirVersion, type, seed) {
  const release = await loadRelease(fhirVersion);
  return whenLoaded(() => formsOf(release, type, seed));
}

function damaged(original: Uint8Array, changes, keepLength = false) {
  return changes.reduce((bytes, [at, cut, piece]) => {
    const start = at % (bytes.length + 1);
    const end = start + (keepLength ? piece.length : cut);
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(piece, 'latin1'), bytes.subarray(end)]);
  }, original);
}

async function expectResultOrClearError(reading: Promise<unknown>) {
  const [{ status, value, reason }] = await Promise.allSettled([reading]);
  if (status === 'rejected')
    expect(reason).toMatchObject({ name: 'InputError', message: expect.stringMatching(/\.$/) });
  else for (const resource of [value].flat()) expect(JSON.parse(serializeResource(resource)).resourceType).toBeTruthy();
}

describe.each(FHIR_VERSIONS)('in %s', (fhirVersion) => {
  it('JSON comes back unchanged, and XML reads alike', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...TYPES), fc.noBias(fc.integer()), async (type, seed) => {
      const { json, xml } = await forms(fhirVersion, type, seed);
      expect(serializeResource(await parseResource(json))).toBe(json);
      expect(serializeResource(await parseResource(xml, { fhirVersion }))).toBe(json);
    });
    await fc.assert(property, runs(60));
  });
});

it('a package gives all its definitions, whatever lies between them', async () => {
  const file = fc.tuple(fc.boolean(), fc.constantFrom(0, 470, 5_000, 20_000, 300_000));
  const property = fc.asyncProperty(fc.array(file, { minLength: 5, maxLength: 40, size: 'max' }), async (layout) => {
    const files = [[true, 0], ...layout].map(([isDefinition, size], index) => [
      `package/${index}.${isDefinition ? 'json' : 'png'}`,
      { resourceType: 'ValueSet', id: String(index), name: 'x'.repeat(size) },
    ]);
    const resources = await readInput(await packageOf(Object.fromEntries(files)));
    expect(resources).toEqual(files.filter(([path]) => path.endsWith('.json')).map(([, resource]) => resource));
  });
  await fc.assert(property, { ...runs(10), timeout: 20_000, endOnFailure: true });
});

describe('a result or a clear error', () => {
  it.each(['json', 'xml'])('for damaged %s', async (format) => {
    const property = fc.asyncProperty(fc.integer(), edits, async (seed, changes) => {
      const bytes = Buffer.from((await forms('R4', 'Specimen', seed))[format]);
      await expectResultOrClearError(parseResource(damaged(bytes, changes), { fhirVersion: 'R4' }));
    });
    await fc.assert(property, runs(200));
  });

  it('for any bytes', async () => {
    const property = fc.asyncProperty(fc.uint8Array(), (bytes) => expectResultOrClearError(readInput(bytes)));
    await fc.assert(property, runs(300));
  });

  it('for a damaged package', async () => {
    const { json, xml } = await forms('R4', 'ValueSet', 1);
    const tar = await tarOf({ 'package/a.json': json, [`package/${'long'.repeat(40)}.xml`]: xml });
    const property = fc.asyncProperty(edits, fc.boolean(), async (changes, keepLength) => {
      await expectResultOrClearError(readInput(gzipSync(damaged(tar, changes, keepLength))));
      await expectResultOrClearError(readInput(damaged(gzipSync(tar), changes, keepLength)));
    });
    await fc.assert(property, runs(80));
  });
});
