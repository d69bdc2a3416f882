import { InputError } from '../fhir/errors.js';
import type { Profile } from '../profile/model.js';
import { type Column, findColumn } from './columns.js';
import { matchName, namesPosition, namesRack } from './header-names.js';
import type { MappingOptions } from './model.js';
import { isPosition, isRowLetter } from './racks.js';

interface Heading {
  readonly words: string;
  readonly texts: readonly string[];
}

/** With more rows than this, places repeat from rack to rack. */
const PLACES_IN_RACK = 96;

/** Groups and visits have names such as `A1` too, but few different ones. */
function holdsPlaces({ words, texts }: Heading): boolean {
  const isVaried = new Set(texts).size * 2 > Math.min(texts.length, PLACES_IN_RACK);
  return !matchName(words) && texts.every(isPosition) && isVaried;
}

/** A column of places, or else one of row letters and one of column numbers. */
function placeHeadings<H extends Heading>(headings: readonly H[]): H[] {
  const places = headings.find(({ words }) => namesPosition(words)) ?? headings.find(holdsPlaces);
  const rows = headings.find(
    ({ words, texts }) => /\b(row|reihe|zeile|rangee|ligne|fila)$/.test(words) && texts.every(isRowLetter),
  );
  const columns = headings.find(({ words }) => /\b(col|column|spalte|colonne|columna)$/.test(words));
  return places ? [places] : rows && columns ? [rows, columns] : [];
}

/**
 * FHIR has no field for a place in a rack, so places are matched only to the one that the host names. If it names
 * none for the rack, the rack goes before the place. Lazy: see `whenLoaded`.
 */
export function matchPlaces<H extends Heading>(
  all: readonly H[],
  profile: Profile,
  { positionField, rackField }: MappingOptions,
): [H, Column][] {
  const [positionColumn, rackColumn] = [positionField, rackField].map((path) => {
    const column = path ? findColumn(profile, path) : undefined;
    if (path && !column) throw new InputError(`This profile has no field "${path}" that a column can hold.`);
    return column;
  });
  const headings = all.filter(({ texts }) => texts.length);
  const matches = positionColumn
    ? placeHeadings(headings).map((heading): [H, Column] => [heading, positionColumn])
    : [];
  const racks = headings.find(({ words }) => namesRack(words));
  const target = rackColumn ?? (matches.length === 1 ? positionColumn : undefined);
  return racks && target ? [...matches, [racks, target]] : matches;
}
