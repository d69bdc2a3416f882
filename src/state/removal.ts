import {
  childElement,
  type Draft,
  type Edit,
  entriesOf,
  hasContent,
  holdsProblem,
  indexOfEntry,
} from '../draft/index.js';
import type { Removal } from './actions.js';

/** Runs an edit of a value's parent that removes or replaces the value, and notes how to bring it back if it held anything. */
export function removalOf(
  draft: Draft,
  { cursor, edit, part, label }: Omit<Removal, 'index'> & { readonly edit: Edit },
): { next: Draft; removal?: Removal } {
  let removal: Removal | undefined;
  const next = draft.edit(cursor.parent!, (parent) => {
    const index = indexOfEntry(parent, cursor.entry);
    const entry = entriesOf(parent, childElement(parent, cursor.entry.element.name)!)[index];
    if (entry && (hasContent(entry) || holdsProblem(entry)))
      removal = { part, label, index, cursor: { ...cursor, entry } };
    return edit(parent);
  });
  return { next, removal };
}
