import type { Json, JsonObject } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { allOf, type SliceLookups, type Test, testFor } from './discriminator.js';
import { parseSteps, type Step } from './discriminator-path.js';
import type { ElementNode } from './model.js';

export interface SliceItem {
  readonly value: Json | undefined;
  /** The type of its shape; for a resource, its `resourceType`. */
  readonly type: string;
  /** The `_name` sibling of a primitive. */
  readonly primitiveExtras?: JsonObject;
}

export interface SliceContext extends SliceLookups {
  /** Whether the item keeps all of the slice's rules. Asked where no discriminator tells. */
  fits(item: SliceItem, slice: ElementNode): boolean | undefined;
}

export interface SliceMatch {
  /** The slice, then its reslice. Empty if the item is in none. */
  readonly chain: readonly ElementNode[];
  readonly alsoMatches: readonly ElementNode[];
  /** Where it is in no slice for sure, those that it may be in. */
  readonly undecided: readonly ElementNode[];
}

/** A fault in the profile's slicing. */
export interface SlicingFault {
  readonly id: 'repeatsName' | 'unusable';
  readonly path: string;
  readonly slice: string;
}

export interface SliceAssignment {
  readonly matches: readonly SliceMatch[];
  readonly faults: readonly SlicingFault[];
}

const DEFAULT_SLICE = /(^|\/)@default$/;
const NO_MATCH: SliceMatch = { chain: [], alsoMatches: [], undecided: [] };

/** A discriminator's steps. One that wrongly begins with the sliced element's own name is read without it. */
export function stepsOf(element: ElementNode, path: string): { steps: Step[]; repeatsName: boolean } {
  const steps = parseSteps(path);
  const isChild = element.shapes.some((shape) => shape.children.some(({ name }) => name === element.name));
  const repeatsName = steps[0]?.kind === 'child' && steps[0].name === element.name && !isChild;
  return { steps: repeatsName ? steps.slice(1) : steps, repeatsName };
}

const planOf = oncePer((element: ElementNode) => {
  const all = element.slicing?.discriminators ?? [];
  const byPosition = all.some(({ type }) => type === 'position');
  const discriminators = all
    .filter(({ type }) => type !== 'position')
    .map((item) => ({ ...item, ...stepsOf(element, item.path) }));
  const faults: SlicingFault[] = discriminators
    .filter(({ repeatsName }) => repeatsName)
    .map(({ path }) => ({ id: 'repeatsName', path, slice: element.slices[0]?.sliceName ?? '' }));
  let position = 0;
  const slices = element.slices
    .filter((slice) => !DEFAULT_SLICE.test(slice.sliceName!))
    .map((slice) => {
      const tests = discriminators.flatMap(({ type, steps }): Test | [] => testFor(type, steps, slice, element) ?? []);
      const usable = byPosition || tests.length > 0;
      if (!usable && discriminators.length && slice.max) {
        faults.push({
          id: 'unusable',
          path: discriminators.map(({ path }) => path).join(', '),
          slice: slice.sliceName!,
        });
      }
      return {
        slice,
        tests,
        usable,
        from: byPosition ? position : 0,
        to: byPosition ? (position += slice.max) : Infinity,
      };
    });
  return { slices, faults, fallback: element.slices.find((slice) => DEFAULT_SLICE.test(slice.sliceName!)) };
});

function match(element: ElementNode, item: SliceItem, index: number, context: SliceContext): SliceMatch {
  const { slices, fallback } = planOf(element);
  // A faulty discriminator has its own warning, and then the first slice that fits takes the item.
  const hasDiscriminators = !!element.slicing?.discriminators.length;
  const hits: ElementNode[] = [];
  const undecided: ElementNode[] = [];
  for (const usable of [true, false]) {
    for (const plan of slices) {
      const { slice } = plan;
      if (plan.usable !== usable || index < plan.from || index >= plan.to) continue;
      if (element.choice && !slice.shapes.some(({ type }) => type === item.type)) continue;
      const result = usable
        ? allOf(plan.tests.map((test) => test(item, context)))
        : (!hits.length || !hasDiscriminators) && slice.max > 0 && context.fits(item, slice);
      if (result) hits.push(slice);
      else if (result === undefined) undecided.push(slice);
    }
  }
  const [first = undecided.length ? undefined : fallback, ...alsoMatches] = hits;
  return first ? { chain: [first], alsoMatches, undecided: [] } : { ...NO_MATCH, undecided };
}

/** Says which slice each item of an element is in. The validator and the form both go by this. */
export function assignSlices(
  element: ElementNode,
  items: readonly SliceItem[],
  context: SliceContext,
): SliceAssignment {
  if (!element.slices.length || !items.length) return { matches: items.map(() => NO_MATCH), faults: [] };
  const matches = items.map((item, index) => match(element, item, index, context));
  const faults = [...planOf(element).faults];
  for (const slice of element.slices.filter(({ slices }) => slices.length)) {
    const members = [...matches.keys()].filter((index) => matches[index]!.chain[0] === slice);
    const inner = assignSlices(
      slice,
      members.map((index) => items[index]!),
      context,
    );
    faults.push(...inner.faults);
    inner.matches.forEach(({ chain, alsoMatches, undecided }, position) => {
      const index = members[position]!;
      matches[index] = {
        chain: [slice, ...chain],
        alsoMatches: [...matches[index]!.alsoMatches, ...alsoMatches],
        undecided,
      };
    });
  }
  return { matches, faults };
}
