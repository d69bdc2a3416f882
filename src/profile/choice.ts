import { choiceKey, choiceOf, objectOf, objectsOf } from '../fhir/json.js';
import type { FhirVersion } from '../fhir/version.js';
import { maxOf, minOf } from './constraints.js';
import type { Rule } from './rules.js';
import { narrowTypes, type TypeRule, typesOf } from './types.js';

export interface Variant {
  readonly type: TypeRule;
  /** What is said of this type alone: its slice of `value[x]`, or an element renamed to `valueQuantity`. */
  readonly rules: readonly Rule[];
  readonly allowed: boolean;
}

/** A value of such a type falls into the slice for its supertype, whose own type it then breaks. */
const SUPERTYPES: Readonly<Record<string, string>> = { code: 'string', id: 'string', markdown: 'string' };

/** Whether the slices of a choice only tell its types apart, so that they can be folded into its shapes. */
export function slicedByType(rules: readonly Rule[]): boolean {
  return rules
    .flatMap((rule) => objectsOf(objectOf(rule.definition.slicing)?.discriminator))
    .every((discriminator) => discriminator.type === 'type');
}

/** Each type that the base allows for a choice. `parents` are the rules that may hold renamed elements. */
export function variantsOf(
  name: string,
  rules: readonly Rule[],
  parents: readonly Rule[],
  fhirVersion: FhirVersion,
  sliceOwners: readonly Rule[],
): Variant[] {
  const baseTypes = narrowTypes(rules.slice(0, 1));
  const stated = narrowTypes(rules);
  const typeSlices = slicedByType(sliceOwners) ? sliceOwners.flatMap((rule) => [...rule.slices]) : [];
  const closed = rules.some((rule) => objectOf(rule.definition.slicing)?.rules === 'closed' && rule.slices.size);
  const keyOf = (type: TypeRule): string => choiceKey(name, type.code);

  // A renamed element rules out the other types. Since R4 they stay open if the choice itself is there too.
  const narrowing = parents.filter(
    (parent) =>
      baseTypes.some((type) => parent.children.has(keyOf(type))) &&
      (fhirVersion === 'STU3' ||
        rules[0]?.definition.path === 'Extension.value[x]' ||
        !parent.children.has(`${name}[x]`)),
  );
  const fixedKeys = rules.flatMap(({ definition }) =>
    ['fixed', 'pattern'].flatMap((prefix) => choiceOf(definition, prefix)?.key.replace(prefix, name) ?? []),
  );

  const variants = baseTypes.map((base): Variant => {
    const key = keyOf(base);
    const renamed = parents.flatMap((parent) => parent.children.get(key) ?? []);
    const sliced = typeSlices.filter(
      ([sliceName]) =>
        sliceName === key || typeSlices.some(([other, slice]) => other === sliceName && hasType(slice, base.code)),
    );
    const own = [...sliced.map(([, slice]) => slice), ...renamed.flatMap((rule) => [rule, ...rule.slices.values()])];
    const type = stated.find(({ code }) => code === base.code);
    return {
      type: narrowTypes(own, [type ?? base])[0]!,
      rules: own,
      allowed:
        !!type &&
        maxOf(own) > 0 &&
        (!closed || !typeSlices.length || own.length > 0) &&
        (own.length > 0 || !typeSlices.some(([, slice]) => hasType(slice, SUPERTYPES[base.code]))) &&
        narrowing.every((parent) => parent.children.has(key)) &&
        fixedKeys.every((fixedKey) => fixedKey === key),
    };
  });
  const required = variants.filter((variant) => minOf(variant.rules) > 0);
  return required.length
    ? variants.map((variant) => ({ ...variant, allowed: variant.allowed && required.includes(variant) }))
    : variants;
}

function hasType(rule: Rule, code: string | undefined): boolean {
  return typesOf(rule).some((type) => type.code === code);
}
