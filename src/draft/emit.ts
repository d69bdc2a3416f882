import { digitsOf, rememberDigits } from '../fhir/digits.js';
import { type Json, type JsonObject, matchesPattern, objectOf, setOwn } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import type { ElementNode, Shape } from '../profile/model.js';
import {
  type Entry,
  type StoredValue,
  holderOf,
  isMalformed,
  isWithin,
  marksThrough,
  UNCHANGED,
  withSlices,
} from './entry.js';
import { completeWith, lackingPart } from './fixed.js';
import { entriesOf, keysOf, placeholderOf } from './open.js';
import { insertInOrder } from './order.js';
import { settingsOf } from '../profile/field-settings.js';

export interface Emitted extends StoredValue {
  /** Whether it holds more than an id and what the profile fixes. */
  readonly hasContent: boolean;
}

/** An entry, and what it adds to the resource: nothing while it is empty. */
export interface Row {
  readonly entry: Entry;
  readonly emitted?: Emitted;
}

// Placeholders whose JSON is being worked out, so that a profile that requires itself comes to an end.
const inProgress: Entry[] = [];
const MAX_FIXED_DEPTH = 16;
const NOTHING: JsonObject = {};

/** An entry's JSON, with fixed values written in. Frozen, and the same object for as long as the entry lives. */
export function emit(entry: Entry): Emitted {
  const { value, extras, digits, changed } = entry;
  if (!changed || isMalformed(entry)) return { value, extras, digits, hasContent: true };
  const isBare = entry.shape.kind === 'primitive' && !extras && !changed.size && isFree(entry);
  return isBare ? { value, extras, digits, hasContent: value !== undefined || !!entry.included } : emitChanged(entry);
}

export function hasContent(entry: Entry): boolean {
  return !entry.placeholder && emit(entry).hasContent;
}

/** Whether the profile writes nothing into it. */
function isFree({ shape, marks }: Entry): boolean {
  return !marks?.length && !shape.isConstrained && !shape.extensionUrl;
}

/** Whether it is certain to emit nothing, so that its children need not be worked out. */
function isBlank(entry: Entry): boolean {
  return entry.value === undefined && !entry.changed?.size && isFree(entry);
}

const emitChanged = oncePer((entry: Entry): Emitted => {
  const { shape } = entry;
  if (entry.placeholder && (isBlank(entry) || inProgress.length > MAX_FIXED_DEPTH)) return { hasContent: false };
  if (entry.placeholder) inProgress.push(entry);
  try {
    const { object, hasContent } = emitChildren(entry);
    const stated = shape.fixed === undefined ? shape.patterns : [shape.fixed];
    if (shape.kind !== 'primitive') {
      const { implied = {} } = entry.made && hasContent ? settingsOf(entry.element) : {};
      const isImplied = Object.keys(implied).length && Object.keys(implied).every((key) => object?.[key] === undefined);
      const value = stated.reduce<Json | undefined>(completeWith, isImplied ? completeWith(object, implied) : object);
      return { value, hasContent: hasContent || !!entry.included || (shape.kind === 'resource' && !entry.placeholder) };
    }
    const value = entry.value ?? (hasContent || entry.problem ? undefined : stated[0]);
    const own = entry.value !== undefined || !!entry.included;
    return {
      value,
      digits: entry.digits,
      extras: own || hasContent ? object : undefined,
      hasContent: own || hasContent,
    };
  } finally {
    if (entry.placeholder) inProgress.pop();
  }
});

/** What the profile alone would write for an entry of this shape. */
export function fixedValueOf(entry: Entry): Json | undefined {
  return entry.shape.isConstrained ? emit(blankOf(entry.shape)).value : undefined;
}

const blankOf = oncePer((shape: Shape): Entry => ({
  key: '',
  element: shape.element,
  shape,
  changed: UNCHANGED,
  made: true,
}));

function isWhole(entry: Entry): boolean {
  const { shape } = entry;
  return (shape.fixed !== undefined || shape.patterns.length > 0) && !lackingPart(shape, emit(entry).value);
}

/** How many values the element or slice gets even if the user enters none. */
function wantedCount(parent: Entry, element: ElementNode): number {
  if (!element.max) return 0;
  if (element.min || !parent.made || !(parent.shape.isConstrained || parent.marks?.length)) return element.min;
  if (element.shapes.length > 1) return 0;
  const { fixed, patterns } = element.shapes[0]!;
  const optionalFixed =
    !element.sliceName && (fixed !== undefined || patterns.length > 0) && isWhole(placeholderOf(parent, element));
  return optionalFixed || marksThrough(parent, element).length ? 1 : 0;
}

function isWanted(parent: Entry, element: ElementNode): boolean {
  return wantedCount(parent, element) > 0 || element.slices.some((slice) => isWanted(parent, slice));
}

/** Fixed values that would pass for an answer while saying nothing, such as a code system alone, are held back. */
function standsAlone(parent: Entry, entry: Entry): boolean {
  const { value } = emit(entry);
  if (value === undefined || entry.problem || entry.shape.kind === 'resource') return false;
  const lacking = lackingPart(entry.shape, value);
  if (!lacking || (entry.shape.type !== 'Extension' && marksThrough(parent, entry.element).length)) return true;
  return entry.shape.children.some((child) => child.name === lacking && child.min > 0);
}

