import { withChanges } from '../fhir/digits.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isObject, type Json, type JsonObject, listOf, matchesPattern, objectsOf } from '../fhir/json.js';
import type { Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';

/** The property without which a value of the type says nothing. */
const ESSENTIAL: Readonly<Record<string, string>> = { Coding: 'code', Identifier: 'value', ContactPoint: 'value' };

/** The name of the part that fixed values alone leave open, if the value says nothing without it. */
export function lackingPart(shape: Shape, value: Json | undefined): string | undefined {
  if (!isObject(value)) return undefined;
  if (shape.type === 'Extension')
    return Object.keys(value).every((key) => key === 'url' || key === 'id') ? 'content' : undefined;
  if (shape.type === 'CodeableConcept')
    return value.text || objectsOf(value.coding).some(({ code }) => code) ? undefined : 'content';
  const essential = isQuantity(shape.type) ? 'value' : ESSENTIAL[shape.type];
  return essential && value[essential] === undefined ? essential : undefined;
}

/** Adds what a pattern asks for and the value lacks. Nothing that is there is replaced. */
export function completeWith(value: Json | undefined, pattern: Json): Json {
  if (value === undefined) return frozenCopy(pattern);
  if (matchesPattern(value, pattern)) return value;
  if (Array.isArray(pattern)) {
    const items = [...listOf(value)];
    for (const part of pattern.filter((wanted) => !items.some((item) => matchesPattern(item, wanted)))) {
      const index = items.findIndex((item) => matchesPattern(completeWith(item, part), part));
      if (index < 0) items.push(frozenCopy(part));
      else items[index] = completeWith(items[index], part);
    }
    return Object.freeze(items) as Json[];
  }
  if (!isObject(value) || !isObject(pattern)) return value;
  const missing = Object.entries(pattern).filter(([key, part]) => !matchesPattern(value[key], part));
  const changes: JsonObject = Object.fromEntries(missing.map(([key, part]) => [key, completeWith(value[key], part!)]));
  return Object.freeze(withChanges(value, changes));
}
