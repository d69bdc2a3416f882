import { withChanges } from '../fhir/digits.js';
import type { Json, JsonObject } from '../fhir/json.js';

function isEmpty(value: Json | undefined): boolean {
  return value === undefined || value === '' || (typeof value === 'object' && !Object.keys(value ?? {}).length);
}

/** Without the empty properties, which FHIR does not allow. */
export function compact<T extends JsonObject>(object: T): T {
  const empty = Object.keys(object).filter((key) => isEmpty(object[key]));
  return withChanges(object, Object.fromEntries(empty.map((key) => [key, undefined])));
}