/** The entries of an element, with placeholders for those that it must have, and what each emits. */
export function rowsOf(parent: Entry, element: ElementNode): Row[] {
  let entries = entriesOf(parent, element);
  const standing: Entry[] = [];
  for (const member of parent.changed && isWanted(parent, element) ? withSlices(element).reverse() : []) {
    const wanted = wantedCount(parent, member);
    if (!wanted) continue;
    if (!entries.some((entry) => isWithin(entry, member)))
      entries = insertInOrder(element, entries, placeholderOf(parent, member));
    const within = entries.filter((entry) => isWithin(entry, member));
    const lacking = wanted - within.filter((entry) => standing.includes(entry) || hasContent(entry)).length;
    const empty = within.filter(
      (entry) => entry.element === member && !hasContent(entry) && standsAlone(parent, entry),
    );
    standing.push(...empty.slice(0, Math.max(0, lacking)));
  }
  return entries.map((entry) => {
    const emitted = emit(entry);
    return { entry, emitted: emitted.hasContent || standing.includes(entry) ? emitted : undefined };
  });
}

function emitChildren(entry: Entry): { object?: JsonObject; hasContent: boolean } {
  const { shape } = entry;
  const source = holderOf(entry) ?? NOTHING;
  const written: JsonObject = {};
  const replaced = new Set<string>();
  let hasContent = false;

  for (const element of shape.children) {
    const changed = entry.changed!.has(element.name);
    if (!changed && !isWanted(entry, element)) continue;
    const rows = rowsOf(entry, element).filter((row) => row.emitted);
    if (!changed && !rows.some((row) => row.entry.placeholder)) continue;
    for (const key of keysOf(element)) replaced.add(key);
    writeRows(written, element, rows);
    hasContent ||= !isBookkeeping(shape, element.name) && rows.some((row) => row.emitted!.hasContent);
  }
  if (shape.extensionUrl && (written.url ?? source.url) === undefined) written.url = shape.extensionUrl;

  const kept = Object.keys(source).filter((key) => !replaced.has(key));
  if (!hasContent && kept.length) {
    const fixed = { ...settingsOf(entry.element).implied, ...objectOf(fixedValueOf(entry)) };
    hasContent = kept.some((key) => !isBookkeeping(shape, key) && !matchesPattern(fixed[key], source[key]));
  }
  return { object: merge(shape, source, replaced, written), hasContent };
}

function isBookkeeping(shape: Shape, name: string): boolean {
  return (
    name === 'id' ||
    (name === 'resourceType' && shape.kind === 'resource') ||
    (name === 'url' && shape.type === 'Extension')
  );
}

function writeRows(target: JsonObject, element: ElementNode, rows: readonly Row[]): void {
  const keyOf = (row: Row): string => (element.choice ? row.entry.shape.key : element.name);
  for (const key of rows.length > 1 ? new Set(rows.map(keyOf)) : rows.map(keyOf)) {
    const items = rows.filter((row) => keyOf(row) === key).map((row) => row.emitted!);
    // Surplus values that were loaded stay, as a list, until the user removes them.
    const asList = element.repeats || items.length > 1;
    if (items.some(({ value }) => value !== undefined)) {
      const values = items.map(({ value }) => value ?? null);
      items.forEach(
        ({ digits }, index) => digits && rememberDigits(asList ? values : target, asList ? index : key, digits),
      );
      target[key] = asList ? (Object.freeze(values) as Json[]) : values[0];
    }
    if (items.some(({ extras }) => extras))
      target[`_${key}`] = asList
        ? (Object.freeze(items.map(({ extras }) => extras ?? null)) as Json[])
        : items[0]!.extras;
  }
}

const rankOf = oncePer((shape: Shape) => new Map(shape.children.flatMap(keysOf).map((key, index) => [key, index])));

/** Loaded properties keep their order, and a new one goes where the definition has it. */
function merge(
  shape: Shape,
  source: JsonObject,
  replaced: ReadonlySet<string>,
  written: JsonObject,
): JsonObject | undefined {
  // What is written comes in the definition's order already.
  if (source === NOTHING && shape.type !== 'Extension')
    return Object.keys(written).length ? Object.freeze(written) : undefined;
  const rank = rankOf(shape);
  const keys = Object.keys(source).filter((key) => !replaced.has(key) || key in written);
  for (const key of Object.keys(written).filter((name) => !keys.includes(name))) {
    const next =
      key === 'url' && shape.type === 'Extension'
        ? 0
        : keys.findIndex((other) => rank.get(other)! > rank.get(key)! && other !== 'url');
    keys.splice(next < 0 ? keys.length : next, 0, key);
  }
  const object: JsonObject = {};
  for (const key of keys) {
    const from = Object.hasOwn(written, key) ? written : source;
    const digits = digitsOf(from, key);
    setOwn(object, key, from[key]);
    if (digits) rememberDigits(object, key, digits);
  }
  return keys.length ? Object.freeze(object) : undefined;
}
