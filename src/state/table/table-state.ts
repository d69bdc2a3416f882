import type { Column } from '../../sheets/columns.js';
import { type Arrangement, Layout } from './layout.js';
import { Row } from './row.js';

const MAX_UNDO_STEPS = 100;

/** The key of the header's row, whose position is -1. */
export const HEADER = 0;

/** A cell: its row's key, and its column's index. */
export interface Place {
  readonly key: number;
  readonly column: number;
}

/** The selected cells, by position on screen. All four edges are included. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Selection {
  /** The cell with the focus. */
  readonly active: Place;
  /** The opposite corner of the range. */
  readonly extent: Place;
}

/** One step to undo. */
export interface RowChanges {
  /** Each takes the place of the row with its key. */
  readonly edited?: readonly Row[];
  readonly added?: readonly Row[];
  /** The key of the row that the added ones follow. Default: the last. */
  readonly after?: number;
  readonly deleted?: readonly number[];
  readonly columns?: readonly Column[];
}

export type TableAction =
  | ({ readonly type: 'change' } & RowChanges)
  | { readonly type: 'undo' | 'redo' }
  | { readonly type: 'select'; readonly active: Place; readonly extent?: Place }
  | { readonly type: 'arrange'; readonly changes: Arrangement }
  | { readonly type: 'setColumns'; readonly columns: readonly Column[] };

/** What undo goes back to. It has columns only if the step changed them. */
interface Step extends Selection {
  readonly rows: readonly Row[];
  readonly spare?: Row;
  readonly columns?: readonly Column[];
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

function isSameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

/** All that a table knows about its rows. A state never changes: `apply` returns the next one. */
export class TableState implements Selection {
  /** In the order of the value. */
  readonly rows: readonly Row[] = [];
  /** The empty row below the last. It joins the rows with its first edit, and another takes its place. */
  readonly spare?: Row;
  readonly columns: readonly Column[] = [];
  readonly arrangement: Arrangement = {};
  readonly layout: Layout = new Layout([]);
  readonly active: Place = { key: HEADER, column: 0 };
  readonly extent: Place = this.active;
  readonly past: readonly Step[] = [];
  readonly future: readonly Step[] = [];

  static open(
    rows: readonly Row[],
    columns: readonly Column[],
    arrangement: Arrangement = {},
    spare?: Row,
  ): TableState {
    return new TableState().#with({ columns, spare }).#laidOut(rows, arrangement);
  }

  get range(): Range {
    const { active, extent, layout } = this;
    const [from, to] = [layout.positionOf(active.key), layout.positionOf(extent.key)];
    const [left, right] = [Math.min(active.column, extent.column), Math.max(active.column, extent.column)];
    return { top: Math.max(0, Math.min(from, to)), bottom: Math.max(from, to), left, right };
  }

  /** From the top. None while the focus is in the header. */
  get selectedRows(): Row[] {
    const { top, bottom } = this.range;
    return this.rowsFrom(top, bottom + 1);
  }

  get selectedColumns(): Column[] {
    const { left, right } = this.range;
    return this.columns.slice(left, right + 1);
  }

  rowOf(key: number | undefined): Row | undefined {
    return key === this.spare?.key ? this.spare : this.rows[this.layout.indexOf(key ?? HEADER)];
  }

  /** The rows on screen from one position up to, and without, another. The spare row is not among them. */
  rowsFrom(start: number, end?: number): Row[] {
    return this.layout.shown.slice(start, end).flatMap((key) => this.rows[this.layout.indexOf(key)] ?? []);
  }

  /** The nearest cell that exists. Position -1 is the header. */
  placeAt(position: number, column: number): Place {
    const { shown } = this.layout;
    return {
      key: shown[Math.min(position, shown.length - 1)] ?? HEADER,
      column: clamp(column, 0, this.columns.length - 1),
    };
  }

