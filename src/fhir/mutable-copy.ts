import { digitsOf, rememberDigits } from './digits.js';
import { type Json, type JsonObject, setOwn } from './json.js';

/** A deep copy that a host is free to change, with its decimals' digits. */
export function mutableCopy<T extends Json | undefined>(value: T): T {
  if (!value || typeof value !== 'object') return value;
  const source = value as JsonObject;
  const copy = (Array.isArray(value) ? [] : {}) as JsonObject;
  for (const key of Object.keys(source)) {
    const digits = digitsOf(source, key);
    setOwn(copy, key, mutableCopy(source[key]));
    if (digits) rememberDigits(copy, key, digits);
  }
  return copy as T;
}
