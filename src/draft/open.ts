import { digitsOf } from '../fhir/digits.js';
import { isResource, type JsonObject, listOf, objectOf } from '../fhir/json.js';
import { keepIfComplete, Lazy, oncePer } from '../fhir/lazy.js';
import type { ElementNode, Shape } from '../profile/model.js';
import { isPrimitiveType } from '../profile/types.js';
import { sliceMatcher } from '../profile/slice-matcher.js';
import type { SliceContext } from '../profile/slicing.js';
import { type Entry, type StoredValue, holderOf, newEntry, shapeFor } from './entry.js';

// Few slices are told apart by a value set or by a profile, so what that takes is loaded only for them.
const predicates = new Lazy(() => import('../validation/slice-predicates.js'));
const opened = new WeakMap<JsonObject, WeakMap<ElementNode, readonly Entry[]>>();
const placeholders = new WeakMap<ElementNode, Entry>();

/** The JSON properties that belong to an element, whatever its profile allows. */
export const keysOf = oncePer((element: ElementNode): readonly string[] => [
  ...new Set(
    [...element.shapes, ...element.excludedShapes].flatMap(({ key, type }) =>
      isPrimitiveType(type) ? [key, `_${key}`] : key,
    ),
  ),
]);

/** The values of one of an entry's elements, all its slices together and in their order. */
export function entriesOf(parent: Entry, element: ElementNode): readonly Entry[] {
  const holder = holderOf(parent);
  const known = parent.changed?.get(element.name) ?? (holder ? opened.get(holder)?.get(element) : []);
  if (known) return known;
  return keepIfComplete(
    () => open(parent, holder!, element),
    (entries) => opened.set(holder!, (opened.get(holder!) ?? new WeakMap()).set(element, entries)),
  );
}

export function placeholderOf(parent: Entry, element: ElementNode): Entry {
  return (
    placeholders.get(element) ??
    keepIfComplete(
      () => ({ ...newEntry(parent, element, `+${element.sliceName ?? ''}`), placeholder: true }),
      (entry) => placeholders.set(element, entry),
    )
  );
}

/** The properties of a loaded entry that its definition does not know. */
export function strayKeys(entry: Entry): string[] {
  const { shape } = entry;
  // Most keys are a child's plain name, which spares working out the types of all children.
  const isPlain = (key: string): boolean => shape.children.some(({ name, choice }) => name === key && !choice);
  const isType = (key: string): boolean => key === 'resourceType' && shape.kind === 'resource';
  return Object.keys(holderOf(entry) ?? {}).filter(
    (key) => !isPlain(key) && !isType(key) && !knownKeys(shape).has(key),
  );
}

const knownKeys = oncePer((shape: Shape) => new Set(shape.children.flatMap(keysOf)));

function storedAt(holder: JsonObject, shape: Shape): StoredValue[] {
  const own = holder[shape.key];
  const values = listOf(own);
  const extras = isPrimitiveType(shape.type) ? listOf(holder[`_${shape.key}`]) : [];
  return Array.from({ length: Math.max(values.length, extras.length) }, (_, index) => ({
    value: values[index] ?? undefined,
    extras: objectOf(extras[index]),
    digits: Array.isArray(own) ? digitsOf(own, index) : digitsOf(holder, shape.key),
  }));
}

function open(parent: Entry, holder: JsonObject, element: ElementNode): Entry[] {
  const shapes = new Map([...element.excludedShapes, ...element.shapes].map((shape) => [shape.key, shape]));
  const found = [...shapes.values()].flatMap((shape) => storedAt(holder, shape).map((stored) => ({ stored, shape })));
  const items = found.map(({ stored, shape }) => ({
    value: stored.value,
    type: isResource(stored.value) ? stored.value.resourceType : shape.type,
    primitiveExtras: stored.extras,
  }));
  const matches = element.slices.length
    ? sliceMatcher.current!.assignSlices(element, items, contextOf(parent)).matches
    : [];
  return found.map(({ stored, shape }, index) => {
    const slice = matches[index]?.chain.at(-1);
    const inSlice =
      slice?.shapes.find(({ type }) => type === items[index]!.type) ??
      slice?.shapes.find(({ key }) => key === shape.key);
    return {
      ...stored,
      key: String(index),
      element: slice ?? element,
      shape: shapeFor(inSlice ?? shape, stored.value),
      contained: parent.contained,
    };
  });
}

function contextOf({ shape: { library }, contained }: Entry): SliceContext {
  return {
    inValueSet: (valueSet, value) => predicates.get()?.inValueSet(library, valueSet, value),
    conforms: (value, url) => predicates.get()?.conforms(library, value, url),
    fits: (item, slice) => predicates.get()?.fits(item, slice),
    resolve: ({ reference }) => contained?.filter(isResource).find((item) => `#${String(item.id)}` === reference),
  };
}
