import { HEADER, type Place, type TableState } from '../../../state/table/table-state.js';
import * as commands from '../commands.js';
import type { TableController } from '../table-controller.js';

/** Where a key leads from a cell. Undefined for a key that does not move. */
export function placeAfter(state: TableState, from: Place, event: KeyboardEvent, pageRows: number): Place | undefined {
  const position = state.layout.positionOf(from.key);
  const isFar = event.ctrlKey || event.metaKey;
  // The far end is the last of the rows, and one more step leads to the spare one.
  const last = Math.max(position, state.layout.shown.length - (state.spare ? 2 : 1));
  const top = event.shiftKey || isFar ? Math.min(0, position) : -1;
  const along = (step: number): Place => state.placeAt(position, from.column + (isFar ? step * Infinity : step));
  const forward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
  switch (event.key) {
    case 'ArrowUp':
      return state.placeAt(isFar ? top : Math.max(top, position - 1), from.column);
    case 'ArrowDown':
      return state.placeAt(isFar ? last : position + 1, from.column);
    case 'ArrowLeft':
      return along(-forward);
    case 'ArrowRight':
      return along(forward);
    case 'PageUp':
      return state.placeAt(Math.max(0, position - pageRows), from.column);
    case 'PageDown':
      return state.placeAt(position + pageRows, from.column);
    case 'Home':
      return state.placeAt(isFar ? 0 : position, 0);
    case 'End':
      return state.placeAt(isFar ? last : position, Infinity);
  }
  return undefined;
}

/** The next cell in reading order, or the one before. Undefined at either end, where Tab leaves the grid. */
export function placeAfterTab(state: TableState, step: 1 | -1): Place | undefined {
  const { active, columns, layout } = state;
  const next = layout.positionOf(active.key) * columns.length + active.column + step;
  const isInside = active.key !== HEADER && next >= 0 && next < layout.shown.length * columns.length;
  return isInside ? state.placeAt(Math.floor(next / columns.length), next % columns.length) : undefined;
}

/** Selects whole rows, whole columns, or both. */
export function selectWhole(table: TableController, whole: { rows?: boolean; columns?: boolean }): void {
  const { state } = table;
  const { top, bottom, left, right } = state.range;
  const last = state.layout.shown.length - (state.spare ? 2 : 1);
  table.dispatch({
    type: 'select',
    active: state.placeAt(whole.columns ? 0 : top, whole.rows ? 0 : left),
    extent: state.placeAt(whole.columns ? last : bottom, whole.rows ? Infinity : right),
  });
}

/** What a key does with the selection, if anything. */
export function commandFor(table: TableController, event: KeyboardEvent): (() => unknown) | undefined {
  const { shiftKey, altKey } = event;
  const key = event.key.toLowerCase();
  const isCommand = (event.ctrlKey || event.metaKey) && !altKey;
  if (isCommand && key === 'a') return () => selectWhole(table, { rows: true, columns: true });
  if (key === ' ' && (isCommand || shiftKey)) return () => selectWhole(table, { rows: shiftKey, columns: isCommand });
  if (!table.isEditable) return undefined;
  if (isCommand && (key === 'z' || key === 'y'))
    return () => commands.step(table, key === 'y' || shiftKey ? 'redo' : 'undo');
  if (table.state.active.key === HEADER) return undefined;
  if (isCommand && key === 'd') return () => commands.fillDown(table);
  return key === 'delete' || key === 'backspace' ? () => commands.clear(table) : undefined;
}

/** Whether the key writes a letter, or begins one. Some keyboards write `@` with Ctrl and Alt. */
export function isWriting({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ([...key].length === 1 || /^(Dead|Process|Unidentified)$/.test(key)) && !metaKey && (!ctrlKey || altKey);
}

/** WebKit on Linux names no key for Shift+Tab. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return code === 'Tab' ? code : key;
}
