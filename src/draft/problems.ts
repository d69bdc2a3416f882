import { oncePer } from '../fhir/lazy.js';
import { type Cursor, cursorsOf } from './cursor.js';
import type { Entry } from './entry.js';

export const holdsProblem = oncePer(
  (entry: Entry): boolean =>
    !!entry.problem || [...(entry.changed?.values() ?? [])].some((entries) => entries.some(holdsProblem)),
);

/** The entries at or below a cursor whose typed text is not a value. */
export function problemsAt(cursor: Cursor): Cursor[] {
  const { entry } = cursor;
  if (!holdsProblem(entry)) return [];
  const below = entry.shape.children
    .filter(({ name }) => entry.changed?.get(name)?.some(holdsProblem))
    .flatMap((element) => cursorsOf(cursor, element).flatMap(problemsAt));
  return entry.problem ? [cursor, ...below] : below;
}
