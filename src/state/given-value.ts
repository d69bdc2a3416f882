import { InputError } from '../fhir/errors.js';
import { deepEqual, type GivenResource, isObject, isResource, type Json, type JsonObject } from '../fhir/json.js';
import { Lazy } from '../fhir/lazy.js';
import { serializeResource } from '../fhir/serialize.js';
import type { Profile } from '../profile/model.js';
import { flattenBundles } from '../profile/reading/input.js';

/** What `value` takes: a resource, a Bundle around one, JSON or XML text, or nothing. */
export type FormValue = GivenResource | string | null | undefined;

const parser = new Lazy(() => import('../profile/reading/parse-resource.js'));
const datatypeParser = new Lazy(() => import('../fhir/parse-json.js'));

export function isNothing(value: FormValue): value is '' | null | undefined {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}

function trailingZeros(json: string): string {
  return json.match(/\.\d*0(?=\s*[,}\]])/g)?.join() ?? '';
}

/** Whether it is what the form holds. Digits that were lost on the way through a host make no difference. */
export function isEcho(value: FormValue, current: JsonObject): boolean {
  try {
    if (!deepEqual(current, typeof value === 'string' ? (JSON.parse(value) as Json) : (value as Json))) return false;
    const zeros = trailingZeros(typeof value === 'string' ? value : serializeResource(value as JsonObject));
    return !zeros || zeros === trailingZeros(serializeResource(current));
  } catch {
    // What is no JSON is opened, so that the reason is shown.
    return false;
  }
}

/** The value itself, or the one resource in a Bundle that the profile is for. */
export function pickValue(value: FormValue, profile: Profile): JsonObject | undefined {
  if (isNothing(value)) return undefined;
  if (!isObject(value)) throw new InputError('The value must be a resource, or JSON or XML text.');
  if (!isResource(value) || value.resourceType !== 'Bundle' || profile.type === 'Bundle') return value;
  const fitting = flattenBundles([value]).filter(({ resourceType }) => resourceType === profile.type);
  if (fitting.length === 1) return fitting[0];
  throw new InputError(
    `The Bundle holds ${fitting.length || 'no'} ${profile.type} resources. The form needs exactly one.`,
  );
}

export async function readValue(value: FormValue, profile: Profile): Promise<JsonObject | undefined> {
  if (typeof value !== 'string' || isNothing(value)) return pickValue(value, profile);
  const { fhirVersion, library, root } = profile;
  const parsed =
    root.kind === 'resource'
      ? await (await parser.load()).parseResource(value, { fhirVersion, definitions: library.resources })
      : await (await datatypeParser.load()).parseJson(value);
  return pickValue(parsed as FormValue, profile);
}
