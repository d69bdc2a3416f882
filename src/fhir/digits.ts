import type { Json, JsonObject } from './json.js';

// A number cannot tell 2.50 from 2.5, so its text is stored on the object or array that holds it. A hidden symbol
// property keeps resources plain, and survives a framework's proxies and a second copy of this package.
const DIGITS = Symbol.for('fhir-specimen-form.digits');

type Holder = (JsonObject | Json[]) & { [DIGITS]?: Record<string, string> };

/** Notes how the number at `holder[key]` was written. Only for holders that the caller has just made. */
export function rememberDigits(holder: Holder, key: string | number, text: string): void {
  if (String(Number(text)) === text) return;
  if (!holder[DIGITS]) {
    Object.defineProperty(holder, DIGITS, { value: Object.create(null), writable: true, configurable: true });
  }
  holder[DIGITS]![key] = text;
}

/** The number at `holder[key]` as it was written, or undefined if it is no number. */
export function digitsOf(holder: Holder, key: string | number): string | undefined {
  const value = (holder as JsonObject)[key];
  if (typeof value !== 'number') return undefined;
  const text = holder[DIGITS]?.[key];
  return text !== undefined && Number(text) === value ? text : String(value);
}

/** `{ ...object, ...changes }`, keeping the digits of both. A change to undefined removes the property. */
export function withChanges<T extends JsonObject>(object: T, changes: JsonObject): T {
  const copy: JsonObject = { ...object, ...changes };
  for (const key of Object.keys(copy)) {
    const digits = digitsOf(Object.hasOwn(changes, key) ? changes : object, key);
    if (digits) rememberDigits(copy, key, digits);
    else if (copy[key] === undefined) delete copy[key];
  }
  return copy as T;
}
