import { digitsOf, rememberDigits, withChanges } from '../fhir/digits.js';
import { isObject, type Json, type JsonObject, listOf } from '../fhir/json.js';

/** The object without the empty texts, objects and lists that FHIR forbids. The same object if it has none. */
export function withoutEmpties(object: JsonObject): JsonObject {
  const changes: [string, Json | undefined][] = [];
  for (const [key, value] of Object.entries(object)) {
    const twin = key.startsWith('_') ? key.slice(1) : `_${key}`;
    const pruned = Array.isArray(value)
      ? pruneList(value, Object.hasOwn(object, twin) ? listOf(object[twin]) : [])
      : prune(value);
    if (pruned !== value) changes.push([key, pruned]);
  }
  return changes.length ? Object.freeze(withChanges(object, Object.fromEntries(changes))) : object;
}

function prune(value: Json | undefined): Json | undefined {
  if (!isObject(value)) return value === '' || value === null ? undefined : value;
  const pruned = withoutEmpties(value);
  return Object.keys(pruned).length ? pruned : undefined;
}

/** A gap stays as `null` where the list's `_name` twin has something at that place. */
function pruneList(list: Json[], twin: readonly Json[]): Json[] | undefined {
  const items = list.map((item) => prune(item) ?? null);
  if (items.every((item) => item === null)) return undefined;
  const kept = [...items.keys()].filter((index) => items[index] !== null || prune(twin[index]) !== undefined);
  if (kept.length === list.length && items.every((item, index) => item === list[index])) return list;
  const result = kept.map((index) => items[index]!);
  kept.forEach((from, to) => {
    const digits = digitsOf(list, from);
    if (digits) rememberDigits(result, to, digits);
  });
  return Object.freeze(result) as Json[];
}
