import { newEntry } from '../../draft/entry.js';
import {
  childElement,
  emit,
  entriesOf,
  type Entry,
  fixedValueOf,
  freshKey,
  hasContent,
  lackingPart,
  setEntries,
  setJson,
  setText,
} from '../../draft/index.js';
import { isObject, type Json, type JsonObject, listOf, objectOf } from '../../fhir/json.js';
import type { ElementNode, Shape } from '../../profile/model.js';

// Edits by JSON property, which do nothing where the profile has no room or fixes the value.

export function jsonOf(entry: Entry): JsonObject {
  return objectOf(emit(entry).value) ?? {};
}

export function entriesNamed(parent: Entry, name: string): readonly Entry[] {
  const element = childElement(parent, name);
  return element ? entriesOf(parent, element) : [];
}

/** The element or slice that one more value of a list belongs in. Undefined if the list is full. */
export function memberWithRoom(parent: Entry, name: string): ElementNode | undefined {
  const element = childElement(parent, name);
  const entries = entriesNamed(parent, name);
  if (!element || entries.length >= element.max) return undefined;
  const countIn = (slice: ElementNode): number => entries.filter((entry) => entry.element === slice).length;
  return (
    element.slices.find((slice) => countIn(slice) < slice.min) ??
    (element.slicing?.rules === 'closed' ? element.slices.find((slice) => countIn(slice) < slice.max) : element)
  );
}

function openPlace(parent: Entry, key: string): { element: ElementNode; shape: Shape } | undefined {
  for (const element of parent.shape.children) {
    const shape = element.shapes.find((item) => item.key === key);
    if (!shape || !element.max) continue;
    const fixed = fixedValueOf(newEntry(parent, element, '', shape));
    return fixed === undefined || lackingPart(shape, fixed) ? { element, shape } : undefined;
  }
  return undefined;
}

/** Replaces what a property holds. Undefined removes it. */
export function putValue(parent: Entry, key: string, value: Json | undefined): Entry {
  const place = openPlace(parent, key);
  if (!place) return parent;
  return setEntries(parent, place.element.name, () =>
    listOf(value).map((item) => {
      const entry = newEntry(parent, place.element, freshKey(), place.shape);
      return isObject(item) ? setJson(entry, item) : setText(entry, String(item));
    }),
  );
}

/** Writes the properties that hold nothing yet. Returns the same entry if there are none. */
export function fillIn(parent: Entry, values: JsonObject): Entry {
  return Object.entries(values).reduce((entry, [key, value]) => {
    const place = value === undefined ? undefined : openPlace(entry, key);
    const isVacant = place && !entriesOf(entry, place.element).some((item) => hasContent(item) || item.problem);
    return isVacant ? putValue(entry, key, value) : entry;
  }, parent);
}
