import { html } from 'lit';
import { editorOf } from '../../../controls/editors/index.js';
import { type Editor, type Field, type FormHost, scopeOf, type Servers } from '../../../controls/host.js';
import { bestEditor } from '../../../controls/registry.js';
import { ViewState } from '../../../controls/view-state.js';
import type { Cursor, Draft, Edit } from '../../../draft/index.js';
import type { Lazy } from '../../../fhir/lazy.js';
import { findText, type MessageArgs } from '../../../messages/wording.js';
import { settingsOf } from '../../../profile/field-settings.js';
import { isQuantity } from '../../../profile/types.js';
import { isCoded } from '../../../sheets/cells/codes.js';
import { columnRules } from '../../../sheets/cells/column-rules.js';
import { columnOfIssue, cursorOf, editColumn } from '../../../sheets/cells/place.js';
import type { Column } from '../../../sheets/columns.js';
import type { Action } from '../../../state/actions.js';
import type { FormState } from '../../../state/form-state.js';
import { textOf, withTexts } from '../../../state/table/cell-edits.js';
import type { Row } from '../../../state/table/row.js';
import { isError, type Issue } from '../../../validation/issue.js';
import type { TableController } from '../table-controller.js';

export interface CellEditing {
  readonly row: Row;
  readonly column: Column;
  /** Whether typing began it. The arrow keys then go to another cell, as in a spreadsheet. */
  readonly isTyped: boolean;
  /** Something was picked from its list. */
  readonly onPick: () => void;
  /** It needs more room than a cell has. */
  readonly openForm: () => void;
}

/** The form's own editor, for a value that is picked from a list or has a host's control. Others are typed as text. */
function formEditorOf(cursor: Cursor): { editor: Editor; cursor: Cursor; isHosts: boolean } | undefined {
  const candidates = cursor.parent?.entry.shape.extensionUrl ? [cursor.parent, cursor] : [cursor];
  const hosted = candidates.find((candidate) => bestEditor(candidate, []));
  const { shape, element } = cursor.entry;
  const { options, search } = settingsOf(element);
  const isPicked = isCoded(shape) || shape.type === 'Reference' || (!!(options ?? search) && !isQuantity(shape.type));
  const { chain, editor } = hosted || isPicked ? editorOf(hosted ?? cursor) : { chain: [], editor: undefined };
  return editor && { editor, cursor: chain.at(-1)!, isHosts: !!hosted };
}

/**
 * Edits one cell. It stands in for a form towards the form's editors, and passes what they pick on to the row.
 * Text that is typed and not picked is read as a sheet's cell would be.
 */
export class CellEditor implements FormHost {
  readonly disabled = false;
  readonly readonly = false;
  readonly editing: CellEditing;
  /** The row, with an empty entry for the cell if it had none. */
  state: FormState;
  readonly #table: TableController;
  readonly #view: ViewState;
  readonly #shown: string;
  /** The actions that `state` has had, and the row has not. */
  #pending: Action[];
  #typed?: string;
  #isOver = false;
  #isHosts = false;

