import { type Json, type JsonObject, objectOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { indexOfEntry, removeEntry, restoreEntry } from './edits.js';
import { emit } from './emit.js';
import { childElement, type Entry } from './entry.js';
import { entriesOf } from './open.js';

/** A contained resource that went when its last reference did, kept in case that edit is undone. */
export interface Shelved {
  readonly entry: Entry;
  readonly index: number;
}

const localReferences = oncePer((node: JsonObject | Json[]): readonly string[] =>
  Object.values(node).flatMap((value) =>
    typeof value === 'string'
      ? value.startsWith('#')
        ? value
        : []
      : value && typeof value === 'object'
        ? localReferences(value)
        : [],
  ),
);

function referencesIn(root: Entry): Set<string> {
  return new Set(localReferences(objectOf(emit(root).value) ?? {}));
}

export function referenceTo(contained: Entry): string {
  return `#${String(objectOf(emit(contained).value)?.id)}`;
}

export function containedIn(root: Entry): readonly Entry[] {
  const element = childElement(root, 'contained');
  return element ? entriesOf(root, element) : [];
}

/** Removes the contained resources whose last reference an edit took away, and brings back those referred to again. */
export function settleContained(
  before: Entry,
  after: Entry,
  shelf: readonly Shelved[],
): { root: Entry; shelf: readonly Shelved[] } {
  if (!shelf.length && !containedIn(after).length) return { root: after, shelf };
  const [earlier, now] = [referencesIn(before), referencesIn(after)];
  const present = containedIn(after).map(referenceTo);
  const wanted = shelf.findLast(({ entry }) => now.has(referenceTo(entry)) && !present.includes(referenceTo(entry)));
  if (wanted) {
    return settleContained(
      before,
      restoreEntry(after, wanted.entry, wanted.index),
      shelf.filter((item) => item !== wanted),
    );
  }
  const orphan = containedIn(after).find((entry) => earlier.has(referenceTo(entry)) && !now.has(referenceTo(entry)));
  if (!orphan) return { root: after, shelf };
  return settleContained(before, removeEntry(after, orphan), [
    ...shelf,
    { entry: orphan, index: indexOfEntry(after, orphan) },
  ]);
}
