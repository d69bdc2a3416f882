import { CORE_PREFIX } from '../fhir/canonical.js';
import {
  choiceOf,
  deepEqual,
  extensionsOf,
  extensionValue,
  type Json,
  type JsonObject,
  objectOf,
  objectsOf,
  stringOf,
  stringsOf,
} from '../fhir/json.js';
import type {
  AdditionalBinding,
  Binding,
  BindingStrength,
  Discriminator,
  Invariant,
  Limits,
  Slicing,
} from './model.js';
import { qualify, type Rule } from './rules.js';

// Each function reads one kind of constraint from rules that are ordered from general to specific.

const STRENGTHS: readonly Json[] = ['example', 'preferred', 'extensible', 'required'];
const R5_ELEMENT = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.';
const ADDITIONAL_BINDINGS = [
  `${R5_ELEMENT}binding.additional`,
  'http://hl7.org/fhir/tools/StructureDefinition/additional-binding',
];

function stated<T>(rules: readonly Rule[], read: (definition: JsonObject) => T | undefined): T[] {
  return rules.map((rule) => read(rule.definition)).filter((value) => value !== undefined);
}

function distinct<T>(items: T[]): T[] {
  return items.filter((item, index) => items.findIndex((other) => deepEqual(other as Json, item as Json)) === index);
}

export function minOf(rules: readonly Rule[]): number {
  return Math.max(0, ...stated(rules, ({ min }) => Number(min) || undefined));
}

export function maxOf(rules: readonly Rule[]): number {
  return Math.min(...stated(rules, ({ max }) => (/^\d+$/.test(String(max)) ? Number(max) : undefined)));
}

export function fixedOf(rules: readonly Rule[]): Json | undefined {
  return stated(rules, (definition) => choiceOf(definition, 'fixed')?.value).at(-1);
}

export function patternsOf(rules: readonly Rule[]): Json[] {
  return distinct(stated(rules, (definition) => choiceOf(definition, 'pattern')?.value));
}

function canonicalOf(value: Json | undefined): string | undefined {
  return stringOf(value) ?? stringOf(objectOf(value)?.reference);
}

export function bindingOf(rules: readonly Rule[]): Binding | undefined {
  let strength = -1;
  let valueSet: string | undefined;
  for (const rule of rules) {
    const binding = objectOf(rule.definition.binding);
    if (!binding) continue;
    const rank = binding.strength ? STRENGTHS.indexOf(binding.strength) : strength;
    // A profile cannot weaken a binding that counts, but may swap one suggestion for another.
    if (rank < strength && strength > 1) continue;
    const named = canonicalOf(binding.valueSet ?? binding.valueSetReference ?? binding.valueSetUri);
    if (named) valueSet = qualify(named, rule);
    strength = rank;
  }
  return valueSet ? { strength: (STRENGTHS[strength] ?? 'example') as BindingStrength, valueSet } : undefined;
}

export function additionalBindingsOf(rules: readonly Rule[]): AdditionalBinding[] {
  const all = rules.flatMap((rule) => {
    const binding = objectOf(rule.definition.binding);
    const fromExtensions = ADDITIONAL_BINDINGS.flatMap((url) => extensionsOf(binding, url)).map((extension) => ({
      purpose: extensionValue(extension, 'purpose'),
      valueSet: extensionValue(extension, 'valueSet'),
      usage: extensionsOf(extension, 'usage').map((usage) => usage.valueUsageContext ?? null),
      any: extensionValue(extension, 'any'),
    }));
    const maximum = {
      purpose: 'maximum',
      isFallback: true,
      valueSet: extensionValue(binding, `${CORE_PREFIX}elementdefinition-maxValueSet`),
    };
    return [...objectsOf(binding?.additional), ...fromExtensions, maximum].flatMap((item: JsonObject) => {
      const valueSet = canonicalOf(item.valueSet);
      if (!valueSet) return [];
      return {
        purpose: String(item.purpose),
        valueSet: qualify(valueSet, rule),
        usage: objectsOf(item.usage),
        any: item.any === true,
        ...(item.isFallback === true && { isFallback: true }),
      };
    });
  });
  return distinct(all);
}

export function invariantsOf(rules: readonly Rule[]): Invariant[] {
  const invariants = new Map<string, Invariant>();
  for (const rule of rules) {
    for (const constraint of objectsOf(rule.definition.constraint)) {
      const key = stringOf(constraint.key) ?? stringOf(constraint.expression) ?? '';
      if (invariants.has(key)) continue;
      invariants.set(key, {
        key,
        severity: constraint.severity === 'error' ? 'error' : 'warning',
        expression: stringOf(constraint.expression),
        human: stringOf(constraint.human),
        bestPractice:
          (constraint.bestPractice ?? extensionValue(constraint, `${CORE_PREFIX}elementdefinition-bestpractice`)) ===
          true,
        core: rule.origin.core,
      });
    }
  }
  return [...invariants.values()];
}

/** `valueRules` are those of a primitive's `value`, where some profiles put these. */
export function limitsOf(rules: readonly Rule[], valueRules: readonly Rule[], typeRegex: string | undefined): Limits {
  const all = [...rules, ...valueRules];
  const profiled = all.filter((rule) => rule.origin.constraint);
  const last = (read: (definition: JsonObject) => Json | undefined, from = all): Json | undefined =>
    stated(from, read).at(-1);
  const alternatives = last((item) => {
    const urls = extensionsOf(item, `${R5_ELEMENT}valueAlternatives`).map(
      (extension) => extension.valueCanonical ?? null,
    );
    return item.valueAlternatives ?? (urls.length ? urls : undefined);
  });
  const regex = last(
    (item) =>
      extensionValue(item, `${CORE_PREFIX}regex`) ?? extensionValue(item, `${CORE_PREFIX}structuredefinition-regex`),
    profiled,
  );
  const count = (name: string): number | undefined => {
    const value = last((item) => extensionValue(item, CORE_PREFIX + name));
    return value === undefined ? undefined : Number(value);
  };
  const mustHaveValue = last((item) => item.mustHaveValue ?? extensionValue(item, `${R5_ELEMENT}mustHaveValue`));
  return {
    minValue: last((item) => (choiceOf(item, 'minValue') ?? choiceOf(item, '_minValue'))?.value),
    maxValue: last((item) => (choiceOf(item, 'maxValue') ?? choiceOf(item, '_maxValue'))?.value),
    minLength: count('minLength'),
    maxLength: Number(last((item) => item.maxLength)) || undefined,
    maxDecimalPlaces: count('maxDecimalPlaces'),
    maxSize: count('maxSize'),
    regex: stringOf(regex) ?? typeRegex,
    mustHaveValue:
      mustHaveValue === true || minOf(profiled.filter((rule) => valueRules.includes(rule))) > 0 || undefined,
    valueAlternatives: alternatives ? stringsOf(alternatives) : undefined,
  };
}

export function slicingOf(rules: readonly Rule[]): Slicing | undefined {
  const slicings = stated(rules, (definition) => objectOf(definition.slicing));
  if (!slicings.length) return undefined;
  const discriminators = objectsOf(slicings.findLast((slicing) => slicing.discriminator)?.discriminator);
  return {
    discriminators: discriminators.map(
      ({ type, path }) => ({ type, path: stringOf(path) ?? '$this' }) as Discriminator,
    ),
    rules:
      (['closed', 'openAtEnd'] as const).find((name) => slicings.some((slicing) => slicing.rules === name)) ?? 'open',
    ordered: slicings.some((slicing) => slicing.ordered === true),
  };
}
