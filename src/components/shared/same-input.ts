import { isObject } from '../../fhir/json.js';

/** Whether two values of a property name the same thing, as when a framework makes them anew on each render. */
export function sameInput(a: unknown, b: unknown): boolean {
  if ((a ?? '') === (b ?? '')) return true;
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameInput(item, b[index]));
  // Bytes and files have no keys to compare.
  if (!isObject(a) || !isObject(b) || [a, b].some((item) => Symbol.toStringTag in item)) return false;
  // A config's `search` functions are made anew too, and the form always calls the latest.
  const same = (key: string): boolean =>
    key === 'search' && typeof a[key] === 'function'
      ? typeof b[key] === 'function'
      : a[key] === b[key] || (!!a[key] && sameInput(a[key], b[key]));
  return Object.keys({ ...a, ...b }).every(same);
}
