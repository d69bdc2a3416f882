import { digitsOf } from './digits.js';
import { InputError } from './errors.js';
import type { GivenResource, Json, JsonObject } from './json.js';
import { depthOf, MAX_DEPTH, TOO_DEEP } from './limits.js';

// The text of subtrees that are frozen throughout, for each indent. It depends on the margin that it was written at.
const caches: WeakMap<object, { margin: string; text: string }>[] = [];

/** JSON text, with every decimal's digits as loaded or typed. `indent` is the number of spaces for each level. */
export function serializeResource(resource: GivenResource, indent = 0): string {
  const cache = (caches[indent] ??= new WeakMap());
  const step = ' '.repeat(indent);
  let unfrozen = 0;

  function write(node: JsonObject | Json[], margin: string, depth: number): string {
    const cached = cache.get(node);
    if (cached?.margin === margin) return cached.text;
    if (depth > MAX_DEPTH) throw new InputError(`${TOO_DEEP}, or contains itself.`);
    const unfrozenBefore = unfrozen;
    if (!Object.isFrozen(node)) unfrozen++;
    const isList = Array.isArray(node);
    let text = '';
    for (const key of isList ? node.keys() : Object.keys(node)) {
      const value = (node as JsonObject)[key];
      if (value === undefined && !isList) continue;
      text += (text && ',') + margin + step + (isList ? '' : JSON.stringify(key) + (step ? ': ' : ':'));
      text +=
        value && typeof value === 'object' && !(value instanceof Date)
          ? write(value, margin + step, depthOf(value, node, depth))
          : (numberText(node, key) ?? JSON.stringify(value) ?? 'null');
    }
    text = (isList ? '[' : '{') + (text && text + margin) + (isList ? ']' : '}');
    if (unfrozen === unfrozenBefore) cache.set(node, { margin, text });
    return text;
  }

  return write(resource as JsonObject, step && '\n', 1);
}

/** The digits of a number that JSON can hold, which NaN and Infinity are not. */
export function numberText(holder: JsonObject | Json[], key: string | number): string | undefined {
  const digits = digitsOf(holder, key);
  return digits && /\d/.test(digits) ? digits : undefined;
}
