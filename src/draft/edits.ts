import { withChanges } from '../fhir/digits.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isObject, type Json, type JsonObject } from '../fhir/json.js';
import { jsonTypeOf } from '../fhir/primitives.js';
import type { ElementNode, Shape } from '../profile/model.js';
import { emit } from './emit.js';
import {
  childElement,
  type Entry,
  holderOf,
  isMalformed,
  newEntry,
  type Problem,
  shapeFor,
  UNCHANGED,
} from './entry.js';
import { entriesOf, placeholderOf } from './open.js';
import { insertInOrder } from './order.js';

// Each edit takes an entry and returns the next one. `Draft.edit` applies it at a cursor.

export type Edit = (entry: Entry) => Entry;

let keys = 0;

export function freshKey(): string {
  return `n${++keys}`;
}

type Revision = { -readonly [Key in keyof Entry]: Entry[Key] };

/** A copy to change. Every copy has the same properties in the same order, which is many times faster than a spread. */
function revised(entry: Entry): Revision {
  const { key, element, shape, value, extras, digits, typed, problem, made, included, marks, contained } = entry;
  const changed = entry.changed ?? UNCHANGED;
  return { key, element, shape, value, extras, digits, typed, problem, made, included, marks, contained, changed };
}

/** Sets a primitive from its FHIR text; undefined clears it. `typed` is how the user wrote it. */
export function setText(entry: Entry, text: string | undefined, typed?: string): Entry {
  const jsonType = jsonTypeOf(entry.shape.type);
  const next = revised(entry);
  next.value = !text ? undefined : jsonType === 'string' ? text : jsonType === 'number' ? +text : text === 'true';
  next.digits = jsonType === 'number' ? text : undefined;
  next.typed = typed;
  next.problem = next.included = undefined;
  return next;
}

/** Keeps text that is not a value on screen and out of the resource. */
export function setProblem(entry: Entry, typed: string, problem: Problem): Entry {
  return { ...(entry.shape.kind === 'primitive' ? setText(entry, undefined) : clear(entry)), typed, problem };
}

/** Empties the entry; it keeps its place, and takes the shape if one is given. */
export function clear(entry: Entry, shape: Shape = entry.shape): Entry {
  return { key: entry.key, element: entry.element, marks: entry.marks, shape, changed: UNCHANGED, made: true };
}

/** Replaces all that a complex entry holds. */
export function setJson(entry: Entry, json: JsonObject): Entry {
  const value = frozenCopy(json);
  return { ...clear(entry, shapeFor(entry.shape, value)), value, included: true };
}

/** Writes the value that the profile fixes, in place of whatever is there. */
export function include(entry: Entry): Entry {
  return { ...clear(entry), included: true };
}

export function setEntries(
  parent: Entry,
  name: string,
  change: (entries: readonly Entry[], element: ElementNode) => readonly Entry[],
): Entry {
  const element = childElement(parent, name);
  if (!element) return parent;
  const base = isMalformed(parent) ? clear(parent) : parent;
  const next = revised(base);
  next.changed = new Map(base.changed).set(name, change(entriesOf(base, element), element));
  if (parent.shape.kind !== 'primitive') next.included = next.problem = next.typed = undefined;
  return next;
}

/** Edits the child that has this one's key. A placeholder joins its parent; a row that is gone stays gone. */
export function editEntry(parent: Entry, child: Entry, edit: Edit): Entry {
  return setEntries(parent, child.element.name, (entries, element) => {
    const index = entries.findIndex(({ key }) => key === child.key);
    if (index >= 0) return entries.with(index, edit(entries[index]!));
    return child.placeholder ? insertInOrder(element, entries, revised(edit(child))) : entries;
  });
}

