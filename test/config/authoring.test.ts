import { describe, expect, it } from 'vitest';
import * as biobank from '../../demo/profiles/biobank.js';
import * as breastCancer from '../../demo/profiles/breast-cancer.js';
import {
  fieldValues,
  findField,
  FormState,
  listFields,
  loadProfile,
  neededDefinitions,
  readConfig,
} from '../../src/core.js';

const load = ({ profile, definitions }) => loadProfile(profile, { definitions });
const HAZARD = 'https://example.org/fhir/StructureDefinition/hazard';

describe('listFields', () => {
  it('lists slices and the parts of extensions, and nothing that is prohibited, fixed or bookkeeping', async () => {
    const fields = await listFields(await load(biobank));
    const paths = fields.map(({ path }) => path);
    expect(paths).toEqual(
      expect.arrayContaining(['identifier:bank', 'extension:storage.extension:freezer', 'processing:spin.time[x]']),
    );
    for (const path of [
      'id',
      'meta',
      'extension',
      'collection',
      'processing:spin.additive',
      'processing:spin.procedure',
    ])
      expect(paths).not.toContain(path);
    expect(fields.filter(({ required }) => required).map(({ path }) => path)).toEqual([
      'identifier:bank',
      'status',
      'type',
      'subject',
    ]);
    expect(fields).toContainEqual(
      expect.objectContaining({ path: 'extension:hazard', label: 'Infectious', types: ['boolean'] }),
    );
  });

  it('gives paths that a config takes, in every release', async () => {
    const bases = ['STU3', 'R4', 'R4B', 'R5'].map((fhirVersion) => loadProfile(null, { fhirVersion }));
    for (const profile of await Promise.all([...bases, load(biobank), load(breastCancer)])) {
      const fields = (await listFields(profile)).map(({ path }) => path);
      expect(fields).toContain('collection.collected[x]');
      await expect(FormState.create(profile, { config: { sections: [{ fields }] } })).resolves.toBeDefined();
    }
  });

  it('speaks the language asked for', async () => {
    const fields = await listFields(await loadProfile(), { lang: 'de' });
    expect(fields.find(({ path }) => path === 'note').label).not.toBe('Notes');
  });
});

describe('findField', () => {
  it.each([
    ['Specimen.type', 'type'],
    ['collection.collectedDateTime', 'collection.collected[x]'],
    ['container[0].identifier.value', 'container.identifier'],
    [`extension('${HAZARD}')`, 'extension:hazard'],
    ['colour', undefined],
  ])('reads %s as %s', async (written, path) => {
    expect((await findField(await load(biobank), written))?.path).toBe(path);
  });
});

describe('fieldValues', () => {
  it('gives what a default takes, for a slice and an extension', async () => {
    const profile = await load(biobank);
    const bank = { system: 'https://example.org/fhir/sid/biobank', value: '7' };
    const resource = {
      resourceType: 'Specimen',
      extension: [{ url: HAZARD, valueBoolean: false }],
      identifier: [{ value: 'other' }, bank],
    };
    expect(await fieldValues(resource, profile, 'identifier:bank')).toEqual([bank]);
    expect(await fieldValues(resource, profile, 'extension:hazard')).toEqual([false]);
    expect(await fieldValues(resource, profile, 'container.type')).toEqual([]);
  });
});

it('readConfig names a faulty entry', async () => {
  await expect(readConfig('{"fields": {"type": {"lable": "x"}}}')).rejects.toThrow(/fields\["type"\].*"label"/);
});

it('neededDefinitions leaves out what is not used, and names what is missing', async () => {
  const [, ...others] = biobank.definitions;
  const profile = await loadProfile(biobank.profile, { definitions: [...others, ...breastCancer.definitions] });
  const { resources, missing } = await neededDefinitions(profile);
  expect(resources.map(({ url }) => url).sort()).toEqual([biobank.profile, ...others].map(({ url }) => url).sort());
  expect(missing.map(({ canonical }) => canonical)).toEqual([biobank.definitions[0].url]);
});
