import { extensionValue, listOf, objectsOf, stringOf, stringsOf } from '../fhir/json.js';
import { CORE_PREFIX } from '../fhir/canonical.js';
import { qualify, type Rule } from './rules.js';

/** One allowed type of an element, with the entries that STU3 repeats for it folded together. */
export interface TypeRule {
  readonly code: string;
  readonly profiles: readonly TypeProfile[];
  readonly targets: readonly string[];
  readonly aggregation: readonly string[];
  readonly regex?: string;
}

export interface TypeProfile {
  readonly url: string;
  /** Set where the profile is one element of that definition, not its root. */
  readonly elementId?: string;
}

export function isPrimitiveType(type: string): boolean {
  return /^[a-z]\w*$/.test(type);
}

export function isQuantity(type: string): boolean {
  return /^(\w*Quantity|Age|Count|Distance|Duration)$/.test(type);
}

export function typesOf(rule: Rule): TypeRule[] {
  const types = new Map<string, TypeRule>();
  for (const entry of objectsOf(rule.definition.type)) {
    const code = stringOf(entry.code);
    if (!code || code.startsWith('http://hl7.org/fhirpath/')) continue;
    const earlier = types.get(code);
    const profiles = stringsOf(entry.profile).map((url, index) => ({
      url: qualify(url, rule),
      elementId: stringOf(
        extensionValue(listOf(entry._profile)[index], `${CORE_PREFIX}elementdefinition-profile-element`),
      ),
    }));
    types.set(code, {
      code,
      profiles: [...(earlier?.profiles ?? []), ...profiles],
      targets: [...(earlier?.targets ?? []), ...stringsOf(entry.targetProfile).map((url) => qualify(url, rule))],
      aggregation: [...(earlier?.aggregation ?? []), ...stringsOf(entry.aggregation)],
      regex: stringOf(extensionValue(entry, `${CORE_PREFIX}regex`)),
    });
  }
  return [...types.values()];
}

/** The types that are left when each rule in turn has narrowed them. */
export function narrowTypes(rules: readonly Rule[], start: readonly TypeRule[] = []): readonly TypeRule[] {
  return rules.reduce((allowed, rule) => {
    const stated = typesOf(rule);
    const open = !allowed.length || allowed.some(({ code }) => code === 'Resource' || code === 'DomainResource');
    const narrowed = stated.flatMap((type) => {
      const inherited = allowed.find(({ code }) => code === type.code);
      return inherited ? inherit(type, inherited) : open ? type : [];
    });
    return narrowed.length ? narrowed : allowed;
  }, start);
}

function inherit(type: TypeRule, inherited: TypeRule): TypeRule {
  return {
    code: type.code,
    profiles: type.profiles.length ? type.profiles : inherited.profiles,
    targets: type.targets.length ? type.targets : inherited.targets,
    aggregation: type.aggregation.length ? type.aggregation : inherited.aggregation,
    regex: type.regex ?? inherited.regex,
  };
}
