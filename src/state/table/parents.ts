import { objectOf, objectsOf, stringOf } from '../../fhir/json.js';
import type { Pace } from '../../fhir/pace.js';
import { SpecimenLabels } from '../../specimen/lineage.js';
import type { Row } from './row.js';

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
