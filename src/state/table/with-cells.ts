import type { Edit } from '../../draft/index.js';
import type { CellRules } from '../../sheets/cells/cell.js';
import { editColumn, entryOf } from '../../sheets/cells/place.js';
import { readCell } from '../../sheets/cells/read-cell.js';
import type { Column } from '../../sheets/columns.js';
import { cleanText } from '../../typing/text.js';
import type { FormState } from '../form-state.js';

export interface CellInput {
  readonly column: Column;
  readonly text: string;
  readonly rules?: CellRules;
}

/** The state with texts typed or pasted into its columns, as one step to undo. Call it inside `whenLoaded`. */
export function withCells(state: FormState, cells: readonly CellInput[]): FormState {
  const changes = cells.filter(({ column, text }) => cleanText(text) || entryOf(state.draft.cursor.entry, column));
  const edit: Edit = (root) =>
    changes.reduce(
      (next, { column, text, rules }) => editColumn(next, column, readCell(column, text, rules).edit),
      root,
    );
  return changes.length ? state.apply({ type: 'change', cursor: state.draft.cursor, edit }) : state;
}
