import { isResource, type Json, stringOf } from '../../fhir/json.js';
import { oncePer } from '../../fhir/lazy.js';
import type { ElementNode } from '../../profile/model.js';
import {
  assignSlices,
  type SliceAssignment,
  type SliceContext,
  type SliceItem,
  type SliceMatch,
  type SlicingFault,
} from '../../profile/slicing.js';
import { conforms } from '../conformance.js';
import { isMember } from '../membership.js';
import { type Node, pathOfElement } from '../node.js';
import { isCacheable, ResultCache } from '../result-cache.js';
import { isError } from '../issue.js';
import type { Run } from '../run.js';
import { resolve } from '../scope.js';

type Item = SliceItem & { readonly node: Node };

/** Whether an item keeps all the rules of a slice. */
export function fitsSlice(node: Node, slice: ElementNode, run: Run): boolean {
  const shape = slice.shapes.find(({ key }) => key === node.key);
  return !!shape && !run.dryRun(() => run.check({ ...node, shape })).some(isError);
}

function contextOf(holder: Node, run: Run): SliceContext {
  return {
    inValueSet: (valueSet, value) => isMember(valueSet, value, run.terminology),
    conforms: (value, url) => conforms(value, url, holder.scope, run),
    resolve: ({ reference }) => resolve(stringOf(reference) ?? '', holder.scope, run)?.resource,
    fits: (item, slice) => fitsSlice((item as Item).node, slice, run),
  };
}

function itemOf(node: Node): Item {
  const { value, shape, extras } = node;
  const type = shape.kind === 'resource' && isResource(value) ? value.resourceType : shape.type;
  return { value, type, primitiveExtras: extras, node };
}

function goesByPosition({ slicing, slices }: ElementNode): boolean {
  return !!slicing?.discriminators.some(({ type }) => type === 'position') || slices.some(goesByPosition);
}

const assignmentsOf = oncePer((element: ElementNode) =>
  element.choice || goesByPosition(element) ? undefined : new ResultCache<SliceAssignment>(),
);

/** Where an item's slice follows from the item alone, a frozen one is matched only once. */
function assign(holder: Node, element: ElementNode, nodes: readonly Node[], run: Run): SliceAssignment {
  const context = contextOf(holder, run);
  const known = assignmentsOf(element);
  if (!known || !nodes.every((node) => isCacheable(node, run)))
    return assignSlices(element, nodes.map(itemOf), context);
  const faults = new Set<SlicingFault>();
  const matches = nodes.map((node) => {
    const one = known.get(node, run) ?? known.compute(node, run, () => assignSlices(element, [itemOf(node)], context));
    for (const fault of one.faults) faults.add(fault);
    return one.matches[0]!;
  });
  return { matches, faults: [...faults] };
}

/** The slices, from slice to reslice, that a value of an element is in; undefined if that cannot be told. */
export function slicesOfValue(
  value: Json,
  element: ElementNode,
  near: Node,
  run: Run,
): readonly ElementNode[] | undefined {
  const node = { ...near, shape: element.shapes[0]!, key: element.shapes[0]!.key, value, extras: undefined };
  const [match] = assignSlices(element, [itemOf(node)], contextOf(near, run)).matches;
  return match!.undecided.length || goesByPosition(element) ? undefined : match!.chain;
}

/** The rules of one slicing, over the items that are in what it slices. `level` is 0, or more for a reslice. */
function checkPlacement(element: ElementNode, level: number, members: readonly [Node, SliceMatch][], run: Run): void {
  const { rules, ordered } = element.slicing ?? {};
  const field = { field: element };
  let lastPosition = -1;
  let afterOthers = false;
  for (const [node, { chain, undecided }] of members) {
    const position = element.slices.indexOf(chain[level]!);
    if (position >= 0) {
      if (ordered && position < lastPosition)
        run.error(node, 'structure', 'sliceOrder', undefined, { field: chain[level] });
      else if (afterOthers) run.error(node, 'structure', 'sliceAfterOthers', undefined, { field: chain[level] });
      lastPosition = Math.max(lastPosition, position);
    } else if (undecided.length) run.notChecked(node, 'slice', undefined, field);
    else if (rules === 'closed') run.error(node, 'structure', 'sliceClosed', undefined, field);
    else afterOthers = rules === 'openAtEnd';
  }
  for (const slice of element.slices.filter(({ slices }) => slices.length)) {
    checkPlacement(
      slice,
      level + 1,
      members.filter(([, { chain }]) => chain[level] === slice),
      run,
    );
  }
}

/** Says which slice each item is in, and reports the items that are out of place. */
export function sortIntoSlices(
  holder: Node,
  element: ElementNode,
  nodes: readonly Node[],
  run: Run,
): readonly SliceMatch[] {
  const { matches, faults } = assign(holder, element, nodes, run);
  for (const { id, path, slice } of faults) {
    run.warn(
      holder,
      'processing',
      `slicing.${id}`,
      { path, slice },
      { path: pathOfElement(holder, element), field: element },
    );
  }
  const members = nodes.map((node, index): [Node, SliceMatch] => [node, matches[index]!]);
  for (const [node, { chain, alsoMatches }] of members) {
    if (!alsoMatches.length) continue;
    const all = [chain.at(-1)!, ...alsoMatches];
    // Without their definitions, what the slices ask for is only inferred from the profiles' URLs.
    if (all.every(({ shapes }) => shapes[0]?.missingProfiles.length))
      run.notChecked(node, 'slice', undefined, { field: element });
    else run.error(node, 'structure', 'sliceAmbiguous', { slices: all.map(({ sliceName }) => sliceName).join(', ') });
  }
  checkPlacement(element, 0, members, run);
  return matches;
}
