import { isForMaintainer, isUnchecked } from '../../../controls/layout/issue-kinds.js';
import { keepIfComplete } from '../../../fhir/lazy.js';
import { holdsDates } from '../../../sheets/cells/column-rules.js';
import { columnOfIssue } from '../../../sheets/cells/place.js';
import type { Column } from '../../../sheets/columns.js';
import { signatureOf } from '../../../state/issue-index.js';
import { textOf } from '../../../state/table/cell-edits.js';
import { isConcealed } from '../../../state/table/columns.js';
import type { Row } from '../../../state/table/row.js';
import { isError, type Issue } from '../../../validation/issue.js';
import type { TableController } from '../table-controller.js';

const SAMPLED_ROWS = 20;

/** What a cell, or a row's header, says is wrong. */
export interface Fault {
  readonly severity?: 'error' | 'warning';
  readonly messages?: string;
}

export interface CellContent extends Fault {
  readonly text: string;
  /** Whether a config locks it, or its `showWhen` hides it in this row. */
  readonly isClosed: boolean;
}

/** The fault is that of the issues which no column shows. */
export interface RowContent extends Fault {
  readonly cells: readonly CellContent[];
}

function faultOf(issues: readonly Issue[] | undefined): Fault {
  if (!issues) return {};
  const messages = [...new Set(issues.map(({ message }) => message))].join('\n');
  return { severity: issues.some(isError) ? 'error' : 'warning', messages };
}

/** What the rows show. A row's content stays the same object until its values, its issues or the columns change. */
export class Cells {
  readonly #table: TableController;
  readonly #known = new WeakMap<Row, { columns: readonly Column[]; signature: string; content: RowContent }>();

  constructor(table: TableController) {
    this.#table = table;
  }

  /** Lazy. */
  of(row: Row): RowContent {
    const { state, checks } = this.#table;
    const { columns } = state;
    const issues = checks.issuesOf(row);
    const [known, signature] = [this.#known.get(row), signatureOf(issues)];
    if (known?.columns === columns && known.signature === signature) return known.content;
    return keepIfComplete(
      () => this.#read(row, columns, issues),
      (content) => this.#known.set(row, { columns, signature, content }),
    );
  }

  /** Each column's width in letters, by its header and the first rows. Lazy. */
  widths(): number[] {
    const { state } = this.#table;
    const sample = state.rowsFrom(0, SAMPLED_ROWS).map((row) => this.of(row).cells);
    return state.columns.map((column, at) => {
      const longest = Math.max(
        Math.ceil(column.label.length * 1.15) + 1,
        ...sample.map((cells) => cells[at]!.text.length),
      );
      return Math.min(Math.max(longest, holdsDates(column) ? 17 : 9), 30) + 2;
    });
  }

  #read(row: Row, columns: readonly Column[], issues: readonly Issue[]): RowContent {
    const { lang, locale, state } = this.#table;
    const byColumn = new Map<Column | undefined, Issue[]>();
    for (const issue of issues) {
      if (isUnchecked(issue) || isForMaintainer(issue) || issue.severity === 'information') continue;
      const column = columnOfIssue(row.state.draft.cursor, columns, issue);
      byColumn.set(column, [...(byColumn.get(column) ?? []), issue]);
    }
    const cells = columns.map((column) => ({
      // The defaults show once the row is one of the table's.
      text: row === state.spare ? '' : textOf(row, column, lang, locale),
      isClosed: column.isLocked || isConcealed(row.state, column),
      ...faultOf(byColumn.get(column)),
    }));
    return { cells, ...faultOf(byColumn.get(undefined)) };
  }
}
