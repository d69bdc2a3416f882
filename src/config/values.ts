import { UCUM } from '../fhir/canonical.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isObject, type Json, type JsonObject, objectsOf, stringOf } from '../fhir/json.js';
import { isValidPrimitive } from '../fhir/primitives.js';
import { withoutEmpties } from '../draft/prune.js';
import type { FieldOption } from '../profile/field-settings.js';
import type { Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { knownUnit } from '../typing/units.js';

const LITERAL_REFERENCE = /^([A-Z][A-Za-z]+\/|https?:\/\/|urn:|#)\S+$/;

function hasOnlyPartsOf({ children }: Shape, value: JsonObject): boolean {
  const names = children.flatMap(({ name, choice, shapes }) => (choice ? shapes.map(({ key }) => key) : name));
  return Object.keys(value).every((key) => names.includes(key.replace(/^_/, '')));
}

function codingFrom(given: Json, system: string | undefined): JsonObject | undefined {
  const coding = typeof given === 'string' ? { code: given } : given;
  const isCoding =
    isObject(coding) &&
    Object.keys(coding).every((key) => /^_?(system|version|code|display|userSelected|extension|id)$/.test(key));
  return isCoding && stringOf(coding.code) && (coding.system ?? system) ? { system, ...coding } : undefined;
}

function unitFrom(given: Json): JsonObject | undefined {
  if (typeof given === 'string') {
    const [code, symbol] = knownUnit(given) ?? [given, given];
    return { unit: symbol, system: UCUM, code };
  }
  if (!isObject(given) || !(given.code ?? given.unit ?? given.value)) return undefined;
  const { display, ...quantity } = given;
  if (!quantity.code)
    return {
      ...quantity,
      ...(typeof quantity.unit === 'string' && knownUnit(quantity.unit) && unitFrom(quantity.unit)),
    };
  // The digits of `value` are kept with the object itself.
  return quantity.unit && quantity.system && !display
    ? given
    : { unit: display ?? quantity.code, system: UCUM, ...quantity };
}

function complexFrom({ type }: Shape, given: Json, system: string | undefined): Json | undefined {
  if (isQuantity(type)) return unitFrom(given);
  if (type === 'Coding') return codingFrom(given, system);
  const coding = type === 'CodeableConcept' && codingFrom(given, system);
  if (coding) return { coding: [coding] };
  if (typeof given !== 'string') return type === 'Identifier' && isObject(given) ? { system, ...given } : given;
  if (type === 'Reference') return LITERAL_REFERENCE.test(given) ? { reference: given } : { display: given };
  return type === 'Identifier'
    ? { system, value: given }
    : /^(CodeableConcept|Annotation)$/.test(type)
      ? { text: given }
      : undefined;
}

/** What a config's option or default means as a value of this type: a Coding for a concept, `mL` for a unit. Undefined if nothing. */
export function optionFor(shape: Shape, written: unknown, system?: string): FieldOption | undefined {
  const given = frozenCopy(written) as Json;
  if (shape.kind === 'primitive') {
    const [value, label] = isObject(given) ? [given.code, stringOf(given.display)] : [given];
    const isValue =
      typeof value !== 'object' && isValidPrimitive(shape.type, String(value ?? ''), shape.library.fhirVersion);
    return isValue ? { value: String(value), label } : undefined;
  }
  const value = complexFrom(shape, given, system);
  return isObject(value) && hasOnlyPartsOf(shape, value) ? { value: withoutEmpties(frozenCopy(value)) } : undefined;
}

/** The codes in a value of a coded type. */
export function codesIn(value: Json): { system?: string; code: string }[] {
  if (!isObject(value)) return [{ code: String(value) }];
  return objectsOf(value.coding ?? value).flatMap(({ system, code }) =>
    code ? { system: stringOf(system), code: String(code) } : [],
  );
}
