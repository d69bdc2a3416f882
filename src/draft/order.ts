import type { ElementNode } from '../profile/model.js';
import { type Entry, withSlices } from './entry.js';

/** Whether the profile prescribes the order of an element's slices. */
export function orderCounts({ slicing }: ElementNode): boolean {
  return (
    !!slicing &&
    (slicing.ordered || slicing.rules === 'openAtEnd' || slicing.discriminators.some(({ type }) => type === 'position'))
  );
}

/** Adds an entry at the end, or, where the order of slices counts, at the end of its slice. */
export function insertInOrder(element: ElementNode, entries: readonly Entry[], entry: Entry): Entry[] {
  if (!orderCounts(element) || !entry.element.sliceName) return [...entries, entry];
  const members = [...withSlices(element).slice(1), element];
  const next = entries.findIndex((other) => members.indexOf(other.element) > members.indexOf(entry.element));
  return entries.toSpliced(next < 0 ? entries.length : next, 0, entry);
}
