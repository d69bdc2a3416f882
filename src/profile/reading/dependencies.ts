import { objectOf, objectsOf, stringOf, stringsOf, type JsonObject } from '../../fhir/json.js';
import { additionalBindingsOf, bindingOf, invariantsOf } from '../constraints.js';
import type { Invariant } from '../model.js';
import { elementsOf, type Rule } from '../rules.js';
import { typesOf } from '../types.js';

export type DefinitionType = 'StructureDefinition' | 'ValueSet' | 'CodeSystem';

/** A definition that another one names. */
export interface Dependency {
  readonly type: DefinitionType;
  readonly canonical: string;
  readonly role?: 'parent' | 'target';
  /** Set if no verdict depends on it: an example or preferred value set, or the parent of a snapshot. */
  readonly optional?: boolean;
}

const CANONICAL_IN_EXPRESSION = /\b(memberOf|conformsTo)\s*\(\s*'([^']+)'/g;

/** What a profile, value set or code system names directly, with what its contained resources name. May repeat. */
export function dependenciesOf(resource: JsonObject): Dependency[] {
  const ownParts = `${stringOf(resource.url)}#`;
  return [resource, ...objectsOf(resource.contained)]
    .flatMap((part) => (part.resourceType === 'StructureDefinition' ? ofStructure(part) : ofTerminology(part)))
    .filter(({ canonical }) => !canonical.startsWith('#') && !canonical.startsWith(ownParts));
}

function ofStructure(structure: JsonObject): Dependency[] {
  const snapshot = elementsOf(structure, 'snapshot');
  const elements = snapshot.length ? snapshot : elementsOf(structure, 'differential');
  const origin = { structure, core: false, constraint: true };
  return [
    ...named('StructureDefinition', stringsOf(structure.baseDefinition), {
      role: 'parent',
      optional: snapshot.length > 0,
    }),
    ...elements.flatMap((definition) =>
      ofElement({ origin, definition, authored: [], children: new Map(), slices: new Map() }),
    ),
  ];
}

function ofElement(rule: Rule): Dependency[] {
  const types = typesOf(rule);
  const profiles = types.flatMap(({ code, profiles }) => [
    ...(code.includes(':') ? [code] : []),
    ...profiles.map(({ url }) => url),
  ]);
  const targets = types.flatMap((type) => type.targets);
  const binding = bindingOf([rule]);
  // A differential may leave the strength to its parent.
  const isSuggestion = /^(example|preferred)$/.test(String(objectOf(rule.definition.binding)?.strength));
  return [
    ...named('StructureDefinition', profiles),
    ...named('StructureDefinition', targets, { role: 'target' }),
    ...named('ValueSet', binding ? [binding.valueSet] : [], { optional: isSuggestion }),
    ...additionalBindingsOf([rule]).flatMap(({ purpose, valueSet }) =>
      named('ValueSet', [valueSet], { optional: !/^(maximum|required|extensible|current)$/.test(purpose) }),
    ),
    ...invariantsOf([rule]).flatMap(namedInExpression),
  ];
}

/** The value sets and profiles that an invariant names in `memberOf()` and `conformsTo()`. */
export function namedInExpression({ expression = '' }: Invariant): Dependency[] {
  return [...expression.matchAll(CANONICAL_IN_EXPRESSION)].flatMap(([, name, url]) =>
    named(name === 'memberOf' ? 'ValueSet' : 'StructureDefinition', [url!]),
  );
}

function ofTerminology(resource: JsonObject): Dependency[] {
  const compose = objectOf(resource.compose);
  const parts = [...objectsOf(compose?.include), ...objectsOf(compose?.exclude)];
  const isExpanded = objectOf(resource.expansion) !== undefined;
  return parts.flatMap(({ system, version, valueSet, concept }) => [
    ...named('ValueSet', stringsOf(valueSet), { optional: isExpanded }),
    ...named(
      'CodeSystem',
      stringsOf(system).map((url) => (typeof version === 'string' ? `${url}|${version}` : url)),
      { optional: isExpanded || concept !== undefined },
    ),
  ]);
}

function named(type: DefinitionType, canonicals: readonly string[], more: Partial<Dependency> = {}): Dependency[] {
  return canonicals.map((canonical) => ({ ...more, type, canonical }));
}
