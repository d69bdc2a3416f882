import type { JsonObject } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { regexEngine } from '../fhir/regex.js';
import type { CodeSystemIndex, ConceptNode } from './code-system.js';

/** Tests the values that a concept has for the filter's property. Undefined if the filter cannot be run. */
export function matchesValues(filter: JsonObject, values: readonly string[]): boolean | undefined {
  const wanted = String(filter.value);
  const isListed = (): boolean => wanted.split(',').some((item) => values.includes(item.trim()));
  switch (filter.op) {
    case '=':
      return values.includes(wanted);
    case 'in':
      return isListed();
    case 'not-in':
      return !isListed();
    case 'exists':
      return values.length > 0 === (wanted === 'true');
    case 'regex': {
      const results = values.map((value) => regexEngine.get()?.matchesWhole(wanted, value));
      return results.includes(true) || (results.includes(undefined) ? undefined : false);
    }
  }
  return undefined;
}

export function isAboutCode({ property }: JsonObject): boolean {
  return property === 'concept' || property === 'code';
}

function reach(direction: 'parents' | 'children'): (start: ConceptNode) => ReadonlySet<ConceptNode> {
  return oncePer((start) => {
    const found = new Set([start]);
    for (const node of found) for (const next of node[direction]) found.add(next);
    return found;
  });
}

const selfAndDescendants = reach('children');
const selfAndAncestors = reach('parents');

const RELATIONS = new Map<unknown, (node: ConceptNode, anchor: ConceptNode) => boolean>([
  ['is-a', (node, anchor) => selfAndDescendants(anchor).has(node)],
  ['is-not-a', (node, anchor) => !selfAndDescendants(anchor).has(node)],
  ['descendent-of', (node, anchor) => node !== anchor && selfAndDescendants(anchor).has(node)],
  ['descendent-leaf', (node, anchor) => node !== anchor && !node.children.size && selfAndDescendants(anchor).has(node)],
  ['child-of', (node, anchor) => anchor.children.has(node)],
  ['generalizes', (node, anchor) => selfAndAncestors(anchor).has(node)],
]);

function valuesOf(filter: JsonObject, node: ConceptNode, system: CodeSystemIndex): string[] | undefined {
  const { property } = filter;
  const codesOf = (nodes: Iterable<ConceptNode>): string[] => [...nodes].map(({ concept }) => concept.code);
  if (isAboutCode(filter)) return [node.concept.code];
  if (property === 'parent') return codesOf(node.parents);
  if (property === 'child') return codesOf(node.children);
  if (property === 'display') return node.concept.display ? [node.concept.display] : [];
  const values = node.properties.filter(([code]) => code === property).map(([, value]) => value);
  if (property === 'notSelectable' || property === 'inactive') {
    return values.length || filter.op === 'exists' ? values : ['false'];
  }
  return system.propertyCodes.has(String(property)) ? values : undefined;
}

/** Undefined if the filter cannot be run, or depends on a part of the system that is not here. */
export function matchesFilter(filter: JsonObject, node: ConceptNode, system: CodeSystemIndex): boolean | undefined {
  const relation = RELATIONS.get(filter.op);
  if (!relation) {
    const values = valuesOf(filter, node, system);
    return values && matchesValues(filter, values);
  }
  if (!isAboutCode(filter)) return undefined;
  const anchor = system.find(String(filter.value));
  const isNegative = filter.op === 'is-not-a';
  const matches = anchor ? relation(node, anchor) : isNegative;
  // A fragment can show that two concepts are related, but not that they are unrelated.
  return system.complete || matches !== isNegative ? matches : undefined;
}
