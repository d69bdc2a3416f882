import { deepEqual, isObject } from '../../fhir/json.js';

/** Whether two values of a property name the same thing, as when a framework makes them anew on each render. */
export function sameInput(a: unknown, b: unknown): boolean {
  if ((a ?? '') === (b ?? '')) return true;
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameInput(item, b[index]));
  // Bytes and files have no keys to compare.
  return isObject(a) && isObject(b) && [a, b].every((item) => !(Symbol.toStringTag in item)) && deepEqual(a, b);
}
