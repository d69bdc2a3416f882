import type { Json } from '../fhir/json.js';
import type { Library } from '../profile/library.js';
import type { ElementNode } from '../profile/model.js';
import type { SliceItem } from '../profile/slicing.js';
import { terminologyOf } from '../terminology/terminology.js';
import { conforms as conformsInRun } from './conformance.js';
import { isMember } from './membership.js';
import { fitsSlice } from './rules/slices.js';
import { Run } from './run.js';
import type { Scope } from './scope.js';
import { checkNode } from './walk.js';

// The predicates that the form's slice matching needs, for a value outside any resource.
// Undefined means that it cannot be told.

const nowhere = (): Scope => ({ resource: { resourceType: 'Resource' }, path: '' });

export function inValueSet(library: Library, valueSet: string, value: Json): boolean | undefined {
  return isMember(valueSet, value, terminologyOf(library));
}

export function conforms(library: Library, value: Json, profileUrl: string): boolean | undefined {
  return conformsInRun(value, profileUrl, nowhere(), new Run(library, checkNode));
}

export function fits({ value, type, primitiveExtras: extras }: SliceItem, slice: ElementNode): boolean {
  const shape = slice.choice ? slice.shapes.find((item) => item.type === type) : slice.shapes[0];
  const node = shape && { shape, value, extras, key: shape.key, scope: nowhere() };
  return !!node && fitsSlice(node, slice, new Run(shape.library, checkNode));
}
