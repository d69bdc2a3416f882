import { withChanges } from '../fhir/digits.js';
import { type JsonObject, objectOf, type Resource } from '../fhir/json.js';

/** The resource with changes. As in the form, a generated narrative goes, since it would now be wrong. */
export function revised(resource: Resource, changes: JsonObject): Resource {
  return withChanges(resource, {
    ...(objectOf(resource.text)?.status === 'generated' && { text: undefined }),
    ...changes,
  });
}
