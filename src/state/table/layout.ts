import type { Row } from './row.js';

/** An order of the rows as it was when the user asked for it. As in a spreadsheet, an edit moves no row. */
export interface Sort {
  /** The column's id. */
  readonly column: string;
  readonly descending: boolean;
  readonly keys: readonly number[];
}

/** The rows that a filter hid when the user set it. A row that is mended or added afterwards stays in sight. */
export interface Filter {
  readonly text: string;
  readonly errorsOnly: boolean;
  readonly hidden: ReadonlySet<number>;
}

export interface Arrangement {
  readonly sort?: Sort;
  readonly filter?: Filter;
  /** The key of each child's parent. */
  readonly parents?: ReadonlyMap<number, number>;
}

/** Each row directly after its parent and its elder siblings. Rows on a ring of parents come last. */
function nest(keys: readonly number[], parents: ReadonlyMap<number, number>, depths: Map<number, number>): number[] {
  const present = new Set(keys);
  const children = new Map<number, number[]>();
  const roots = keys.filter((key) => {
    const parent = parents.get(key);
    if (parent === undefined || !present.has(parent)) return true;
    if (!children.get(parent)?.push(key)) children.set(parent, [key]);
    return false;
  });
  const order: number[] = [];
  for (const root of [...roots, ...keys]) {
    const pending = depths.has(root) ? [] : [{ key: root, depth: 0 }];
    for (let next; (next = pending.pop());) {
      const { key, depth } = next;
      if (depths.has(key)) continue;
      depths.set(key, depth);
      order.push(key);
      for (const child of children.get(key)?.toReversed() ?? []) pending.push({ key: child, depth: depth + 1 });
    }
  }
  return order;
}

function placesOf(keys: readonly number[]): Map<number, number> {
  const places = new Map<number, number>();
  keys.forEach((key, place) => places.set(key, place));
  return places;
}

/** Where each row is: its `index` in the value, and its `position` on screen. Editing a cell keeps the layout. */
export class Layout {
  /** The keys of the rows on screen, from the top. */
  readonly shown: readonly number[];
  readonly #indexes: ReadonlyMap<number, number>;
  readonly #positions: ReadonlyMap<number, number>;
  readonly #depths = new Map<number, number>();

  constructor(rows: readonly Row[], { sort, filter, parents }: Arrangement = {}, spare?: Row) {
    const keys = rows.map(({ key }) => key);
    const indexes = (this.#indexes = placesOf(keys));
    let shown = keys;
    if (sort) shown = [...new Set([...sort.keys.filter((key) => indexes.has(key)), ...keys])];
    if (filter) shown = shown.filter((key) => !filter.hidden.has(key));
    if (!sort && parents?.size) shown = nest(shown, parents, this.#depths);
    this.shown = spare ? [...shown, spare.key] : shown;
    this.#positions = placesOf(this.shown);
  }

  /** -1 for a row that is gone, and for the spare one. */
  indexOf(key: number): number {
    return this.#indexes.get(key) ?? -1;
  }

  /** -1 for a row that is gone or hidden. */
  positionOf(key: number): number {
    return this.#positions.get(key) ?? -1;
  }

  /** How many of its ancestors stand above a row. */
  depthOf(key: number): number {
    return this.#depths.get(key) ?? 0;
  }
}
