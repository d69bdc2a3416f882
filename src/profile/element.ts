import { choiceKey, type JsonObject, stringOf } from '../fhir/json.js';
import { once } from '../fhir/lazy.js';
import { slicedByType, type Variant, variantsOf } from './choice.js';
import { fixedOf, maxOf, minOf, patternsOf, slicingOf } from './constraints.js';
import type { Library } from './library.js';
import type { ElementNode, Shape, Slicing } from './model.js';
import { findRules, type Rule } from './rules.js';
import { LayeredShape } from './shape.js';
import { narrowTypes, type TypeRule, typesOf } from './types.js';

const BY_URL: Slicing = { discriminators: [{ type: 'value', path: 'url' }], rules: 'open', ordered: false };

interface Placement {
  readonly id: string;
  readonly name: string;
  readonly choice: boolean;
  /** All rules that hold for it, general first. For a slice these begin with those of what it slices. */
  readonly rules: readonly Rule[];
  /** The rules of the parent's shape. */
  readonly parents: readonly Rule[];
  readonly slice?: { readonly name: string; readonly rules: readonly Rule[]; readonly of: ElementNode };
  readonly rootType?: string;
}

/** An element as a stack of rules. No snapshot is generated: each property is worked out when it is first read. */
export class LayeredElement implements ElementNode {
  readonly id: string;
  readonly name: string;
  readonly choice: boolean;
  readonly basePath: string;
  readonly sliceName?: string;
  readonly repeats: boolean;
  readonly #library: Library;
  readonly #place: Placement;
  /** The rules for this element or slice itself, without those of what it slices. */
  readonly #own: readonly Rule[];

  constructor(library: Library, place: Placement) {
    const base = place.rules[0]?.definition ?? {};
    this.#library = library;
    this.#place = place;
    this.#own = place.slice?.rules ?? place.rules;
    this.id = place.id;
    this.name = place.name;
    this.choice = place.choice;
    this.basePath = place.rootType ?? stringOf(base.path)?.replace('[x]', '') ?? place.id;
    this.sliceName = place.slice?.name;
    this.repeats = !place.rootType && maxOf(place.rules.slice(0, 1)) > 1;
  }

  get min(): number {
    return this.#facts().min;
  }
  get max(): number {
    return this.#facts().max;
  }
  get mustSupport(): boolean {
    return this.#facts().mustSupport;
  }
  get isModifier(): boolean {
    return this.#facts().isModifier;
  }
  get authored(): readonly JsonObject[] {
    return this.#facts().authored;
  }
  get shapes(): readonly Shape[] {
    return this.#shapes().allowed;
  }
  get excludedShapes(): readonly Shape[] {
    return this.#shapes().excluded;
  }
  get slicing(): Slicing | undefined {
    return this.#slicing();
  }
  get slices(): readonly ElementNode[] {
    return this.#slices();
  }

