import {
  type Issue,
  loadProfile,
  parseResource,
  serializeResource,
  toOperationOutcome,
  validate,
} from 'fhir-specimen-form/core';

const profile = await loadProfile(new URL('https://example.org/profile.json'), { fhirVersion: 'R4B' });
const resource = await parseResource(new Uint8Array());
export const issues: readonly Issue[] = (await validate(resource, profile)).issues;
export const text: string = serializeResource(toOperationOutcome(issues));

// @ts-expect-error There is no such release.
await loadProfile(undefined, { fhirVersion: 'R3' });
// @ts-expect-error A profile must be loaded first.
await validate(resource, 'Specimen');
