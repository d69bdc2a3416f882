import type { ElementNode } from '../profile/model.js';
import { type Row, rowsOf } from './emit.js';
import { childElement, type Entry } from './entry.js';
import { placeholderOf } from './open.js';

/** An entry and where it is. An edit through a cursor finds its place again in any later draft. */
export interface Cursor {
  readonly entry: Entry;
  readonly parent?: Cursor;
  /** The instance path. Entries that emit nothing are numbered after those that do. */
  readonly path: string;
  /** Stays the same while rows move, unlike the path. */
  readonly address: string;
  /** Whether the entry adds anything to its parent's JSON. */
  readonly emitting: boolean;
}

function cursorAt(parent: Cursor, element: ElementNode, { entry, emitted }: Row, index: number): Cursor {
  const name = element.choice ? entry.shape.key : element.name;
  return {
    entry,
    parent,
    path: `${parent.path}.${name}${element.repeats ? `[${index}]` : ''}`,
    address: `${parent.address}.${element.name}~${entry.key}`,
    emitting: !!emitted,
  };
}

/** A cursor for each value of one of the entry's elements, then one for a placeholder of each of `vacant`. */
export function cursorsOf(parent: Cursor, element: ElementNode, vacant: readonly ElementNode[] = []): Cursor[] {
  const rows = rowsOf(parent.entry, element);
  for (const member of vacant) {
    if (!rows.some((row) => row.entry.element === member)) rows.push({ entry: placeholderOf(parent.entry, member) });
  }
  let emitting = 0;
  let silent = rows.filter((row) => row.emitted).length;
  return rows.map((row) => cursorAt(parent, element, row, row.emitted ? emitting++ : silent++));
}

/** The first value of a child element, or its placeholder. Undefined if the profile has no room for one. */
export function childCursor(parent: Cursor, name: string): Cursor | undefined {
  const element = childElement(parent.entry, name);
  return element && cursorsOf(parent, element, element.max ? [element] : [])[0];
}
