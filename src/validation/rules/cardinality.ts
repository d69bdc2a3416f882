import type { ElementNode } from '../../profile/model.js';
import { labelledElement, type Node, pathOfElement } from '../node.js';
import type { Finding, Run } from '../run.js';
import { checkExtension } from './extensions.js';
import { sortIntoSlices } from './slices.js';

/** How many items are surely in an element or slice, and how many more may be. */
type Tally = (element: ElementNode) => { readonly count: number; readonly open: number };

/** Whether leaving the element out is an error. */
export function isExpected(element: ElementNode): boolean {
  return element.min > 0 || element.slices.some(isExpected);
}

/** Reports an element, and its slices, that have too few or too many items. */
function checkCounts(holder: Node, element: ElementNode, tally: Tally, run: Run): void {
  const { min, max, slices } = element;
  const { count, open } = tally(element);
  const details = (): Partial<Finding> => ({
    path: pathOfElement(holder, element),
    elementId: element.id,
    field: labelledElement(element, holder),
  });
  // If missing slices explain the shortfall, only those are reported, since they say what to add.
  const shortfall = (): number =>
    slices.reduce((sum, slice) => sum + Math.max(0, slice.min - tally(slice).count - tally(slice).open), 0);
  if (count + open < min && count + open + shortfall() < min) {
    run.error(holder, 'required', min > 1 ? 'tooFew' : 'required', { min }, details());
  } else if (count > max && max > 0 && (element.repeats || element.sliceName)) {
    run.error(holder, 'structure', max > 1 ? 'tooMany' : 'onlyOne', { max }, details());
  }
  for (const slice of slices) checkCounts(holder, slice, tally, run);
}

export function checkAbsent(holder: Node, element: ElementNode, run: Run): void {
  checkCounts(holder, element, () => ({ count: 0, open: 0 }), run);
}

function checkItem(item: Node, element: ElementNode, allowed: boolean, run: Run): void {
  if (!element.max) {
    run.error(item, 'structure', 'prohibited', undefined, {
      elementId: element.id,
      field: labelledElement(element, item.parent),
    });
  } else if (!allowed) {
    const args = { found: item.shape.type, expected: element.shapes.map(({ type }) => type).join(', ') };
    run.error(item, 'structure', 'choiceType', args, { field: labelledElement(element, item.parent) });
  } else if (item.shape.type === 'Extension') checkExtension(item, run);
  else run.check(item);
}

/** Counts the items of an element, and holds each to its own slice. A malformed one is undefined and is only counted. */
export function checkItems(
  holder: Node,
  element: ElementNode,
  items: readonly (Node | undefined)[],
  allowed: boolean,
  run: Run,
): void {
  const count = items.length;
  if (!allowed || !element.slices.length) {
    if (count < element.min || count > element.max)
      checkCounts(holder, element, (item) => ({ count: item === element ? count : 0, open: 0 }), run);
    for (let index = 0; index < count; index++) if (items[index]) checkItem(items[index]!, element, allowed, run);
    return;
  }

  const nodes = items.filter((item) => item !== undefined);
  const matches = sortIntoSlices(holder, element, nodes, run);
  const counts = new Map([[element, count]]);
  const open = new Map<ElementNode, number>();
  const add = (tally: Map<ElementNode, number>, slice: ElementNode): unknown =>
    tally.set(slice, (tally.get(slice) ?? 0) + 1);
  const addOpen = (slice: ElementNode): void => {
    add(open, slice);
    slice.slices.forEach(addOpen);
  };
  matches.forEach(({ chain, undecided }, index) => {
    const item = nodes[index]!;
    const slice = chain.at(-1) ?? element;
    for (const member of chain) add(counts, member);
    undecided.forEach(addOpen);
    const shape = slice.shapes.find(({ key }) => key === item.key);
    checkItem(shape && shape !== item.shape ? { ...item, shape } : item, slice, !!shape, run);
  });
  checkCounts(holder, element, (item) => ({ count: counts.get(item) ?? 0, open: open.get(item) ?? 0 }), run);
}
