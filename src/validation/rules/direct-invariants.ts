import { choiceOf, isObject, type JsonObject, listOf, objectOf } from '../../fhir/json.js';
import type { Node } from '../node.js';
import type { Run } from '../run.js';

type DirectCheck = (node: Node, run: Run, fail: (culprit: Node) => void) => void;

function hasContent(element: JsonObject | undefined): boolean {
  for (const key in element) if (key !== 'id' && element[key] !== undefined) return true;
  return false;
}

const notEmpty: DirectCheck = (node, _run, fail) => {
  const { value, extras } = node;
  if (isObject(value) ? !hasContent(value) : value === undefined && !hasContent(extras)) fail(node);
  else if (extras && !hasContent(extras) && extras.id === undefined) fail(node);
};

const valueOrParts: DirectCheck = (node, _run, fail) => {
  const extension = objectOf(node.value) ?? {};
  const hasValue = !!(choiceOf(extension, 'value') ?? choiceOf(extension, '_value'));
  if (hasValue === listOf(extension.extension).length > 0) fail(node);
};

/** Each contained resource can be reached from its container, or refers back to it. */
const containedIsUsed: DirectCheck = (node, run, fail) => {
  const { contained, ...rest } = objectOf(node.value) ?? {};
  if (contained === undefined || node.scope.container) return;
  const items = listOf(contained).map((resource) => ({
    name: isObject(resource) ? `#${resource.id}` : undefined,
    references: isObject(resource) ? run.summaryOf(resource).localReferences : [],
  }));
  const byName = new Map(items.map(({ name, references }) => [name, references]));
  const referringBack = items.filter(({ references }) => references.includes('#')).map(({ name }) => name);
  const reached = new Set([...run.summaryOf(rest).localReferences, ...referringBack]);
  for (const name of reached) for (const next of byName.get(name) ?? []) reached.add(next);

  const shape = node.shape.children.find(({ name }) => name === 'contained')?.shapes[0] ?? node.shape;
  items.forEach(({ name }, index) => {
    if (name && !reached.has(name))
      fail({ shape, value: undefined, scope: node.scope, parent: node, key: 'contained', index });
  });
};

/**
 * The invariants that are not left to FHIRPath. Two apply to every node. The published dom-3 does not run in every
 * release, and takes time that grows with the square of the resource's size.
 */
export const DIRECT_CHECKS: ReadonlyMap<string, DirectCheck> = new Map([
  ['ele-1', notEmpty],
  ['ext-1', valueOrParts],
  ['dom-3', containedIsUsed],
]);
