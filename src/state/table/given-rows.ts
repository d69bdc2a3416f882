import { InputError } from '../../fhir/errors.js';
import { frozenCopy } from '../../fhir/frozen-copy.js';
import { type GivenResource, isResource, type JsonObject, objectsOf, stringOf } from '../../fhir/json.js';
import { isNothing } from '../given-value.js';
import type { GivenRow } from './row.js';

/** What a table's `value` takes: Specimens, a Bundle of them, that Bundle as JSON or XML text, or nothing. */
export type TableValue = readonly GivenResource[] | GivenResource | string | null | undefined;

/** A longer list is copied row by row, as the rows are opened. */
const COPIED_AT_ONCE = 200;

/** The host may go on changing what it has given. What is no JSON is refused when its row is opened. */
export function ownCopy(value: TableValue): TableValue {
  const list: unknown = isResource(value) ? value.entry : value;
  if (Array.isArray(list) && list.length > COPIED_AT_ONCE) return list === value ? [...list] : value;
  try {
    return frozenCopy(value);
  } catch {
    return value;
  }
}

/** The specimens of a value that is not text. A Bundle's other resources are passed over. */
export function givenRows(value: TableValue): GivenRow[] {
  if (isNothing(value as string)) return [];
  if (isResource(value) && value.resourceType === 'Bundle')
    return objectsOf(value.entry).flatMap(({ resource, fullUrl }) =>
      isResource(resource) && resource.resourceType === 'Specimen' ? { resource, fullUrl: stringOf(fullUrl) } : [],
    );
  return Array.from(Array.isArray(value) ? value : [value], (resource: JsonObject, index) => {
    if (resource?.resourceType === 'Specimen') return { resource };
    throw new InputError(`The value must be a list of Specimens, or a Bundle. Item ${index + 1} is no Specimen.`);
  });
}
