import { loadProfile } from '../../src/profile/load-profile.js';
import { validate } from '../../src/validation/validate.js';

const profiles = {};

/** The errors of a Specimen against its release's own definition. */
export async function errorsOf(resource, fhirVersion) {
  profiles[fhirVersion] ??= await loadProfile('Specimen', { fhirVersion });
  const { issues } = await validate(resource, profiles[fhirVersion]);
  return issues.filter(({ severity }) => severity === 'error').map(({ path, message }) => `${path}: ${message}`);
}
