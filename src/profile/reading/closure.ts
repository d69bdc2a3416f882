import { splitCanonical } from '../../fhir/canonical.js';
import { InputError } from '../../fhir/errors.js';
import { objectsOf, stringsOf, type JsonObject } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { Library } from '../library.js';
import type { Profile } from '../model.js';
import { dependenciesOf, type DefinitionType, type Dependency } from './dependencies.js';
import { elementsOf, nameOfStructure } from '../rules.js';

export interface Missing {
  readonly type: DefinitionType;
  readonly canonical: string;
  readonly neededBy: string;
}

export interface Closure {
  /** The profile first, then the supplied definitions that it leads to. */
  readonly resources: readonly JsonObject[];
  /** What a verdict may depend on, and neither the definitions nor the release have. */
  readonly missing: readonly Missing[];
}

const TYPES: readonly DefinitionType[] = ['StructureDefinition', 'ValueSet', 'CodeSystem'];

/** Which of the definitions that a profile was loaded with it needs, and which it lacks. `included` names further ones to keep. */
export function neededDefinitions(profile: Profile, included: readonly string[] = []): Promise<Closure> {
  return whenLoaded(() => closureOf(profile, included));
}

function closureOf({ definition, library }: Profile, included: readonly string[]): Closure {
  const containers = new Map<JsonObject, JsonObject>();
  for (const resource of library.resources) {
    for (const part of [resource, ...objectsOf(resource.contained)]) containers.set(part, resource);
  }
  const reached = new Set([definition, ...included.map((canonical) => suppliedAs(library, canonical))]);
  const missing = new Map<string, Missing>();

  for (const resource of reached) {
    const isSupplied = containers.has(resource);
    // The release's own definitions are followed too, since a supplied value set may be one that they bind.
    for (const dependency of [...dependenciesOf(resource), ...datatypesOf(resource)]) {
      const { type, canonical, role, optional } = dependency;
      if (!isSupplied && role === 'target') continue;
      const found = find(library, dependency);
      if (found) reached.add(containers.get(found) ?? found);
      else if (isSupplied && !optional && !missing.has(canonical)) {
        missing.set(canonical, { type, canonical, neededBy: nameOfStructure(resource) });
      }
      if (type === 'CodeSystem') library.supplements(splitCanonical(canonical).url).forEach(reached.add, reached);
    }
  }
  return { resources: [...reached].filter((resource) => containers.has(resource)), missing: [...missing.values()] };
}

function find(library: Library, { type, canonical }: Dependency): JsonObject | undefined {
  if (type === 'StructureDefinition') return library.structure(canonical);
  if (type === 'CodeSystem') return library.codeSystem(canonical);
  return library.valueSet(canonical);
}

function datatypesOf(structure: JsonObject): Dependency[] {
  const types = elementsOf(structure, 'differential').flatMap(({ type }) => objectsOf(type));
  const codes = new Set(types.flatMap(({ code }) => stringsOf(code)));
  return [...codes].map((canonical) => ({ type: 'StructureDefinition', canonical, optional: true }));
}

function suppliedAs(library: Library, canonical: string): JsonObject {
  const found = TYPES.map((type) => library.supplied(type, canonical)).find(Boolean);
  if (!found) throw new InputError(`${canonical} is to be included, but is not among the definitions.`);
  return found;
}
