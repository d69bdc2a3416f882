import { type JsonObject, objectsOf } from '../fhir/json.js';
import type { FhirVersion } from '../fhir/version.js';
import { compact } from './compact.js';

/** An id for a container's Device that none of the taken references uses. */
export function freeDeviceId(taken: ReadonlySet<string>): string {
  let number = taken.size + 1;
  while (taken.has(`#container-${number}`)) number++;
  return `container-${number}`;
}

/**
 * The `container` and `contained` of a specimen that gets its first container. In R5 what the container is goes
 * into a contained Device, and only `content` stays in the container itself.
 */
export function firstContainer(
  specimen: JsonObject,
  fhirVersion: FhirVersion,
  fields: JsonObject,
  content: JsonObject = {},
): JsonObject {
  if (fhirVersion !== 'R5') return { container: [{ ...fields, ...content }] };
  const contained = objectsOf(specimen.contained);
  const id = freeDeviceId(new Set(contained.map((item) => `#${item.id}`)));
  return {
    contained: [...contained, compact({ resourceType: 'Device', id, ...fields })],
    container: [{ device: { reference: `#${id}` }, ...content }],
  };
}
