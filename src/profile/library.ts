import { compareVersions, CORE_PREFIX, splitCanonical, versionMatches } from '../fhir/canonical.js';
import { InputError } from '../fhir/errors.js';
import { type JsonObject, objectsOf, type Resource, stringOf } from '../fhir/json.js';
import { keepIfComplete, oncePer } from '../fhir/lazy.js';
import type { FhirVersion } from '../fhir/version.js';
import { loadRelease, type Release } from '../releases/release.js';
import { rootElement } from './element.js';
import type { Profile, Shape } from './model.js';
import { adoptTexts, elementsOf, isConstraint, nameOfStructure, nestRules, type Rule, typeOf } from './rules.js';
import { sliceMatcher } from './slice-matcher.js';

const hasSlices = oncePer((core: JsonObject) => elementsOf(core, 'differential').some(({ sliceName }) => sliceName));

/** What a verdict must know about the loading of its definitions. */
export interface LoadReport {
  /** The profile that was asked for, with its version if one was. */
  readonly canonical?: string;
  /** The name of each file that was left out, and the cause. */
  readonly unreadable: readonly string[];
}

/** The definitions that a host supplied, in front of those of a release. */
export class Library {
  readonly release: Release;
  readonly fhirVersion: FhirVersion;
  readonly resources: readonly Resource[];
  readonly loadReport: LoadReport;
  readonly #byUrl = new Map<string, Resource[]>();
  readonly #supplied: Set<JsonObject>;
  readonly #layersByName = new Map<string, readonly Rule[]>();
  readonly #unfolding = new Set<JsonObject>();

  constructor(resources: readonly Resource[], release: Release, loadReport: LoadReport) {
    this.loadReport = loadReport;
    this.release = release;
    this.fhirVersion = release.version;
    this.resources = resources;
    this.#supplied = new Set(resources.flatMap((resource) => [resource, ...objectsOf(resource.contained)]));
    for (const resource of resources) {
      const url = stringOf(resource.url);
      if (url) this.#byUrl.set(url, [...(this.#byUrl.get(url) ?? []), resource]);
    }
  }

