import { columnLetter } from './model.js';

export interface RackSize {
  readonly rows: number;
  readonly columns: number;
}

/** What a specimen says about where it stands. */
export interface Placed {
  readonly position: string;
  readonly rack?: string;
}

/** A place by its row and column from 0, or by its running number from 1. */
type Place = { readonly row: number; readonly column: number } | { readonly number: number };

export interface RackLayout<Tube> {
  /** The tubes at each place, row after row. Several at one place are a clash. */
  readonly places: readonly (readonly Tube[])[];
  /** Those whose position names no place of a rack of this size. */
  readonly outside: readonly Tube[];
}

/** The most rows or columns that are drawn. A plate of 1,536 wells has 32 by 48. */
export const MAX_SIDE = 50;
export const USUAL_SIZES: readonly RackSize[] = [
  { rows: 8, columns: 12 },
  { rows: 9, columns: 9 },
  { rows: 10, columns: 10 },
  { rows: 16, columns: 24 },
];

/** `A1`, `a01`, `A-1` or a running number, which may follow the rack's name: `Box 7: A1`. */
const POSITION = /^(?:(.+?)\s*(?:[\s/:,;]|-(?=[A-Z])))??\s*(?:([A-Z]{1,2})[\s:-]?)?0*([1-9]\d{0,3})$/i;

function placeOf(position: string): Place | undefined {
  const [, rack, letters, number] = POSITION.exec(position) ?? [];
  // `Shelf 3` is no place in a rack called `Shelf`.
  if (!number || (!letters && rack && !/[/:,;]\s*\d+$/.test(position))) return undefined;
  if (!letters) return { number: +number };
  const row = [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row, column: +number - 1 };
}

/** The rack that a tube names, by itself or before its position. Empty if it names none. */
export function rackOf({ rack, position }: Placed): string {
  return rack || (placeOf(position) && POSITION.exec(position)![1]) || '';
}

/** The index of a position among a rack's places. Running numbers go along the rows. */
export function indexOfPosition(position: string, { rows, columns }: RackSize): number | undefined {
  const place = placeOf(position);
  if (!place) return undefined;
  if ('number' in place) return place.number <= rows * columns ? place.number - 1 : undefined;
  return place.row < rows && place.column < columns ? place.row * columns + place.column : undefined;
}

export function nameOfPlace(index: number, { columns }: RackSize): string {
  return columnLetter(Math.floor(index / columns)) + ((index % columns) + 1);
}

/** Reads `8x12` or `9 × 9`, with the rows first. */
export function readRackSize(text: string): RackSize | undefined {
  const [rows = 0, columns = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)?.slice(1).map(Number) ?? [];
  return [rows, columns].every((side) => side >= 1 && side <= MAX_SIDE) ? { rows, columns } : undefined;
}

/** The first usual size that holds the most of these tubes. */
export function fittingSize(tubes: readonly Placed[]): RackSize {
  const held = USUAL_SIZES.map(
    (size) => tubes.filter(({ position }) => indexOfPosition(position, size) !== undefined).length,
  );
  return USUAL_SIZES[held.indexOf(Math.max(...held))]!;
}

export function layOut<Tube extends Placed>(tubes: readonly Tube[], size: RackSize): RackLayout<Tube> {
  const places = Array.from({ length: size.rows * size.columns }, (): Tube[] => []);
  const outside: Tube[] = [];
  for (const tube of tubes) (places[indexOfPosition(tube.position, size) ?? -1] ?? outside).push(tube);
  return { places, outside };
}
