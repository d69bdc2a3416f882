import { splitCanonical, versionMatches } from '../../fhir/canonical.js';
import { type JsonObject, stringOf } from '../../fhir/json.js';
import { oncePer } from '../../fhir/lazy.js';
import type { Library } from '../../profile/library.js';
import { type Dependency, dependenciesOf, namedInExpression } from '../../profile/reading/dependencies.js';
import type { Node, Rule } from '../node.js';
import type { Run } from '../run.js';

type Substitution = Record<'url' | 'wanted' | 'used', string>;

/** The release names its own definitions with its version, and a host may supply newer ones on purpose. */
const CORE_DEFINITION = /^http:\/\/hl7\.org\/fhir\/(ValueSet|StructureDefinition)\//;

/** Where a supplied definition, or one that it is built from, is of another version than the one asked for. */
function substitutionsIn(
  { type, canonical }: Dependency,
  library: Library,
  seen = new Set<JsonObject>(),
): Substitution[] {
  const found = library.supplied(type, canonical);
  if (!found) return [];
  const { url, version: wanted } = splitCanonical(canonical.split('#')[0]!);
  const used = stringOf(found.version);
  const own =
    wanted && used && !versionMatches(wanted, used) && !CORE_DEFINITION.test(url) ? [{ url, wanted, used }] : [];
  if (seen.has(found)) return own;
  seen.add(found);
  return [...own, ...partsOf(found).flatMap((part) => substitutionsIn(part, library, seen))];
}

/** A value set's imports and code systems, or a profile's parent. What its elements name is reported at those. */
const partsOf = oncePer((definition: JsonObject) =>
  dependenciesOf(definition).filter(
    ({ optional, role }) => !optional && (definition.resourceType === 'ValueSet' || role === 'parent'),
  ),
);

function report(node: Node, substitutions: readonly Substitution[], run: Run): void {
  for (const args of substitutions) run.notChecked(node, 'otherVersion', args);
}

export function checkProfileVersion(node: Node, canonical: string, run: Run): void {
  report(node, substitutionsIn({ type: 'StructureDefinition', canonical }, run.library), run);
}

/** Warns where a value is held to another version of a definition than the profile names. */
export const versionRule: Rule = ({ library, binding, additionalBindings, profiles, targets, invariants }) => {
  if (!library.resources.length) return undefined;
  const bindings = [{ purpose: binding?.strength, valueSet: binding?.valueSet }, ...additionalBindings];
  const substitutions = [
    ...bindings
      .filter(({ purpose = '' }) => /^(required|extensible|maximum)$/.test(purpose))
      .map(({ valueSet }): Dependency => ({ type: 'ValueSet', canonical: valueSet! })),
    ...[...profiles, ...targets].map((canonical): Dependency => ({ type: 'StructureDefinition', canonical })),
    ...invariants.flatMap(namedInExpression),
  ].flatMap((dependency) => substitutionsIn(dependency, library));
  return substitutions.length ? (node, run) => report(node, substitutions, run) : undefined;
};
