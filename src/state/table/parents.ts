import { deepEqual, objectOf, objectsOf, stringOf } from '../../fhir/json.js';
import type { Pace } from '../../fhir/pace.js';
import { SpecimenLabels } from '../../specimen/lineage.js';
import type { Row } from './row.js';

/** All that one row's identity, or its parent's, is read from. */
const NAMING = ['id', 'identifier', 'accessionIdentifier', 'container', 'contained', 'parent'];

/** Whether what is known between the rows of one list also holds for the other. Most edits leave it so. */
export function haveSameNames(before: readonly Row[] | undefined, after: readonly Row[]): boolean {
  const isSame = (row: Row, other: Row): boolean =>
    row === other ||
    (row.key === other.key && NAMING.every((name) => deepEqual(row.outline[name], other.outline[name])));
  return before?.length === after.length && after.every((row, index) => isSame(row, before[index]!));
}

/** By each child's key, that of the first of its parents that is in the table. */
export async function findParents(rows: readonly Row[], pace: Pace): Promise<Map<number, number>> {
  const parents = new Map<number, number>();
  if (!rows.some(({ outline }) => outline.parent)) return parents;
  const labels = new SpecimenLabels();
  const links = new Map<string | undefined, number>();
  await pace.each(rows, 0, ({ outline, fullUrl }, index) => {
    labels.add(outline);
    if (fullUrl) links.set(fullUrl, index);
    if (outline.id) links.set(`Specimen/${String(outline.id)}`, index);
  });
  await pace.each(rows, 0, ({ key, outline }, index) => {
    const [found] = objectsOf(outline.parent).flatMap(({ reference, identifier }) => {
      const linked = links.get(stringOf(reference)?.replace(/\/_history\/.*/, ''));
      const named = linked === undefined && objectOf(identifier) ? labels.rowsFor(objectOf(identifier)!, index) : [];
      return linked ?? (named.length === 1 ? named : []);
    });
    if (found !== undefined && found !== index) parents.set(key, rows[found]!.key);
  });
  return parents;
}
