import { nextTask } from '../../fhir/next-task.js';
import { type CopiedCells, pasteCells, textOf } from '../../state/table/cell-edits.js';
import { readCells, writeCells, writeCellsAsHtml } from '../../state/table/clipboard-text.js';
import { latest } from './commands.js';
import { messageReport } from './import/report.js';
import type { TableController } from './table-controller.js';

/** Enough of a pasted text to tell whether it begins with a header. */
const HEAD_LINES = /^(?:.*(?:\r\n?|\n|$)){1,30}/;

/** Copying from a table's selection, and pasting into it. */
export class TableClipboard {
  readonly #table: TableController;
  readonly #importSheet: (source: File | string) => void;
  /** What was last copied here. If the same text comes back, the cells are pasted with all that it does not say. */
  #copied?: CopiedCells & { readonly text: string };

  constructor(table: TableController, importSheet: (source: File | string) => void) {
    this.#table = table;
    this.#importSheet = importSheet;
  }

  /** Dates and numbers are copied as FHIR writes them, which every spreadsheet reads in one way only. */
  copy(data: DataTransfer): void {
    const { state, lang } = this.#table;
    const { selectedRows: rows, selectedColumns: columns } = state;
    const lines = rows.map((row) => columns.map((column) => textOf(row, column, lang)));
    this.#copied = { rows, columns, text: writeCells(lines) };
    data.setData('text/plain', this.#copied.text);
    data.setData('text/html', writeCellsAsHtml(lines));
  }

  async paste(data: DataTransfer): Promise<void> {
    const table = this.#table;
    const { state, blank, lang } = table;
    const text = data.getData('text/plain').replace(/\r\n/g, '\n');
    if (!text) return data.files[0] && this.#importSheet(data.files[0]);
    const copied = text === this.#copied?.text ? this.#copied : undefined;
    const { top, bottom, left, right } = state.range;
    const isBelowRows = !state.selectedRows.length;
    const targets = isBelowRows ? [] : state.rowsFrom(top);
    let isSheet = false;
    await table.inShortTasks(async (pace) => {
      // Reading the clipboard has taken this task's time.
      await pace.rest();
      if ((isSheet = isBelowRows && !copied && (await this.#hasHeader(text)))) return;
      const lines = await readCells(text, lang, pace);
      const size = { height: Math.max(1, bottom - top + 1), width: right - left + 1 };
      const paste = { ...size, lines, copied, blank, rows: latest(table, targets), columns: state.columns.slice(left) };
      const { edited, added, width, leftOut } = await pasteCells(paste, lang, pace);
      const pasted = [...edited, ...added];
      await pace.rest(1);
      if (leftOut) table.report = messageReport('warning', table.translate('table.leftOut', { count: leftOut }), lang);
      table.dispatch({ type: 'change', edited, added });
      await nextTask();
      table.dispatch({
        type: 'select',
        active: { key: pasted[0]!.key, column: left },
        extent: { key: pasted.at(-1)!.key, column: left + width - 1 },
      });
      table.announce(table.translate('table.changed', { count: pasted.length }));
    });
    if (isSheet) this.#importSheet(text);
  }

  /** Whether the text has a header that names fields, as a whole sheet does. */
  async #hasHeader(text: string): Promise<boolean> {
    if (!/\n./.test(text)) return false;
    const { readSheet, suggestMapping } = await import('../../sheets/index.js');
    const sheet = await readSheet(HEAD_LINES.exec(text)![0]).catch(() => undefined);
    if (!sheet?.headerRow) return false;
    // With no rows, only the names can match.
    const mapping = await suggestMapping({ ...sheet, rows: [] }, this.#table.blank.profile);
    return Object.keys(mapping).length >= Math.min(2, sheet.headers.length);
  }
}
