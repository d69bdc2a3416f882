import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../../sheets/columns.js';
import type { TableController } from '../table-controller.js';
import type { CellContent, RowContent } from './cells.js';

/** All that a row's drawing depends on, besides the columns. */
export interface RowSetup {
  readonly key: number;
  readonly content: RowContent;
  readonly position: number;
  /** Its index in the value. -1 for the spare row. */
  readonly index: number;
  readonly depth: number;
  /** Its parent's index, if it stands under one. */
  readonly parent: number;
  /** The selected columns. `right` is less than `left` if there are none. */
  readonly left: number;
  readonly right: number;
  /** The column with the focus, or -1. */
  readonly active: number;
  /** Takes the place of the active cell's text. */
  readonly editor: unknown;
}

const MAX_DEPTH = 4;

export function headerView(table: TableController, active: number): TemplateResult {
  const { columns, arrangement } = table.state;
  const { sort } = arrangement;
  const header = ({ id, path, label, isRequired }: Column, at: number): TemplateResult =>
    html`<div
      role="columnheader"
      part="header"
      class=${sort?.column === id ? `icon icon-${sort.descending ? 'down' : 'up'}` : nothing}
      data-column=${at}
      data-path=${path}
      title=${label}
      tabindex=${at === active ? 0 : -1}
      aria-sort=${sort?.column === id ? (sort.descending ? 'descending' : 'ascending') : nothing}
    >
      <span>${label}</span
      >${isRequired ? html`<span class="needed"><span class="unseen">${table.translate('required')}</span></span>` : nothing}
    </div>`;
  return html`<div class="line header" role="row" aria-rowindex="1" data-key="0">
    <div role="columnheader" class="number"><span class="unseen">${table.translate('table.row')}</span></div>
    ${columns.map(header)}
  </div>`;
}

export function rowView(table: TableController, setup: RowSetup): TemplateResult {
  const { key, content, position, index, depth, parent, left, right, active, editor } = setup;
  const { state, isEditable } = table;
  const cell = ({ text, severity, messages, isClosed }: CellContent, at: number): TemplateResult =>
    html`<div
      role="gridcell"
      part="cell"
      class=${severity ?? nothing}
      data-row=${index < 0 ? nothing : index}
      data-column=${at}
      data-path=${state.columns[at]!.path}
      title=${messages ?? nothing}
      tabindex=${at !== active ? -1 : editor ? nothing : 0}
      aria-selected=${at >= left && at <= right}
      aria-invalid=${severity === 'error' || nothing}
      aria-readonly=${(isClosed && isEditable) || nothing}
      aria-describedby=${at === active ? 'details' : nothing}
    >
      ${(at === active && editor) || text}
    </div>`;
  const name =
    index < 0 ? table.translate('table.newRow') : depth > 0 && table.translate('table.childOf', { row: parent + 1 });
  return html`<div
    class="line ${editor ? 'editing' : ''}"
    role="row"
    aria-rowindex=${position + 2}
    data-key=${key}
    data-depth=${Math.min(depth, MAX_DEPTH) || nothing}
  >
    <div
      role="rowheader"
      class="number ${content.severity ? `${content.severity} icon icon-alert` : index < 0 ? 'icon icon-add' : ''}"
      title=${content.messages ?? nothing}
    >
      ${index + 1 || nothing}${name ? html` <span class="unseen">${name}</span>` : nothing}
    </div>
    ${content.cells.map(cell)}
  </div>`;
}
