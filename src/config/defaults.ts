import { memberNamed } from '../draft/locate.js';
import {
  addEntry,
  clear,
  type Edit,
  editEntry,
  entriesOf,
  type Entry,
  freshKey,
  hasContent,
  holdsProblem,
  isWithin,
  setJson,
  setText,
} from '../draft/index.js';
import { isObject, type Json } from '../fhir/json.js';
import { now } from '../typing/dates.js';
import type { Default } from './fields.js';
import type { Link } from './paths.js';

function write({ key, isNow }: Default, value: Json): Edit {
  return (entry) => {
    const shape = entry.element.shapes.find((each) => each.key === key) ?? entry.shape;
    const blank = clear(entry, shape);
    if (isObject(value)) return setJson(blank, value);
    return setText(
      blank,
      isNow ? now(value === 'today' && shape.type === 'dateTime' ? 'date' : shape.type) : String(value),
    );
  };
}

/**
 * Writes a default wherever its field is empty below the entry, and makes the first row of a list for it if need be.
 * Returns the same entry if there is nothing to fill.
 */
export function fillDefault(
  parent: Entry,
  fallback: Default,
  [link, ...rest]: readonly Link[] = fallback.links,
): Entry {
  const { element, member } = memberNamed(parent.shape, link!.step);
  if (!element || !member?.max) return parent;
  const rows = entriesOf(parent, element).filter((entry) => isWithin(entry, member) || !element.repeats);
  const { values } = fallback;
  if (!rest.length) {
    if (rows.some((row) => hasContent(row) || holdsProblem(row))) return parent;
    const put = (next: Entry, value: Json, index: number): Entry =>
      rows[index]
        ? editEntry(next, rows[index], write(fallback, value))
        : addEntry(next, member, freshKey(), write(fallback, value));
    return values.reduce(put, parent);
  }
  const fill: Edit = (entry) => fillDefault(entry, fallback, rest);
  if (!rows.length) return addEntry(parent, member, freshKey(), fill);
  return rows.reduce((next, row) => (fill(row) === row ? next : editEntry(next, row, fill)), parent);
}
