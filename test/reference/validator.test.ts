import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { isError, startReferenceValidator, type ReferenceValidator } from './validator.js';

describe('the reference validator', () => {
  let validator: ReferenceValidator;
  beforeAll(async () => {
    validator = await startReferenceValidator();
  });
  afterAll(() => validator?.stop());

  it.each(FHIR_VERSIONS)('tells a valid %s Specimen from an invalid one', async (fhirVersion) => {
    await validator.load(fhirVersion, fhirVersion, []);
    const errorsFor = async (status: string) => {
      const text = JSON.stringify({ resourceType: 'Specimen', status, subject: { reference: 'Patient/1' } });
      return (await validator.validate(fhirVersion, text)).filter(isError);
    };
    expect(await errorsFor('available')).toEqual([]);
    expect((await errorsFor('melted')).map(({ location }) => location)).toContain('Specimen.status');
    await validator.unload(fhirVersion);
  });

  it('rejects a name that was not loaded', async () => {
    await expect(validator.validate('absent', '{}')).rejects.toThrow('Nothing is loaded as absent');
  });
});
