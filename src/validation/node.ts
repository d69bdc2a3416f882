import type { Json, JsonObject } from '../fhir/json.js';
import type { ElementNode, Shape } from '../profile/model.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

/** One value of an instance, with the shape that it is held to. */
export interface Node {
  readonly shape: Shape;
  /** Undefined for a primitive that has only extensions. */
  readonly value: Json | undefined;
  /** The `_name` sibling of a primitive. */
  readonly extras?: JsonObject;
  /** A number as it was written. */
  readonly digits?: string;
  readonly scope: Scope;
  /** Absent for a resource, whose scope knows its path. */
  readonly parent?: Node;
  readonly key?: string;
  readonly index?: number;
}

export type Check = (node: Node, run: Run) => void;

/** One kind of rule. It is asked once for each shape, and returns a check only if it applies there. */
export type Rule = (shape: Shape) => Check | undefined;

export function pathOf({ parent, key, index, scope }: Node): string {
  if (!parent) return scope.path;
  return `${pathOf(parent)}.${key}${index === undefined ? '' : `[${index}]`}`;
}

/** The path of an element as a whole, whatever it holds. */
export function pathOfElement(holder: Node, element: ElementNode): string {
  return `${pathOf(holder)}.${element.name}${element.choice ? '[x]' : ''}`;
}

const UNNAMED_PARTS = /^(Extension\.value|CodeableConcept\.coding|Coding\.code|Quantity\.value|Reference\.reference)$/;

/** The element whose label a message uses for this one. For an extension's value, that is the extension. */
export function labelledElement(element: ElementNode, holder: Node | undefined): ElementNode {
  if (!holder || element.sliceName || !UNNAMED_PARTS.test(element.basePath)) return element;
  return element.basePath === 'Extension.value'
    ? holder.shape.element
    : labelledElement(holder.shape.element, holder.parent);
}

export function isAnyResource(type: string | undefined): boolean {
  return type === 'Resource' || type === 'DomainResource';
}
