import { objectOf } from '../fhir/json.js';
import { type Cursor, cursorsOf } from './cursor.js';
import { addEntry, clear, editEntry, freshKey, setJson, setProblem } from './edits.js';
import { emit } from './emit.js';
import { childElement, type Entry, withSlices } from './entry.js';
import { entriesOf } from './open.js';

export function holdsProblem({ problem, changed }: Entry): boolean {
  for (const entries of changed?.values() ?? []) if (entries.some(holdsProblem)) return true;
  return !!problem;
}

/** The entries at or below a cursor whose typed text is not a value. */
export function problemsAt(cursor: Cursor): Cursor[] {
  const { entry } = cursor;
  if (!holdsProblem(entry)) return [];
  const below = entry.shape.children
    .filter(({ name }) => entry.changed?.get(name)?.some(holdsProblem))
    .flatMap((element) => cursorsOf(cursor, element).flatMap(problemsAt));
  return entry.problem ? [cursor, ...below] : below;
}

/** Puts the unfinished text at or below a cursor into the same value under another profile, wherever that has its field. */
export function carryProblems(from: Cursor, onto: Entry): Entry {
  const { typed, problem, shape } = from.entry;
  if (problem) return shape.type === onto.shape.type ? setProblem(onto, typed!, problem) : onto;
  let result = onto;
  for (const element of shape.children.filter(({ name }) => from.entry.changed?.get(name)?.some(holdsProblem))) {
    const twinElement = childElement(onto, element.name);
    const twins = twinElement ? [...entriesOf(onto, twinElement)] : [];
    for (const row of twinElement ? cursorsOf(from, element) : []) {
      const twin = row.emitting ? twins.shift() : undefined;
      if (!holdsProblem(row.entry)) continue;
      result = twin ? editEntry(result, twin, (entry) => carryProblems(row, entry)) : addTwin(result, row);
    }
  }
  return result;
}

/** A row that holds only unfinished text was not in the resource, so it is made again. */
function addTwin(parent: Entry, row: Cursor): Entry {
  const { element, shape } = row.entry;
  const url = shape.type === 'Extension' ? objectOf(emit(row.entry).value)?.url : undefined;
  const members = withSlices(childElement(parent, element.name)!);
  const member =
    members.find(({ sliceName, shapes }) =>
      url ? shapes[0]?.extensionUrl === url : sliceName === element.sliceName,
    ) ?? members[0]!;
  const twinShape = member.max && member.shapes.find(({ type }) => type === shape.type);
  if (!twinShape) return parent;
  const start = (entry: Entry): Entry =>
    url ? { ...setJson(entry, { url }), included: false } : clear(entry, twinShape);
  return addEntry(parent, member, freshKey(), (entry) => carryProblems(row, start(entry)));
}
