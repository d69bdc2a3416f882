import { type JsonObject, objectOf, objectsOf, stringsOf } from '../../fhir/json.js';
import type { Pace } from '../../fhir/pace.js';
import { containersOf } from '../../specimen/containers.js';
import type { Row } from './row.js';

/** If more rows than this have changed, it is quicker to count all names anew. */
const FEW_ROWS = 50;

/** The values of a specimen's own identifiers, and of its containers'. */
export function codesOf(specimen: JsonObject): string[] {
  const identifiers = [
    ...containersOf(specimen).flatMap((container) => container.identifiers),
    ...objectsOf(specimen.identifier),
    ...objectsOf(specimen.accessionIdentifier),
  ];
  return identifiers.flatMap(({ value }) => stringsOf(value));
}

/** All that a row is called, and all that it calls its parents. */
function namesOf({ outline, fullUrl }: Row): string[] {
  const parents = objectsOf(outline.parent).flatMap(({ reference, identifier }) => [
    ...stringsOf(reference).map((address) => address.replace(/\/_history\/.*/, '')),
    ...stringsOf(objectOf(identifier)?.value),
  ]);
  return [
    ...new Set([
      ...codesOf(outline),
      ...stringsOf([fullUrl ?? null, outline.id ? `Specimen/${outline.id}` : null]),
      ...parents,
    ]),
  ];
}

function signatureOf({ outline }: Row): string {
  const { id, identifier, accessionIdentifier, parent } = outline;
  return JSON.stringify([
    id,
    identifier,
    accessionIdentifier,
    parent,
    containersOf(outline).map((each) => each.identifiers),
  ]);
}

/**
 * Tells whether an edit can have changed how rows stand to each other: repeated identifiers, and parents. Most edits cannot,
 * as they change no name, or one that no other row has. Those cost the same in a table of any length.
 */
export class RowNames {
  /** Grows whenever the relations between rows may have changed. */
  revision = 0;
  #rows?: readonly Row[];
  /** How many rows have each name. */
  #counts = new Map<string, number>();

  async follow(rows: readonly Row[], pace: Pace): Promise<void> {
    const before = this.#rows;
    const changed =
      before && rows.length >= before.length ? [...rows.keys()].filter((at) => rows[at] !== before[at]) : undefined;
    if (
      changed &&
      changed.length <= FEW_ROWS &&
      changed.every((at) => (before![at] ?? rows[at]!).key === rows[at]!.key)
    ) {
      for (const at of changed) this.#replace(before![at], rows[at]!);
    } else {
      const counts = new Map<string, number>();
      await pace.each(rows, 0, (row) => count(counts, row, 1));
      await pace.rest();
      this.#counts = counts;
      this.revision++;
    }
    this.#rows = rows;
  }

  #replace(old: Row | undefined, next: Row): void {
    if (old && signatureOf(old) === signatureOf(next)) return;
    const isAlone = (row: Row): boolean =>
      !row.outline.parent && namesOf(row).every((name) => this.#counts.get(name) === 1);
    const wasAlone = !old || isAlone(old);
    if (old) count(this.#counts, old, -1);
    count(this.#counts, next, 1);
    if (!wasAlone || !isAlone(next)) this.revision++;
  }
}

function count(counts: Map<string, number>, row: Row, step: number): void {
  for (const name of namesOf(row)) counts.set(name, (counts.get(name) ?? 0) + step);
}
