import { describe, expect, it } from 'vitest';
import { readRequirements } from '../../src/specimen/definition.js';
import { applySpecimenDefinition, checkSpecimen } from '../../src/specimen/index.js';
import { errorsOf } from '../specimen/errors.js';
import { RELEASES, ucum } from '../specimen/fixtures.js';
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
