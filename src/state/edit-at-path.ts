import { withoutStaleReason } from '../draft/absence.js';
import {
  addEntry,
  clear,
  type Edit,
  editEntry,
  freshKey,
  removeEntry,
  setJson,
  setProblem,
  setText,
} from '../draft/edits.js';
import { rowsOf } from '../draft/emit.js';
import { type Entry, withSlices } from '../draft/entry.js';
import { memberNamed, type PathStep, stepsOf } from '../draft/locate.js';
import { entriesOf } from '../draft/open.js';
import { withoutEmpties } from '../draft/prune.js';
import { InputError } from '../fhir/errors.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isObject, type Json, listOf } from '../fhir/json.js';
import { isValidPrimitive } from '../fhir/primitives.js';
import type { Shape } from '../profile/model.js';

function fits({ kind, type, library, children }: Shape, value: Json): boolean {
  if (kind === 'primitive')
    return typeof value !== 'object' && isValidPrimitive(type, String(value), library.fhirVersion);
  return isObject(value) && Object.keys(value).every((key) => children.some(({ name }) => key.includes(name)));
}

function setValue(entry: Entry, value: Json, path: string): Entry {
  const { kind, type } = entry.shape;
  if (kind !== 'primitive' && isObject(value)) return setJson(entry, value);
  if (kind !== 'primitive' || typeof value === 'object' || (type === 'boolean' && !fits(entry.shape, value)))
    throw new InputError(`${path} takes a value of the type ${type}.`);
  const text = String(value);
  return fits(entry.shape, value)
    ? setText(entry, text)
    : setProblem(entry, text, { id: `typed.${type}`, args: { example: '2025-03-24' } });
}

function setAlong(parent: Entry, [step, ...rest]: readonly PathStep[], value: Json | undefined, path: string): Entry {
  const { element, member } = (step && memberNamed(parent.shape, step)) ?? {};
  if (!step || !element || !member) throw new InputError(`This profile has no field ${path}.`);
  const all = rowsOf(parent, element).filter(({ entry }) => member === element || entry.element === member);
  // As in an instance path, the rows that are still empty count last.
  const rows = [...all.filter(({ emitted }) => emitted), ...all.filter(({ emitted }) => !emitted)].map(
    ({ entry }) => entry,
  );
  const variant = element.choice
    ? [...member.shapes, ...member.excludedShapes].find(({ key }) => key === step.name)
    : undefined;
  const index = step.index ?? 0;
  const row = rows.find(({ shape }) => shape === variant && step.index === undefined) ?? rows[index];

  if (!rest.length && element.repeats && step.index === undefined && (value === undefined || Array.isArray(value))) {
    const add = (next: Entry, item: Json): Entry =>
      addEntry(next, member, freshKey(), (entry) => setValue(entry, item, path));
    return listOf(value).reduce(add, rows.reduce(removeEntry, parent));
  }
  if (value === undefined && (!row || (variant && variant !== row.shape))) return parent;
  if (value === undefined && !rest.length) return removeEntry(parent, row!);
  if (value === undefined && setAlong(row!, rest, value, path) === row) return parent;
  const edit: Edit = (entry) => {
    const fitting = rest.length ? undefined : [entry.shape, ...member.shapes].find((shape) => fits(shape, value!));
    const shape = variant ?? (element.choice && fitting ? fitting : entry.shape);
    const start = shape === entry.shape ? entry : clear(entry, shape);
    return withoutStaleReason(entry, rest.length ? setAlong(start, rest, value, path) : setValue(start, value!, path));
  };
  if (row) return editEntry(parent, row, edit);
  if (index > rows.length || index >= member.max) throw new InputError(`This record has no place for ${path}.`);
  return addEntry(parent, member, freshKey(), edit);
}

/** Sets or removes the value at a path, and makes whatever must hold it. Returns the same entry if there is nothing to remove. */
export function editAtPath(root: Entry, path: string, given: Json | undefined): Entry {
  const { value } = withoutEmpties(frozenCopy({ value: typeof given === 'string' && !given.trim() ? null : given }));
  return setAlong(root, stepsOf(String(path), root.shape.type), value, path);
}

/** Reads the definitions of all that the entry holds, and of what may be put into it. For `whenLoaded`. */
export function unfoldAll(entry: Entry): void {
  const unfold = ({ children }: Shape, depth: number): void => {
    for (const shape of depth ? children.flatMap(withSlices).flatMap(({ shapes }) => shapes) : [])
      if (shape.kind !== 'primitive' && (shape.type !== 'Extension' || shape.extensionUrl)) unfold(shape, depth - 1);
  };
  const open = (parent: Entry): void => {
    for (const element of parent.shape.children) entriesOf(parent, element).forEach(open);
  };
  // The rare datatypes, which any extension may hold, share one table.
  entry.shape.library.structure('Signature');
  unfold(entry.shape, 4);
  open(entry);
}