  apply(action: TableAction): TableState {
    const { past, future } = this;
    switch (action.type) {
      case 'change':
        return this.#changed(action);
      case 'undo':
        return this.#goTo(past.at(-1), (step) => ({ past: past.slice(0, -1), future: [...future, step] }));
      case 'redo':
        return this.#goTo(future.at(-1), (step) => ({ past: [...past, step], future: future.slice(0, -1) }));
      case 'select':
        return this.#showing(action.active.key).#selecting(action.active, action.extent);
      case 'arrange':
        return this.#laidOut(this.rows, { ...this.arrangement, ...action.changes });
      case 'setColumns':
        return this.#with({ columns: action.columns }).#selecting(this.active, this.extent);
    }
  }

  #with(changes: Partial<TableState>): TableState {
    const next = Object.assign(new TableState(), this, changes);
    Object.freeze(next);
    return next;
  }

  #selecting(active: Place, extent = active): TableState {
    const fitted = ({ key, column }: Place): Place => this.placeAt(this.layout.positionOf(key), column);
    const isRange = this.layout.positionOf(active.key) >= 0 && this.layout.positionOf(extent.key) >= 0;
    return this.#with({ active: fitted(active), extent: fitted(isRange ? extent : active) });
  }

  /** Ends a filter that hides this row. */
  #showing(key: number): TableState {
    const { rows, arrangement } = this;
    return arrangement.filter?.hidden.has(key) ? this.#laidOut(rows, { ...arrangement, filter: undefined }) : this;
  }

  /** The focus stays on its row, or else at its position. A range ends unless it still spans the same rows. */
  #laidOut(rows: readonly Row[], arrangement: Arrangement): TableState {
    const next = this.#with({ rows, arrangement, layout: new Layout(rows, arrangement, this.spare) });
    const { active, extent, layout, range } = this;
    const stays = active.key === HEADER ? layout.shown.length > 0 : next.layout.positionOf(active.key) >= 0;
    if (!stays) return next.#selecting(next.placeAt(range.top, active.column));
    const spanned = (state: TableState): number[] => state.layout.shown.slice(state.range.top, state.range.bottom + 1);
    return next.#selecting(active, isSameList(spanned(this), spanned(next)) ? extent : active);
  }

  #step(hasColumns: boolean): Step {
    const { rows, spare, columns, active, extent } = this;
    return { rows, spare, active, extent, columns: hasColumns ? columns : undefined };
  }

  #changed({ edited = [], added: given = [], after, deleted = [], columns }: RowChanges): TableState {
    const { layout, arrangement } = this;
    const isSpare = ({ key }: Row): boolean => key === this.spare?.key;
    const differing = edited.filter((row) => (this.rowOf(row.key) ?? row) !== row);
    const news = differing.filter((row) => !isSpare(row));
    const added = [...differing.filter(isSpare), ...given];
    const spare = added.some(isSpare) ? Row.added(this.spare!.state) : this.spare;
    const gone = new Set(deleted.filter((key) => this.rowOf(key)));
    if (!news.length && !added.length && !gone.size) return this;
    const rows = [...this.rows];
    for (const row of news) rows[layout.indexOf(row.key)] = row;
    const past = [...this.past.slice(1 - MAX_UNDO_STEPS), this.#step(!!columns)];
    const next = this.#with({ past, future: [], spare, columns: columns ?? this.columns });
    if (!added.length && !gone.size) return next.#with({ rows });
    const at = layout.indexOf(after ?? HEADER) + 1 || rows.length;
    const all = [...rows.slice(0, at), ...added, ...rows.slice(at)].filter(({ key }) => !gone.has(key));
    return next.#laidOut(all, arrangement);
  }

  #goTo(step: Step | undefined, history: (current: Step) => Partial<TableState>): TableState {
    if (!step) return this;
    const { rows, spare, active, extent, columns = this.columns } = step;
    const next = this.#with({ ...history(this.#step(!!step.columns)), spare, columns })
      .#laidOut(rows, this.arrangement)
      .#showing(active.key);
    // The rows between the corners may be others by now, but they are selected in plain sight.
    return next.#selecting(active, extent);
  }
}
