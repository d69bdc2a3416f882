import { choiceOf, isObject, type JsonObject, objectOf, objectsOf, stringOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import type { Concept, Designation } from './model.js';

export type Property = readonly [code: string, value: string];

export interface ConceptNode {
  readonly concept: Concept;
  readonly properties: readonly Property[];
  readonly parents: Set<ConceptNode>;
  readonly children: Set<ConceptNode>;
}

export interface CodeSystemIndex {
  readonly url: string;
  readonly version?: string;
  /** Whether a code that is not here does not exist. */
  readonly complete: boolean;
  readonly caseSensitive: boolean;
  readonly nodes: readonly ConceptNode[];
  readonly propertyCodes: ReadonlySet<string>;
  find(code: string): ConceptNode | undefined;
}

const STANDARD_PROPERTY = /concept-properties#(parent|child|notSelectable|inactive|status)$/;

/** Reads a concept's properties as text. One that has a standard meaning also appears under the standard code. */
export function propertiesOf(system: JsonObject): (concept: JsonObject) => Property[] {
  const standardCodes = new Map([['subsumedBy', 'parent']]);
  for (const { code, uri } of objectsOf(system.property)) {
    const standard = STANDARD_PROPERTY.exec(String(uri))?.[1];
    if (standard && standard !== code) standardCodes.set(String(code), standard);
  }
  return (concept) =>
    objectsOf(concept.property).flatMap((property) => {
      const code = String(property.code);
      const value = choiceOf(property, 'value')?.value;
      const text = String(isObject(value) ? value.code : value);
      return [code, standardCodes.get(code)].flatMap((name): Property[] => (name ? [[name, text]] : []));
    });
}

export function hasProperty(properties: readonly Property[], code: string, value: string): boolean {
  return properties.some((property) => property[0] === code && property[1] === value);
}

export function isInactive(properties: readonly Property[]): boolean {
  return hasProperty(properties, 'inactive', 'true') || hasProperty(properties, 'status', 'retired');
}

/** From a concept of a code system, of a value set's list or of an expansion. */
export function conceptFrom(item: JsonObject, system: string, version?: string): Concept {
  const display = stringOf(item.display);
  const designations = objectsOf(item.designation).flatMap(({ language, value, use }): Designation[] =>
    typeof value === 'string' && objectOf(use)?.code !== 'definition' ? [{ language: stringOf(language), value }] : [],
  );
  return {
    system,
    code: String(item.code),
    ...(version && { version }),
    ...(display && { display }),
    ...(designations[0] && { designations }),
  };
}

export const indexOf = oncePer((system: JsonObject): CodeSystemIndex => {
  const url = stringOf(system.url) ?? '';
  // Where a system does not say, FHIR asks that any case be accepted.
  const caseSensitive = system.caseSensitive === true;
  const read = propertiesOf(system);
  const byCode = new Map<string, ConceptNode>();
  const byLowerCase = new Map<string, ConceptNode>();
  const propertyCodes = new Set(objectsOf(system.property).map(({ code }) => String(code)));
  const find = (code: string): ConceptNode | undefined => byCode.get(code) ?? byLowerCase.get(code.toLowerCase());
  const link = (parent?: ConceptNode, child?: ConceptNode): void => {
    if (!parent || !child) return;
    parent.children.add(child);
    child.parents.add(parent);
  };

  const addAll = (holder: JsonObject, parent?: ConceptNode): void => {
    for (const item of objectsOf(holder.concept)) {
      const code = stringOf(item.code);
      if (code === undefined) continue;
      const node = byCode.get(code) ?? {
        concept: conceptFrom(item, url),
        properties: read(item),
        parents: new Set(),
        children: new Set(),
      };
      byCode.set(code, node);
      if (!caseSensitive) byLowerCase.set(code.toLowerCase(), node);
      link(parent, node);
      addAll(item, node);
    }
  };
  addAll(system);

  for (const node of byCode.values()) {
    for (const [code, value] of node.properties) {
      propertyCodes.add(code);
      if (code === 'parent') link(find(value), node);
      if (code === 'child') link(node, find(value));
    }
  }
  const complete = (system.content ?? 'complete') === 'complete' && byCode.size > 0;
  const version = stringOf(system.version);
  return { url, version, complete, caseSensitive, nodes: [...byCode.values()], propertyCodes, find };
});
