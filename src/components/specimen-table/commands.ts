import type { RuleOptions } from '../../sheets/cells/column-rules.js';
import { columnOfIssue } from '../../sheets/cells/place.js';
import type { Column } from '../../sheets/columns.js';
import type { Pace } from '../../fhir/pace.js';
import { answerFor, clearCells, duplicateRows, fillFrom, textOf } from '../../state/table/cell-edits.js';
import { withPaths } from '../../state/table/columns.js';
import { searchFor, sortedKeys } from '../../state/table/finding.js';
import { mapPaced } from '../../state/table/map-paced.js';
import { Row } from '../../state/table/row.js';
import { isError } from '../../validation/issue.js';
import type { TableController } from './table-controller.js';

// What the table's keys and buttons do. Each takes the selection as it is now, and the rows as they are in its turn.

/** The rows with these keys as they are by now. */
export function latest({ state }: TableController, rows: readonly Row[]): Row[] {
  return rows.flatMap(({ key }) => state.rowOf(key) ?? []);
}

function editRows(
  table: TableController,
  rows: readonly Row[],
  edit: (rows: readonly Row[], pace: Pace) => Promise<Row[]>,
): Promise<void> {
  return table.inShortTasks(async (pace) => {
    const before = latest(table, rows);
    const edited = (await edit(before, pace)).filter((row, index) => row !== before[index]);
    table.dispatch({ type: 'change', edited });
    table.announce(table.translate('table.changed', { count: edited.length }));
  });
}

/** Adds rows below the selection, and selects them. */
function addRows(table: TableController, make: (pace: Pace) => Promise<Row[]>): Promise<void> {
  const { selectedRows, active } = table.state;
  return table.inShortTasks(async (pace) => {
    const added = await make(pace);
    if (!added.length) return;
    const [first, last] = [added[0]!, added.at(-1)!].map(({ key }) => ({ key, column: active.column }));
    table.dispatch({ type: 'change', added, after: selectedRows.at(-1)?.key });
    table.dispatch({ type: 'select', active: first!, extent: last });
    table.announce(table.translate('table.added', { count: added.length }));
  });
}

export function addRow(table: TableController): Promise<void> {
  return addRows(table, async () => [Row.added(table.blank)]);
}

export function duplicate(table: TableController): Promise<void> {
  const { selectedRows } = table.state;
  return addRows(table, (pace) => duplicateRows(latest(table, selectedRows), pace));
}

export function deleteRows(table: TableController): Promise<void> {
  const deleted = table.state.selectedRows.map(({ key }) => key);
  return table.inTurn(() => {
    table.dispatch({ type: 'change', deleted });
    table.announce(table.translate('table.deleted', { count: deleted.length }));
  });
}

export function clear(table: TableController): Promise<void> {
  const { selectedRows, selectedColumns } = table.state;
  return editRows(table, selectedRows, (rows, pace) => clearCells(rows, selectedColumns, table.lang, pace));
}

function fill(
  table: TableController,
  source: Row | undefined,
  targets: readonly Row[],
  counts: boolean,
): Promise<void> {
  const { selectedColumns } = table.state;
  return editRows(table, targets, async (rows, pace) => {
    const from = table.state.rowOf(source?.key);
    return from ? fillFrom(from, rows, selectedColumns, { lang: table.lang, counts }, pace) : [];
  });
}

/** From the selection's top row, or from the row above if only one is selected. Identifiers count up. */
export function fillDown(table: TableController): Promise<void> {
  const { state } = table;
  const { top, bottom } = state.range;
  if (top !== bottom) return fill(table, state.selectedRows[0], state.selectedRows.slice(1), true);
  return fill(table, top ? state.rowsFrom(top - 1, top)[0] : undefined, [state.rowOf(state.active.key)!], true);
}

/** Gives every row that a filter has not hidden the values of the row with the focus. */
export function setForAllRows(table: TableController): Promise<void> {
  const { state } = table;
  const source = state.rowOf(state.active.key);
  return fill(
    table,
    source,
    state.rowsFrom(0).filter((row) => row !== source),
    false,
  );
}

export function answer(table: TableController, column: Column, rule: RuleOptions): Promise<void> {
  return editRows(table, table.state.rows, (rows, pace) => answerFor(rows, column, rule, pace));
}

export function step(table: TableController, type: 'undo' | 'redo'): Promise<void> {
  return table.inTurn(() => {
    const before = table.state;
    table.dispatch({ type });
    if (table.state !== before) table.announce(table.translate(`${type}.done`));
  });
}

/** Upwards, then downwards, then back to the order of the value. */
export function sortBy(table: TableController, column: Column): Promise<void> {
  return table.inShortTasks(async (pace) => {
    const { rows, arrangement } = table.state;
    const before = arrangement.sort?.column === column.id ? arrangement.sort : undefined;
    const descending = !!before;
    const keys = before?.descending ? undefined : await sortedKeys(rows, column, descending, table, pace);
    table.dispatch({ type: 'arrange', changes: { sort: keys && { column: column.id, descending, keys } } });
  });
}

/** `isOutdated` spares the work for a search that the user has since changed. */
export async function filter(
  table: TableController,
  text: string,
  errorsOnly: boolean,
  isOutdated: () => boolean,
): Promise<void> {
  if (errorsOnly) await table.settled();
  return table.inShortTasks(async (pace) => {
    const { rows, columns } = table.state;
    const matches = searchFor(text);
    const isShown = (row: Row): boolean =>
      isOutdated() ||
      ((!errorsOnly || table.checks.hasError(row)) &&
        (!text.trim() || matches(columns.map((column) => textOf(row, column, table.lang, table.locale)))));
    const shown = await mapPaced(rows, pace, isShown);
    if (isOutdated()) return;
    const hidden = new Set(rows.flatMap(({ key }, index) => (shown[index] ? [] : key)));
    table.dispatch({
      type: 'arrange',
      changes: { filter: text || errorsOnly ? { text, errorsOnly, hidden } : undefined },
    });
    table.announce(table.translate('table.shown', { count: rows.length - hidden.size }));
  });
}

export function addColumn(table: TableController, path: string): Promise<void> {
  return table.inTurn(async () => {
    const columns = await withPaths(table.blank.profile, table.state.columns, [path], table.lang);
    table.dispatch({ type: 'setColumns', columns });
    table.dispatch({ type: 'select', active: { ...table.state.active, column: columns.length - 1 } });
  });
}

/** Selects the first cell with an error after the one with the focus, or from the top. One that no column shows leads to its row. */
export function goToError(table: TableController, fromTop = false): boolean {
  const { state, checks } = table;
  const { active, columns, layout } = state;
  const columnsWithErrors = (row: Row): number[] =>
    checks
      .issuesOf(row)
      .filter(isError)
      .map((issue) => Math.max(0, columns.indexOf(columnOfIssue(row.state.draft.cursor, columns, issue)!)));
  const own = fromTop ? undefined : state.rowOf(active.key);
  const further = own ? columnsWithErrors(own).filter((column) => column > active.column) : [];
  const below = own ? layout.positionOf(own.key) + 1 : 0;
  const hasError = (row: Row): boolean => checks.hasError(row);
  const row = further.length
    ? own
    : (state.rowsFrom(below).find(hasError) ?? state.rowsFrom(0, below).find(hasError) ?? state.rows.find(hasError));
  if (!row) return false;
  const column = Math.min(...(further.length ? further : columnsWithErrors(row)));
  table.dispatch({ type: 'select', active: { key: row.key, column } });
  return true;
}