  /** The elements below one of its shapes. Only a type's own definition adds elements; a profile constrains them. */
  childrenUnder(parents: readonly Rule[]): ElementNode[] {
    const defining = parents.filter((rule) => !rule.origin.constraint);
    const names = new Set((defining.length ? defining : parents).flatMap((rule) => [...rule.children.keys()]));
    return [...names].map((written) => {
      const name = written.replace('[x]', '');
      const choice = name !== written;
      const stack = parents.flatMap((rule) => rule.children.get(written) ?? rule.children.get(name) ?? []);
      const rules = choice ? stack : foldLoneSlice(name, stack);
      return new LayeredElement(this.#library, { id: `${this.id}.${written}`, name, choice, rules, parents });
    });
  }

  /** The rules that a `contentReference` points to. */
  readonly #referenced = once((): Rule[] =>
    this.#place.rules.flatMap((rule) => {
      const [url, id] = stringOf(rule.definition.contentReference)?.split('#') ?? [];
      if (!id) return [];
      return findRules(url ? this.#library.layersOf(url) : [rule.origin.root!], id);
    }),
  );

  readonly #variants = once((): Variant[] => {
    const { name, choice, rules, parents, rootType } = this.#place;
    if (choice) return variantsOf(name, rules, parents, this.#library.fhirVersion, this.#own);
    const types = rootType ? [] : narrowTypes([...this.#referenced(), ...rules]);
    const untyped: TypeRule = { code: rootType ?? 'string', profiles: [], targets: [], aggregation: [] };
    return (types.length ? types : [untyped]).map((type) => ({ type, rules: [], allowed: true }));
  });

  readonly #shapes = once(() => {
    const shapes = (allowed: boolean): Shape[] =>
      this.#variants()
        .filter((variant) => variant.allowed === allowed)
        .map(({ type, rules }) => {
          const key = this.choice ? choiceKey(this.name, type.code) : this.name;
          const stack = [...this.#referenced(), ...this.#place.rules, ...rules];
          return new LayeredShape(this, this.#library, type, key, stack, !!this.#place.rootType);
        });
    return { allowed: shapes(true), excluded: shapes(false) };
  });

  readonly #facts = once(() => {
    // Types add to these facts only in a choice or through a profile, and most elements are never asked for theirs.
    const isPlain =
      !this.choice && !this.sliceName && this.#place.rules.every(({ origin }) => origin.core && !origin.constraint);
    const allowed = isPlain ? [] : this.#variants().filter((variant) => variant.allowed);
    const own = [...this.#own, ...allowed.flatMap((variant) => variant.rules)];
    const extension = this.#extensionRules(allowed);
    const unless = (key: string): Rule[] => (own.some((rule) => key in rule.definition) ? [] : extension);
    return {
      min: minOf([...own, ...unless('min')]),
      max: isPlain || allowed.length ? maxOf([...this.#place.rules, ...unless('max')]) : 0,
      mustSupport: [...own, ...unless('mustSupport')].some((rule) => rule.definition.mustSupport === true),
      isModifier: [...this.#place.rules, ...extension].some((rule) => rule.definition.isModifier === true),
      authored: [...extension, ...(allowed.length === 1 ? own : this.#own)]
        .reverse()
        .flatMap((rule) => this.#textsOf(rule)),
    };
  });

  /** An extension's own definition gives its slice the cardinality and the texts that the slice leaves out. */
  #extensionRules(variants: readonly Variant[]): Rule[] {
    const type = variants[0]?.type;
    if (type?.code !== 'Extension' || type.profiles.length !== 1) return [];
    return this.#library.layersOf(type.profiles[0]!.url).filter((rule) => rule.origin.constraint);
  }

  #textsOf(rule: Rule): JsonObject[] {
    const { definition, authored, origin } = rule;
    if (authored.length || origin.core) return authored;
    // With only a snapshot, a slice's text counts as its author's if it differs from that of the sliced element.
    const inherited = this.#place.rules.some(
      (other) => !this.#own.includes(other) && other.definition.short === definition.short,
    );
    if (this.sliceName && !inherited) return [definition];
    return definition.label ? [{ label: definition.label, _label: definition._label }] : [];
  }

  readonly #slicing = once((): Slicing | undefined => {
    if (this.choice && slicedByType(this.#own)) return undefined;
    const stated = slicingOf(this.#own);
    if (stated?.discriminators.length || !this.slices.length) return stated;
    const implied = this.#place.slice?.of.slicing ?? (isExtension(this.name) ? BY_URL : undefined);
    const firstSlices = slicingOf(this.#own.flatMap((rule) => [...rule.slices.values()]));
    const { discriminators = [] } = implied ?? (stated ? {} : firstSlices) ?? {};
    return { rules: 'open', ordered: false, ...stated, discriminators };
  });

  readonly #slices = once((): ElementNode[] => {
    if (this.choice && slicedByType(this.#own)) return [];
    const prefix = this.sliceName ? `${this.sliceName}/` : '';
    return namedSlices(this.#own, '').map(
      ([name, rules]) =>
        new LayeredElement(this.#library, {
          ...this.#place,
          id: `${this.id}${prefix ? '/' : ':'}${name}`,
          rules: [...this.#place.rules, ...rules],
          slice: { name: prefix + name, rules, of: this },
        }),
    );
  });
}

function isExtension(name: string): boolean {
  return name === 'extension' || name === 'modifierExtension';
}

function namedSlices(rules: readonly Rule[], prefix: string): [string, Rule[]][] {
  if (!rules.some(({ slices }) => slices.size)) return [];
  const names = new Set(rules.flatMap((rule) => [...rule.slices.keys()]));
  return [...names].flatMap((name): [string, Rule[]][] => {
    const stack = rules.flatMap((rule) => rule.slices.get(name) ?? []);
    // `a/b` with no slice `a` is just a name with a slash in it.
    const exists = stack.some((rule) => rule.definition.path || rule.children.size);
    return exists ? [[prefix + name, stack]] : namedSlices(stack, `${prefix}${name}/`);
  });
}

/** An only slice with no discriminator just names the element, so its rules become the element's. */
function foldLoneSlice(name: string, rules: readonly Rule[]): readonly Rule[] {
  const [lone, ...others] = namedSlices(rules, '');
  if (!lone || others.length) return rules;
  const urlRules = lone[1].flatMap((rule) => rule.children.get('url') ?? []);
  const distinct = isExtension(name)
    ? lone[1].some((rule) => typesOf(rule)[0]?.profiles.length) ||
      fixedOf(urlRules) ||
      patternsOf(urlRules).length ||
      maxOf(lone[1]) > 0
    : slicingOf([...rules, ...lone[1]]);
  return distinct ? rules : [...rules.map((rule) => ({ ...rule, slices: new Map() })), ...lone[1]];
}

export function rootElement(library: Library, type: string, rules: readonly Rule[]): ElementNode {
  return new LayeredElement(library, { id: type, name: type, choice: false, rules, parents: [], rootType: type });
}
