import { expect, it } from 'vitest';
import { constrain } from '../../demo/profiles/define.js';
import { loadProfile } from '../../src/core.js';

const URL = 'https://example.org/fhir/StructureDefinition/a';
const profile = (more = {}, url = URL) => constrain('3.0.1', 'Specimen', url, [['type', { min: 1 }]], more);
const bundle = (...resources) => ({ resourceType: 'Bundle', entry: resources.map((resource) => ({ resource })) });

it('takes the base Specimen of R4 when given nothing', async () => {
  expect(await loadProfile()).toMatchObject({ type: 'Specimen', fhirVersion: 'R4', isConstraint: false });
});

it.each([
  ['an object', profile(), {}],
  ['JSON text', JSON.stringify(profile()), {}],
  ['a Bundle', bundle(constrain('3.0.1', 'Identifier', `${URL}-id`, []), profile()), {}],
  ['a canonical', URL, { definitions: [profile()] }],
  ['an address', 'https://example.org/a.json', { fetch: async () => Response.json(profile()) }],
])('takes %s, in the release that it names', async (_name, source, options) => {
  expect(await loadProfile(source, options)).toMatchObject({ url: URL, fhirVersion: 'STU3', isConstraint: true });
});

it('takes the version that a canonical names, and else the latest', async () => {
  const definitions = ['1.9.0', '1.10.0', '1.2.0'].map((version) => profile({ version }));
  expect((await loadProfile(`${URL}|1.9.0`, { definitions })).version).toBe('1.9.0');
  expect((await loadProfile(URL, { definitions })).version).toBe('1.10.0');
});

it.each([
  [URL, {}, `The profile ${URL} is not among the definitions.`],
  [{ resourceType: 'Patient' }, {}, 'it is a Patient'],
  [{ url: URL }, {}, 'it has no resourceType'],
  [bundle(), {}, 'there is none in it'],
  [bundle(profile(), profile({}, `${URL}2`)), {}, 'There are 2 profiles to choose from'],
  [{ resourceType: 'StructureDefinition', url: URL }, {}, 'neither a snapshot nor a differential'],
  [profile({ baseDefinition: `${URL}-parent` }), {}, `its parent ${URL}-parent is not among the definitions`],
  [
    profile({ baseDefinition: `${URL}2` }),
    { definitions: [profile({ baseDefinition: URL }, `${URL}2`)] },
    'is derived from itself',
  ],
  [{ ...profile(), differential: { element: [{ min: 1 }] } }, {}, 'has no path'],
  [profile({ fhirVersion: '1.0.2' }), {}, 'FHIR version 1.0.2 is not supported'],
  [undefined, { fhirVersion: 'R9' }, 'FHIR version R9 is not supported'],
  [undefined, { definitions: profile() }, 'must be given as an array'],
])('names the cause when it cannot load %#', async (source, options, message) => {
  await expect(loadProfile(source, options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});
