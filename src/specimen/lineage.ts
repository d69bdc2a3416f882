import { type JsonObject, listOf, objectOf, stringOf } from '../fhir/json.js';
import { containersOf } from './containers.js';

/** The kinds of identifier that may name a specimen, the most telling first. */
const KINDS = ['identifier', 'container', 'accession'] as const;

/** An identifier that one of several specimens goes by. */
export interface Label {
  readonly kind: (typeof KINDS)[number];
  readonly system?: string;
  readonly value: string;
  readonly path: string;
  readonly row: number;
}

/** The parents that a specimen names by an identifier, with no link. */
export function labelledParents({ parent }: JsonObject): { index: number; identifier: JsonObject }[] {
  return listOf(parent).flatMap((item, index) => {
    const identifier = objectOf(objectOf(item)?.identifier);
    return stringOf(identifier?.value) && !objectOf(item)!.reference ? { index, identifier: identifier! } : [];
  });
}

/** Finds specimens of one list by their identifiers. One with no system, as a scanner gives it, may be of any. */
export class SpecimenLabels {
  /** By kind, system and value. With `*` for the system, those of all systems. */
  readonly #labels = new Map<string, Label[]>();
  #count = 0;

  /** Adds the next specimen, and returns its labels. */
  add(specimen: JsonObject): Label[] {
    const row = this.#count++;
    const labels: Label[] = [];
    const note = (kind: Label['kind'], { system, value, use }: JsonObject = {}, path: string): void => {
      if (typeof value === 'string' && use !== 'old')
        labels.push({ kind, system: stringOf(system), value, path: `Specimen.${path}`, row });
    };
    listOf(specimen.identifier).forEach((item, index) => note('identifier', objectOf(item), `identifier[${index}]`));
    for (const { json, path, identifiers } of containersOf(specimen)) {
      for (const item of identifiers)
        note(
          'container',
          item,
          `${path}.${json.device ? 'device' : `identifier[${listOf(json.identifier).indexOf(item)}]`}`,
        );
    }
    note('accession', objectOf(specimen.accessionIdentifier), 'accessionIdentifier');
    for (const label of labels) {
      for (const system of ['*', label.system ?? '']) {
        const key = `${label.kind} ${system} ${label.value}`;
        const known = this.#labels.get(key) ?? this.#labels.set(key, []).get(key)!;
        // Three rows are enough to tell that a label is not one row's own, and keep every look-up short.
        if (known.length < 3 && known.at(-1)?.row !== row) known.push(label);
      }
    }
    return labels;
  }

  #find({ kind, system, value }: Pick<Label, 'kind' | 'system' | 'value'>): Label[] {
    return (system ? [system, ''] : ['*']).flatMap((one) => this.#labels.get(`${kind} ${one} ${value}`) ?? []);
  }

  /** The same label on another row. */
  twinOf(label: Label): Label | undefined {
    return this.#find(label).find(({ row }) => row !== label.row);
  }

  /** The rows that a child's identifier for its parent may mean. */
  rowsFor({ system, value }: JsonObject, child: number): number[] {
    for (const kind of KINDS) {
      const rows = new Set(this.#find({ kind, system: stringOf(system), value: String(value) }).map(({ row }) => row));
      // A child has its parent's accession number too.
      if (kind === 'accession') rows.delete(child);
      if (rows.size) return [...rows];
    }
    return [];
  }
}