/** Edits the first value of a child element. Does nothing if the profile prohibits it and it has none. */
export function editChild(parent: Entry, name: string, edit: Edit): Entry {
  const element = childElement(parent, name);
  const child =
    element && (entriesOf(parent, element)[0] ?? (element.max ? placeholderOf(parent, element) : undefined));
  return child ? editEntry(parent, child, edit) : parent;
}

/** Sets or clears several primitive children at once. */
export function setChildren(parent: Entry, texts: Readonly<Record<string, string | undefined>>): Entry {
  return Object.entries(texts).reduce(
    (entry, [name, text]) => editChild(entry, name, (child) => setText(child, text)),
    parent,
  );
}

/** Adds a row to an element or slice, empty unless `fill` gives it something. */
export function addEntry(parent: Entry, member: ElementNode, key = freshKey(), fill: Edit = (entry) => entry): Entry {
  return setEntries(parent, member.name, (entries, element) =>
    insertInOrder(element, entries, fill(newEntry(parent, member, key))),
  );
}

export function removeEntry(parent: Entry, child: Entry): Entry {
  return setEntries(parent, child.element.name, (entries) => entries.filter(({ key }) => key !== child.key));
}

export function indexOfEntry(parent: Entry, child: Entry): number {
  return entriesOf(parent, childElement(parent, child.element.name)!).findIndex(({ key }) => key === child.key);
}

/** Puts a removed entry back. An empty one with its key gives way, as does a newer value where only one may be. */
export function restoreEntry(parent: Entry, child: Entry, index: number): Entry {
  return setEntries(parent, child.element.name, (entries) => {
    const isKept = (entry: Entry): boolean =>
      child.element.repeats ? entry.key !== child.key || emit(entry).hasContent : !entry.made;
    const others = entries.filter(isKept);
    return others.toSpliced(
      index,
      0,
      others.some(({ key }) => key === child.key) ? { ...child, key: freshKey() } : child,
    );
  });
}

/** Swaps a row with the one before or after it: in its own slice, unless it may pass the others. */
export function moveEntry(parent: Entry, child: Entry, direction: -1 | 1, acrossSlices = false): Entry {
  return setEntries(parent, child.element.name, (entries) => {
    const peers = entries.filter(({ element }) => acrossSlices || element === child.element);
    const position = peers.findIndex(({ key }) => key === child.key);
    const [own, other] = [peers[position], peers[position + direction]];
    return own && other ? entries.map((entry) => (entry === own ? other : entry === other ? own : entry)) : entries;
  });
}

/** Copies a row to just below it. Ids and identifiers name the original, and are left out. */
export function duplicateEntry(parent: Entry, child: Entry, key = freshKey()): Entry {
  return setEntries(parent, child.element.name, (entries) => {
    const index = entries.findIndex((entry) => entry.key === child.key);
    if (index < 0) return entries;
    const original = entries[index]!;
    const { value, extras, digits } = emit(original);
    const copy = isObject(value)
      ? Object.freeze(withChanges(withoutIds(value) as JsonObject, { identifier: undefined }))
      : value;
    return entries.toSpliced(index + 1, 0, {
      ...clear(original),
      key,
      value: copy,
      extras: extras && (withoutIds(extras) as JsonObject),
      digits,
    });
  });
}

function withoutIds(value: Json): Json {
  if (Array.isArray(value)) return value.some(isObject) ? (Object.freeze(value.map(withoutIds)) as Json[]) : value;
  if (!isObject(value)) return value;
  const inner = Object.entries(value).flatMap(([key, item]) =>
    item && typeof item === 'object' ? [[key, withoutIds(item)]] : [],
  );
  return Object.freeze(withChanges(value, { ...Object.fromEntries(inner), id: undefined }));
}

/** Removes a property that the definition does not know. */
export function dropKey(entry: Entry, key: string): Entry {
  const holder = Object.freeze(withChanges(holderOf(entry) ?? {}, { [key]: undefined }));
  return { ...revised(entry), [entry.shape.kind === 'primitive' ? 'extras' : 'value']: holder };
}
