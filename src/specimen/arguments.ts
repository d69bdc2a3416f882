import { InputError } from '../fhir/errors.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { type GivenResource, isResource, type Resource } from '../fhir/json.js';
import { FHIR_VERSIONS, type FhirVersion, fhirVersionOf } from '../fhir/version.js';

/** A frozen copy. Throws an InputError for anything but a Specimen. */
export function givenSpecimen(given: GivenResource): Resource {
  if (isResource(given) && given.resourceType === 'Specimen') return frozenCopy(given);
  throw new InputError(`A Specimen is needed, but this is ${isResource(given) ? `a ${given.resourceType}` : 'none'}.`);
}

export function givenVersion(given: unknown): FhirVersion {
  const version = fhirVersionOf(String(given ?? 'R4'));
  if (version) return version;
  throw new InputError(`The FHIR version "${String(given)}" is not one of ${FHIR_VERSIONS.join(', ')}.`);
}
