import { rememberDigits } from './digits.js';
import { InputError } from './errors.js';
import { setOwn, type Json, type JsonObject } from './json.js';
import { depthOf, MAX_DEPTH, MAX_RESOURCE_BYTES, TOO_DEEP, tooLarge } from './limits.js';
import { numberText } from './serialize.js';

/**
 * A plain, deeply frozen copy of a host's object, with its decimals' digits. As in `JSON.stringify`, `undefined` is
 * left out of an object and is `null` in a list. Throws an InputError for whatever else JSON cannot hold.
 */
export function frozenCopy<T>(value: T, limit = MAX_RESOURCE_BYTES): T {
  const path: (string | number)[] = [];
  let size = 0;

  function copy(node: unknown, depth: number, digits?: string): Json {
    // A lower bound of the length as JSON text, so that nothing is refused here that would be read as text.
    size += String(typeof node === 'string' ? node : 0).length;
    if (size > limit) throw tooLarge(limit);
    if (node === null || typeof node === 'string' || typeof node === 'boolean' || digits) return node as Json;
    const isList = Array.isArray(node);
    const kind = Object.prototype.toString.call(node).slice(8, -1);
    if (!isList && kind !== 'Object') {
      const found = typeof node === 'number' ? node : kind;
      throw new InputError(`The value at ${path.join('.') || 'the top'} (${found}) cannot be written as JSON.`);
    }
    if (depth > MAX_DEPTH) throw new InputError(`${TOO_DEEP}, or contains itself.`);
    const source = node as JsonObject;
    const result = (isList ? [] : {}) as JsonObject;
    for (const key of isList ? node.keys() : Object.keys(source)) {
      const item = source[key];
      if (item === undefined && !isList) continue;
      const itemDigits = numberText(source, key);
      size += isList ? 1 : (key as string).length;
      path.push(key);
      setOwn(result, key as string, copy(item ?? null, depthOf(item, source, depth), itemDigits));
      path.pop();
      if (itemDigits) rememberDigits(result, key, itemDigits);
    }
    return Object.freeze(result);
  }

  return copy(value, 1) as T;
}
