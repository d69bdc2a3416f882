import { splitCanonical } from '../fhir/canonical.js';
import { type Json, type JsonObject, objectOf, stringOf } from '../fhir/json.js';
import { once, oncePer } from '../fhir/lazy.js';
import { additionalBindingsOf, bindingOf, fixedOf, invariantsOf, limitsOf, patternsOf } from './constraints.js';
import type { LayeredElement } from './element.js';
import type { Library } from './library.js';
import type { AdditionalBinding, Binding, ElementNode, Invariant, Limits, Shape } from './model.js';
import { findRules, type Rule } from './rules.js';
import { isPrimitiveType, type TypeRule, typesOf } from './types.js';

const CODED = /^(code|Coding|CodeableConcept|CodeableReference)$/;
const QUANTITY = /^(Quantity|Age|Count|Distance|Duration)$/;

/** An extension's own definition says what its URL is. A slice that says otherwise could never be met. */
function definingUrl(rules: readonly Rule[]): readonly Rule[] {
  const own = rules.filter(({ definition }) => definition.path === 'Extension.url');
  return fixedOf(own) ? own : rules;
}

/** Some core profiles, such as SimpleQuantity, only rule things out. */
const mayFixValues = oncePer(
  (core: JsonObject) => core.type === 'Extension' || /"(fixed[A-Z]|pattern[A-Z]|profile")/.test(JSON.stringify(core)),
);

function targetsOf(type: TypeRule | undefined): readonly string[] {
  return !type || type.targets.some((url) => /\/StructureDefinition\/Resource(\||$)/.test(url)) ? [] : type.targets;
}

/** One type of an element: the type's own rules, then its profile's, then the element's. */
export class LayeredShape implements Shape {
  readonly element: LayeredElement;
  readonly library: Library;
  readonly type: string;
  readonly key: string;
  readonly targets: readonly string[];
  readonly aggregation: readonly string[];
  readonly profiles: readonly string[];
  readonly #typeRule: TypeRule;
  readonly #rules: readonly Rule[];
  readonly #isRoot: boolean;

  constructor(
    element: LayeredElement,
    library: Library,
    type: TypeRule,
    key: string,
    rules: readonly Rule[],
    isRoot: boolean,
  ) {
    this.element = element;
    this.library = library;
    this.type = type.code;
    this.key = key;
    this.targets = targetsOf(type);
    this.aggregation = type.aggregation;
    this.profiles = type.profiles.map(({ url }) => url);
    this.#typeRule = type;
    this.#rules = rules;
    this.#isRoot = isRoot;
  }

  get kind(): Shape['kind'] {
    return this.#kind();
  }
  get children(): readonly ElementNode[] {
    return this.#children();
  }
  get isConstrained(): boolean {
    return this.#layers().some(({ origin }) => !origin.core || (origin.constraint && mayFixValues(origin.structure)));
  }
  get fixed(): Json | undefined {
    return this.#facts().fixed;
  }
  get patterns(): readonly Json[] {
    return this.#facts().patterns;
  }
  get binding(): Binding | undefined {
    return this.#facts().binding;
  }
  get additionalBindings(): readonly AdditionalBinding[] {
    return this.#checks().additionalBindings;
  }
  get invariants(): readonly Invariant[] {
    return this.#checks().invariants;
  }
  get limits(): Limits {
    return this.#checks().limits;
  }
  get alternatives(): readonly Shape[] {
    return this.#alternatives();
  }
  get baseTargets(): readonly string[] {
    return targetsOf(this.#rules.flatMap(typesOf).find(({ code }) => code === this.type));
  }
  get missingProfiles(): readonly string[] {
    return this.profiles.filter((url) => !this.library.profile(url));
  }
  get extensionUrl(): string | undefined {
    return this.#extensionUrl();
  }

  readonly #kind = once((): Shape['kind'] => {
    if (isPrimitiveType(this.type)) return 'primitive';
    if (/^(Domain)?Resource$/.test(this.type) || this.library.release.resourceTypes.has(this.type)) return 'resource';
    const structure = this.library.structure(this.type);
    if (!structure) return this.#isRoot ? 'complex' : 'unknown';
    return structure.kind === 'resource' ? 'resource' : 'complex';
  });

  readonly #layers = once((): readonly Rule[] => {
    if (this.#isRoot) return this.#rules;
    const [profile, ...others] = this.#typeRule.profiles;
    const profiled = profile && !others.length && this.kind !== 'resource' ? this.library.layersOf(profile.url) : [];
    const fromProfile = profile?.elementId ? findRules(profiled, profile.elementId) : profiled;
    return [...new Set([...this.library.layersOf(this.type), ...fromProfile, ...this.#rules])];
  });

  readonly #children = once(() => {
    const elements = this.element.childrenUnder(this.#layers());
    return this.kind === 'primitive' ? elements.filter(({ name }) => name !== 'value') : elements;
  });

  /** The binding of a choice with a coded type is not about units. Only a required one holds for a plain Quantity too. */
  readonly #boundLayers = once((): readonly Rule[] => {
    if (CODED.test(this.type) || this.type === 'string' || this.type === 'uri') return this.#layers();
    if (!QUANTITY.test(this.type)) return [];
    return this.#layers().filter((rule) => {
      const { path, binding, type, sliceName } = rule.definition;
      if (!binding || sliceName || !stringOf(path)?.endsWith('[x]')) return true;
      const types = type ? typesOf(rule).map(({ code }) => code) : this.element.shapes.map((shape) => shape.type);
      const isStrict = objectOf(binding)?.strength === 'required' && this.type === 'Quantity';
      return isStrict || !types.some((code) => CODED.test(code));
    });
  });

  readonly #facts = once(() => ({
    fixed: fixedOf(this.element.basePath === 'Extension.url' ? definingUrl(this.#layers()) : this.#layers()),
    patterns: patternsOf(this.#layers()),
    binding: bindingOf(this.#boundLayers()),
  }));

  readonly #checks = once(() => {
    const layers = this.#layers();
    const valueRules = this.kind === 'primitive' ? layers.flatMap((rule) => rule.children.get('value') ?? []) : [];
    return {
      additionalBindings: additionalBindingsOf(this.#boundLayers()),
      invariants: invariantsOf(layers),
      limits: limitsOf(layers, valueRules, this.#typeRule.regex),
    };
  });

  readonly #alternatives = once((): Shape[] => {
    const { profiles } = this.#typeRule;
    if (profiles.length < 2 || this.kind === 'resource') return [];
    return profiles
      .filter(({ url }) => this.library.profile(url))
      .map((profile) => {
        const type = { ...this.#typeRule, profiles: [profile] };
        return new LayeredShape(this.element, this.library, type, this.key, this.#rules, false);
      });
  });

  readonly #extensionUrl = once((): string | undefined => {
    if (this.type !== 'Extension') return undefined;
    const rules = this.#layers().flatMap((rule) => rule.children.get('url') ?? []);
    const named = this.profiles.length === 1 ? splitCanonical(this.profiles[0]!).url : undefined;
    return stringOf(fixedOf(definingUrl(rules)) ?? patternsOf(rules).at(-1)) ?? named;
  });
}