  /** A supplied resource: of the version asked for, else the latest that matches it, else the latest of all. */
  supplied(resourceType: string, canonical: string): JsonObject | undefined {
    if (!this.#byUrl.size) return undefined;
    const [address, containedId] = canonical.split('#');
    const { url, version } = splitCanonical(this.#byUrl.has(canonical) ? canonical : address!);
    const all = this.#byUrl.get(url) ?? [];
    const candidates = (
      containedId && url !== canonical ? all.flatMap((item) => objectsOf(item.contained)) : all
    ).filter(
      (item) => item.resourceType === resourceType && (!containedId || url === canonical || item.id === containedId),
    );
    const versionOf = (item: JsonObject): string => String(item.version ?? '');
    candidates.sort((a, b) => compareVersions(versionOf(b), versionOf(a)));
    if (!version) return candidates[0];
    return (
      candidates.find((item) => item.version === version) ??
      candidates.find((item) => versionMatches(version, versionOf(item))) ??
      candidates[0]
    );
  }

  structure(canonicalOrType: string): JsonObject | undefined {
    const canonical = canonicalOrType.includes(':') ? canonicalOrType : CORE_PREFIX + canonicalOrType;
    const own =
      this.supplied('StructureDefinition', canonical) ?? this.supplied('StructureDefinition', canonicalOrType);
    if (own && (isConstraint(own) || !canonical.startsWith(CORE_PREFIX))) return own;
    const core = this.release.structure(splitCanonical(canonical).url);
    return core && hasSlices(core) && !sliceMatcher.get() ? undefined : (core ?? own);
  }

  valueSet(canonical: string): JsonObject | undefined {
    return this.supplied('ValueSet', canonical) ?? this.release.valueSet(splitCanonical(canonical).url);
  }

  codeSystem(canonical: string): JsonObject | undefined {
    return this.supplied('CodeSystem', canonical) ?? this.release.codeSystem(splitCanonical(canonical).url);
  }

  supplements(system: string): readonly JsonObject[] {
    return this.resources.filter((item) => splitCanonical(stringOf(item.supplements) ?? '').url === system);
  }

  /** A definition that cannot be used counts as missing, so that what depends on it is reported as not checked. */
  profile(canonicalOrType: string): Profile | undefined {
    const result = this.#tryProfile(canonicalOrType);
    return result instanceof InputError ? undefined : result;
  }

  /** Why a definition that is there cannot be used. */
  whyUnusable(canonical: string): string | undefined {
    const result = this.#tryProfile(canonical);
    return result instanceof InputError ? result.message : undefined;
  }

  #tryProfile(canonicalOrType: string): Profile | InputError | undefined {
    const structure = this.structure(canonicalOrType);
    try {
      return structure && this.compile(structure);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  layersOf(canonicalOrType: string): readonly Rule[] {
    const work = (): readonly Rule[] => {
      const profile = this.profile(canonicalOrType);
      return profile ? this.layers(profile.definition) : [];
    };
    return (
      this.#layersByName.get(canonicalOrType) ??
      keepIfComplete(work, (found) => this.#layersByName.set(canonicalOrType, found))
    );
  }

  readonly compile = oncePer((definition: JsonObject): Profile => {
    const type = typeOf(definition);
    const url = stringOf(definition.url) ?? '';
    return {
      url,
      version: stringOf(definition.version),
      title: stringOf(definition.title) ?? stringOf(definition.name) ?? type,
      type,
      fhirVersion: this.fhirVersion,
      isConstraint: isConstraint(definition),
      root: this.rootOf(definition),
      definition,
      library: this,
    };
  });

  /** The tree of a definition, with any further rules on top of its own. */
  rootOf(definition: JsonObject, ...further: Rule[]): Shape {
    return rootElement(this, typeOf(definition), [...this.layers(definition), ...further]).shapes[0]!;
  }

  /** The root rules of a definition and of all its ancestors, the most general first. */
  readonly layers = oncePer((structure: JsonObject): readonly Rule[] => {
    const name = nameOfStructure(structure);
    if (this.#unfolding.has(structure)) throw new InputError(`The profile ${name} is derived from itself.`);
    this.#unfolding.add(structure);
    try {
      const hasSnapshot = elementsOf(structure, 'snapshot').length > 0;
      const base = hasSnapshot && isConstraint(structure) ? typeOf(structure) : stringOf(structure.baseDefinition);
      const parent = base === undefined ? undefined : this.structure(base);
      if (!parent && !hasSnapshot && (base || isConstraint(structure))) {
        throw new InputError(
          `The profile ${name} has no snapshot, and its parent ${base ?? ''} is not among the definitions.`,
        );
      }
      return [...(parent ? this.layers(parent) : []), (hasSnapshot ? this.#snapshot : this.#differential)(structure)];
    } finally {
      this.#unfolding.delete(structure);
    }
  });

  readonly #differential = oncePer((structure: JsonObject) =>
    nestRules(structure, 'differential', !this.#supplied.has(structure)),
  );

  readonly #snapshot = oncePer((structure: JsonObject) => {
    const root = nestRules(structure, 'snapshot', false);
    const ancestors = new Set([structure]);
    for (const ancestor of ancestors) {
      adoptTexts(root, this.#differential(ancestor));
      const parent = this.supplied('StructureDefinition', stringOf(ancestor.baseDefinition) ?? '');
      if (parent && isConstraint(parent)) ancestors.add(parent);
    }
    return root;
  });
}

export async function openLibrary(
  resources: readonly Resource[],
  fhirVersion: FhirVersion,
  loadReport: LoadReport = { unreadable: [] },
): Promise<Library> {
  const [release] = await Promise.all([loadRelease(fhirVersion), resources.length && sliceMatcher.load()]);
  return new Library(resources, release, loadReport);
}
