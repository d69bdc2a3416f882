import { deepEqual, isObject, type Json, matchesPattern, objectOf, stringOf } from '../fhir/json.js';
import { completeWith } from '../draft/fixed.js';
import { targetTypesOf } from '../profile/discriminator.js';
import type { Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { terminologyOf } from '../terminology/terminology.js';
import { isUcumUnit } from '../terminology/ucum.js';
import { UCUM } from '../fhir/canonical.js';
import { codesIn } from './values.js';

function childShape({ children }: Shape, name: string): Shape | undefined {
  return children.find((child) => child.name === name)?.shapes[0];
}

function requiredValueSets(shape: Shape | undefined): string[] {
  if (!shape) return [];
  const additional = shape.additionalBindings.filter(({ purpose, usage }) => purpose === 'required' && !usage.length);
  const own = [...(shape.binding?.strength === 'required' ? [shape.binding] : []), ...additional];
  const inner = shape.type === 'CodeableConcept' ? 'coding' : shape.kind === 'complex' ? 'code' : undefined;
  return [...own.map(({ valueSet }) => valueSet), ...(inner ? requiredValueSets(childShape(shape, inner)) : [])];
}

/** Why the profile refuses this value, if it surely does. `holder` is a CodeableReference whose rules hold for it too. */
export function conflictOf(shape: Shape, value: Json, holder?: Shape): string | undefined {
  const codes = codesIn(value);
  const terminology = terminologyOf(shape.library);
  const valueSets = shape.type === 'Reference' ? [] : [...requiredValueSets(shape), ...requiredValueSets(holder)];
  // A unit alone, with no code, is not held to a binding.
  const binding =
    codes.length || shape.type === 'CodeableConcept'
      ? valueSets.find((valueSet) => codes.every((code) => terminology.contains(valueSet, code).outcome === 'failed'))
      : undefined;
  if (binding) return `it is outside the required value set ${binding}.`;

  const plain = isObject(value)
    ? value
    : shape.fixed !== undefined && String(shape.fixed) === value
      ? shape.fixed
      : value;
  const breaksPattern =
    isObject(value) && shape.patterns.some((pattern) => !matchesPattern(completeWith(value, pattern), pattern));
  const breaksFixed = shape.fixed !== undefined && !deepEqual(completeWith(plain, shape.fixed), shape.fixed);
  const breaksPart = Object.entries(objectOf(value) ?? {}).some(
    ([key, part]) => !deepEqual(childShape(shape, key)?.fixed ?? part, part),
  );
  if (breaksPattern || breaksFixed || breaksPart) return 'the profile fixes another value.';

  const unit = isQuantity(shape.type) ? codes.find(({ system }) => system === UCUM)?.code : undefined;
  if (unit && isUcumUnit(unit) === false)
    return `"${unit}" is no UCUM unit. For a unit without a code, write { "unit": "${unit}" }.`;
  const target = /(?:^|\/)([A-Z][A-Za-z]+)\/[^/]+$/.exec(stringOf(objectOf(value)?.reference) ?? '')?.[1];
  const targets = target ? targetTypesOf(holder ?? shape) : [];
  return targets.length && !targets.includes(target!) ? `the field cannot refer to a ${target}.` : undefined;
}
