import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { chunkText } from '../../scripts/generate/rows.js';
import { objectOf, objectsOf, stringsOf } from '../../src/fhir/json.js';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { unabbreviate } from '../../src/releases/format.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const elementsOf = (structure) => objectsOf(objectOf(structure.differential).element);
const elementAt = (structure, id) => elementsOf(structure).find((element) => element.id === id);

describe.each(FHIR_VERSIONS)('the tables of %s', (version) => {
  const name = version.toLowerCase();
  const folder = new URL(`../../src/releases/tables/${name}/`, import.meta.url);
  const sourceOf = (file) => readFileSync(new URL(file, folder), 'utf8');
  const keysIn = (files) =>
    readdirSync(folder)
      .filter((file) => files.test(file))
      .flatMap((file) => [...sourceOf(file).matchAll(/([^\s`]+)\t/g)].map(([, key]) => unabbreviate(key)));

  /** The release with no chunk loaded but the base. */
  async function openAfresh() {
    vi.resetModules();
    const { loadRelease } = await import('../../src/releases/release.js');
    return { ...(await import('../../src/fhir/lazy.js')), release: await loadRelease(version) };
  }

  async function loadsOf(work) {
    const { release, collectLoads } = await openAfresh();
    const loads = new Set<Promise<unknown>>();
    collectLoads(loads, () => work(release));
    await Promise.all(loads);
    return loads.size;
  }

  it('keeps the first chunks small', () => {
    expect(gzipSync(sourceOf(`${name}-base.ts`)).length).toBeLessThan(7000);
    expect(gzipSync(sourceOf(`${name}-hot.ts`)).length).toBeLessThan(12_000);
  });

  it('has what a Specimen is made of in the base chunk', async () => {
    const names = ['Specimen', 'DomainResource', 'Extension', 'SimpleQuantity', 'Annotation', 'Meta', 'dateTime'];
    expect(await loadsOf((release) => names.map((type) => expect(release.structure(type).name).toBe(type)))).toBe(0);
  });

  it('loads nothing for what cannot be in the tables, and one chunk for what can', async () => {
    const foreign = (release) => [
      release.structure('http://example.org/StructureDefinition/Specimen'),
      release.structure('NoSuchType'),
      release.valueSet('http://hl7.org/fhir/us/core/ValueSet/us-core-specimen-condition'),
      release.codeSystem('http://snomed.info/sct'),
      release.codeSystem('urn:oid:1.2.3'),
    ];
    expect(await loadsOf(foreign)).toBe(0);
    expect(await loadsOf((release) => release.structure('Patient'))).toBe(1);
  });

  it('finds every definition that it holds, as the same object each time', async () => {
    const { release, whenLoaded } = await openAfresh();
    const structures = keysIn(/base|near|resources|profiles/);
    const codes = keysIn(/hot|codes/);
    expect(structures.length).toBeGreaterThan(500);
    expect(codes.length).toBeGreaterThan(2000);
    const lost = await whenLoaded(() => [
      ...structures.filter((key) => release.structure(key)?.url !== CORE + key),
      ...codes.filter((url) => (release.valueSet(url) ?? release.codeSystem(url))?.url !== url),
    ]);
    expect(lost).toEqual([]);
    expect(release.structure(`${CORE}Patient`)).toBe(release.structure('Patient'));
  });

  it('defines every type that a resource can hold, and types every element', async () => {
    const { release, whenLoaded } = await openAfresh();
    const faults = await whenLoaded(() => {
      return [...release.resourceTypes, ...keysIn(/base|near/)].flatMap((type) => {
        const structure = release.structure(type);
        const elements = elementsOf(structure);
        const used = elements.flatMap((element) => objectsOf(element.type).map(({ code }) => code));
        const untyped = elements.filter(
          (element) => element.id.includes('.') && element.max !== '0' && !element.type && !element.contentReference,
        );
        return [
          ...[...stringsOf(structure.baseDefinition), ...used].filter((code) => !release.structure(code)),
          ...(structure.derivation === 'constraint' ? [] : untyped.map(({ id }) => id)),
        ];
      });
    });
    expect(faults).toEqual([]);
  });

  it('gives the shape of R5', async () => {
    const { release, whenLoaded } = await openAfresh();
    const specimen = release.structure('Specimen');
    expect(elementAt(specimen, 'Specimen.status')).toMatchObject({
      min: 0,
      max: '1',
      isModifier: true,
      binding: { strength: 'required', valueSet: expect.stringContaining('/ValueSet/specimen-status') },
    });
    const subjectTypes = elementAt(specimen, 'Specimen.subject').type;
    expect(subjectTypes).toHaveLength(1);
    expect(subjectTypes[0].targetProfile).toEqual(expect.arrayContaining([`${CORE}Patient`, `${CORE}Group`]));
    expect(elementAt(release.structure('Resource'), 'Resource.id').type).toEqual([{ code: 'id' }]);
    expect(elementAt(release.structure('Element'), 'Element.id').type).toEqual([{ code: 'string' }]);
    expect(elementAt(release.structure('string'), 'string.value')).toBeUndefined();
    expect(release.resourceTypes.has('DomainResource')).toBe(false);

    const nationality = await whenLoaded(() => release.structure('patient-nationality'));
    expect(nationality.context).toEqual([{ type: 'element', expression: 'Patient' }]);
    expect(elementAt(nationality, 'Extension.extension:period').sliceName).toBe('period');
    expect(elementAt(nationality, 'Extension.extension:period.url').fixedUri).toBe('period');
  });
});

it('does not mistake a caret in the data for an abbreviation', () => {
  const row = ['m^2', `${CORE}Patient`];
  expect(JSON.parse(unabbreviate(chunkText([{ key: 'key', row }]).split('\t')[1]))).toEqual(row);
});
