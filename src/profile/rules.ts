import { CORE_PREFIX } from '../fhir/canonical.js';
import { InputError } from '../fhir/errors.js';
import { type JsonObject, objectOf, objectsOf, stringOf } from '../fhir/json.js';

/** What one StructureDefinition says about one element, and about all that lies below it. */
export interface Rule {
  readonly origin: Origin;
  /** The ElementDefinition; empty where a differential skips a level. */
  definition: JsonObject;
  /** The definitions whose texts an author wrote, most specific first. */
  readonly authored: JsonObject[];
  /** By name as written: `value[x]`, `valueQuantity`. */
  readonly children: Map<string, Rule>;
  readonly slices: Map<string, Rule>;
}

export interface Origin {
  readonly structure: JsonObject;
  /** Whether it comes from a release's tables. */
  readonly core: boolean;
  /** Whether it is a profile, as against the definition of a type. */
  readonly constraint: boolean;
  root?: Rule;
}

export type View = 'snapshot' | 'differential';

export function elementsOf(structure: JsonObject, view: View): JsonObject[] {
  return objectsOf(objectOf(structure[view])?.element);
}

export function nameOfStructure(structure: JsonObject): string {
  return stringOf(structure.url) ?? stringOf(structure.name) ?? 'without a URL';
}

export function isConstraint(structure: JsonObject): boolean {
  if (structure.derivation) return structure.derivation === 'constraint';
  return structure.kind !== 'logical' && structure.url !== CORE_PREFIX + typeOf(structure);
}

export function typeOf(structure: JsonObject): string {
  const [first] = [...elementsOf(structure, 'snapshot'), ...elementsOf(structure, 'differential')];
  const type = stringOf(structure.type) ?? stringOf(first?.path)?.split('.')[0];
  if (!type) throw new InputError(`The profile ${nameOfStructure(structure)} does not say which type it is for.`);
  return type;
}

export function emptyRule(origin: Origin): Rule {
  return { origin, definition: {}, authored: [], children: new Map(), slices: new Map() };
}

export function enter(rules: Map<string, Rule>, name: string, origin: Origin): Rule {
  if (!rules.has(name)) rules.set(name, emptyRule(origin));
  return rules.get(name)!;
}

export function enterSlice(entry: Rule, sliceName: string): Rule {
  return sliceName.split('/').reduce((rule, name) => enter(rule.slices, name, entry.origin), entry);
}

/** Nests a flat list of elements. Order decides which slice an element is in, as published ids are often wrong. */
export function nestRules(structure: JsonObject, view: View, core: boolean): Rule {
  const origin: Origin = { structure, core, constraint: isConstraint(structure) };
  const root = (origin.root = emptyRule(origin));
  const openSlices = new Map<Rule, Rule>();

  for (const definition of elementsOf(structure, view)) {
    const names = stringOf(definition.path)?.split('.');
    if (!names) throw new InputError(`An element of the profile ${nameOfStructure(structure)} has no path.`);
    const ids = stringOf(definition.id)?.split('.') ?? [];
    let rule = root;
    names.forEach((name, depth) => {
      if (!depth) return;
      const entry = enter(rule.children, name, origin);
      if (depth < names.length - 1) {
        const [idName, idSlice] = (ids.length === names.length && ids[depth]?.split(':')) || [];
        const trustId = idName === name && idSlice && (entry.slices.has(idSlice) || !openSlices.has(entry));
        rule = trustId ? enterSlice(entry, idSlice) : (openSlices.get(entry) ?? entry);
      } else if (typeof definition.sliceName === 'string') {
        openSlices.set(entry, (rule = enterSlice(entry, definition.sliceName)));
      } else {
        openSlices.delete(entry);
        rule = entry;
      }
    });
    rule.definition = rule.definition.path ? { ...rule.definition, ...definition } : definition;
    if (view === 'differential' && !core) rule.authored.unshift(definition);
  }
  return root;
}

/** A snapshot mixes its author's texts with the base's. A differential tells which are the author's. */
export function adoptTexts(snapshot: Rule, differential: Rule): void {
  snapshot.authored.push(...differential.authored);
  for (const [name, rule] of differential.children) {
    const choice = [...snapshot.children].find(([key]) => key.endsWith('[x]') && name.startsWith(key.slice(0, -3)));
    const twin = snapshot.children.get(name) ?? choice?.[1].slices.get(name) ?? choice?.[1];
    if (twin) adoptTexts(twin, rule);
  }
  for (const [name, rule] of differential.slices) {
    const twin = snapshot.slices.get(name);
    if (twin) adoptTexts(twin, rule);
  }
}

/** The rules for an element id such as `Composition.section:code`, below each of these roots. */
export function findRules(roots: readonly Rule[], id: string): Rule[] {
  let rules = [...roots];
  for (const segment of id.split('.').slice(1)) {
    const [name, sliceName] = segment.split(':');
    rules = rules.flatMap((rule) => rule.children.get(name!) ?? []);
    if (sliceName) rules.push(...rules.flatMap((rule) => rule.slices.get(sliceName) ?? []));
  }
  return rules;
}

/** A canonical as the library knows it: `#id` means a resource contained in the rule's own definition. */
export function qualify(canonical: string, rule: Rule): string {
  return canonical.startsWith('#') ? nameOfStructure(rule.origin.structure) + canonical : canonical;
}
