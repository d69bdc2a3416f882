import { describe, expect, it } from 'vitest';
import { Draft } from '../../src/draft/index.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { readRequirements } from '../../src/specimen/definition.js';
import { prefill } from '../../src/specimen/editing/prefill.js';
import { scanTube } from '../../src/specimen/editing/scanning.js';
import { applySpecimenDefinition, checkSpecimen } from '../../src/specimen/index.js';
import { validate } from '../../src/validation/validate.js';
import { errorsOf } from '../specimen/errors.js';
import { RELEASES, ucum } from '../specimen/fixtures.js';
import { definitionsOf, listGuides } from './guides.js';
import { publishedDefinitions } from './specimen-definitions.js';

const definitions = await publishedDefinitions();

it('finds the published definitions', () => {
  expect(definitions.length).toBeGreaterThanOrEqual(8);
});

describe.each(definitions)('$name', ({ resource: definition }) => {
  const preferred = definition.typeTested.find(({ preference }) => preference === 'preferred');

  it('is read in full', () => {
    const { unread, tubes } = readRequirements(definition);
    expect([unread, tubes.length]).toEqual([[], definition.typeTested.length]);
  });

  it.each(RELEASES)('gives a valid %s Specimen that meets it, until it is short and late', async (fhirVersion) => {
    const specimen = applySpecimenDefinition(definition, { subject: 'Patient/1', fhirVersion });
    expect(await errorsOf(specimen, fhirVersion)).toEqual([]);
    expect(specimen.type).toEqual(definition.typeCollected ?? preferred.type);
    expect([(specimen.contained ?? specimen.container)[0].type].flat()).toEqual([preferred.container.type]);
    expect(await checkSpecimen(specimen, { definition })).toEqual([]);

    const collection = { collectedDateTime: '2020-01-01T08:00:00Z', quantity: ucum(1, 'uL') };
    const issues = await checkSpecimen(
      { ...specimen, collection, receivedTime: '2021-01-01T08:00:00Z' },
      { definition },
    );
    expect(issues.filter(({ notChecked }) => !notChecked).map(({ key }) => key)).toEqual([
      ...(preferred.container.minimumVolumeQuantity ? ['minimum-volume'] : []),
      'max-duration',
    ]);
  });
});

describe('published Specimen profiles', () => {
  it('are prefilled once and for all, and scanned into, with nothing that they have no place for', async () => {
    const requirements = readRequirements(definitions.find(({ name }) => name.includes('venous')).resource);
    const profiles = [];
    for (const guide of listGuides()) {
      const options = { definitions: await definitionsOf(guide), fhirVersion: guide.fhirVersion };
      for (const url of guide.profileUrls) profiles.push(await loadProfile(url, options));
    }
    const forSpecimens = profiles.filter(({ type }) => type === 'Specimen');
    expect(forSpecimens.length).toBeGreaterThan(15);
    for (const profile of forSpecimens) {
      const { resource, cursor } = await whenLoaded(() => {
        const draft = Draft.open(profile);
        return draft.edit(draft.cursor, (root) => scanTube(prefill(root, requirements), 'T1').root);
      });
      expect(await whenLoaded(() => prefill(cursor.entry, requirements) === cursor.entry), profile.url).toBe(true);
      const { issues } = await validate(resource, profile);
      expect(
        issues.filter(({ severity, code }) => severity === 'error' && code === 'structure'),
        profile.url,
      ).toEqual([]);
    }
  });
});