  constructor(table: TableController, editing: CellEditing) {
    const { row, column } = editing;
    this.#table = table;
    this.editing = editing;
    this.#view = new ViewState(table.redraw);
    this.#shown = textOf(row, column, table.lang, table.locale);
    const edit: Edit = (root) => editColumn(root, column, (entry) => entry);
    this.#pending = [{ type: 'change', cursor: row.state.draft.cursor, edit }];
    this.state = row.state
      .apply(this.#pending[0]!)
      .apply({ type: 'setLanguage', lang: table.lang, locale: table.locale });
  }

  get draft(): Draft {
    return this.state.draft;
  }

  get servers(): Servers {
    return this.#table.servers;
  }

  get lang(): string {
    return this.#table.lang;
  }

  get locale(): string {
    return this.#table.locale;
  }

  dispatch(action: Action): void {
    if (this.#isOver || action.type !== 'change') return this.#table.redraw();
    this.state = this.state.apply(action);
    this.#pending.push(action);
    if (action.typing) return;
    const actions = this.#pending.splice(0);
    this.#typed = undefined;
    this.#table.editRow(this.editing.row.key, (row) =>
      row.with(actions.reduce((state, next) => state.apply(next), row.state)),
    );
    if (!this.#isHosts) this.editing.onPick();
  }

  edit(cursor: Cursor, edit: Edit, typing?: boolean): void {
    this.dispatch({ type: 'change', cursor, edit, typing });
  }

  translate(id: string, args?: MessageArgs): string {
    return this.#table.translate(id, args);
  }

  findText(id: string): string | undefined {
    return findText(id, this.lang);
  }

  track(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.#isOver || this.#table.refuse('table.failed', error));
  }

  /** An editor asks for this when it has made fields of its own. */
  focus(): void {
    if (!this.#isOver) this.editing.openForm();
  }

  announce(text: string): void {
    this.#table.announce(text);
  }

  later<T>(lazy: Lazy<T>): T | undefined {
    return lazy.get();
  }

  /** Hands typed text to the row. */
  commit(): void {
    const { row, column } = this.editing;
    const [text, { lang, locale }] = [this.#typed, this];
    this.#isOver = true;
    if (text === undefined || text === this.#shown) return;
    this.#table.editRow(row.key, (latest) =>
      withTexts(latest, [{ column, text, rules: columnRules(column, [], { locale }) }], lang),
    );
    void this.#announceError();
  }

  /** The focus has gone on by the time that the verdict is known, so a screen reader would not meet the error. */
  async #announceError(): Promise<void> {
    const { row, column } = this.editing;
    await this.#table.settled();
    const { state, checks } = this.#table;
    const latest = state.rowOf(row.key);
    const isHere = (issue: Issue): boolean =>
      columnOfIssue(latest!.state.draft.cursor, state.columns, issue) === column;
    const error = latest && checks.issuesOf(latest).filter(isError).find(isHere);
    if (error) this.announce(`${this.#name()}: ${error.message}`);
  }

  #name(): string {
    const { row, column } = this.editing;
    const index = this.#table.state.layout.indexOf(row.key);
    return index < 0 ? column.label : this.translate('table.cellOf', { label: column.label, row: index + 1 });
  }

  cancel(): void {
    this.#isOver = true;
  }

  #input = ({ target }: Event): void => {
    if (!this.#isHosts) this.#typed = (target as HTMLInputElement).value;
  };

  /** Lazy. */
  render(): unknown {
    const label = this.#name();
    const cursor = cursorOf(this.draft.cursor, this.editing.column);
    const own = cursor && formEditorOf(cursor);
    this.#isHosts = !!own?.isHosts;
    const control = own ? own.editor.render(this.#fieldAt(own.cursor, label)) : this.#textBox();
    return html`<div class="editor" @input=${this.#input}>
      <label class="unseen" for="editor">${label}</label>${control}
    </div>`;
  }

  #fieldAt(cursor: Cursor, label: string): Field {
    return {
      ...{ cursor, label, id: 'editor', describedBy: 'details', invalid: false, isCell: true },
      scope: scopeOf(this, this.#view, 'cell'),
      host: this,
      outer: cursor,
      required: this.editing.column.isRequired,
      edit: (edit, typing) => this.edit(cursor, edit, typing),
      showParts: () => this.focus(),
    };
  }

  /** A one-line input would drop the line breaks of a text. */
  #textBox(): unknown {
    const text = this.#shown;
    return text.includes('\n')
      ? html`<textarea
          id="editor"
          part="input"
          spellcheck="false"
          aria-describedby="details"
          .value=${text}
        ></textarea>`
      : html`<input
          id="editor"
          part="input"
          type="text"
          dir="auto"
          autocomplete="off"
          spellcheck="false"
          aria-describedby="details"
          .value=${text}
        />`;
  }
}
