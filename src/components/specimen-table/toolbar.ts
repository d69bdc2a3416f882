import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textButton } from '../../controls/buttons.js';
import type { IconName } from '../../controls/icons.styles.js';
import { oncePer } from '../../fhir/lazy.js';
import type { Column } from '../../sheets/columns.js';
import { otherColumns } from '../../state/table/columns.js';
import * as commands from './commands.js';
import { openInForm, showLabels } from './row-dialog.js';
import type { TableController } from './table-controller.js';

type Command = (table: TableController) => Promise<void>;

/** The buttons that act on the selection. Each hands the focus back to the grid. */
export class Toolbar {
  readonly #table: TableController;
  readonly #focusGrid: () => void;
  readonly #otherColumns = oncePer((columns: readonly Column[]) =>
    otherColumns(this.#table.blank.profile, columns, this.#table.lang),
  );
  /** Working out the other fields reads much of the profile, so it waits until the user comes to their list. */
  #offersColumns = false;

  constructor(table: TableController, focusGrid: () => void) {
    this.#table = table;
    this.#focusGrid = focusGrid;
  }

  render(): unknown {
    const table = this.#table;
    const { state, isEditable } = table;
    const { active, spare, past, future } = state;
    const { top, bottom } = state.range;
    const hasRows = bottom >= top && state.layout.shown[top] !== spare?.key;
    const button = (id: string, command: Command, isPossible = true, icon?: IconName): unknown =>
      textButton(table.translate(id), () => void command(table).then(this.#focusGrid), { disabled: !isPossible }, icon);
    const reading = [
      button('table.open', () => openInForm(table, active.key), bottom >= 0),
      button('table.labels', () => showLabels(table, table.state.selectedRows), hasRows),
    ];
    return html`<div class="bar" part="toolbar" role="group" aria-label=${table.translate('table.tools')}>
      ${
        isEditable
          ? html`<span>
                ${button('table.addRow', commands.addRow, true, 'add')}
                ${button('table.duplicate', commands.duplicate, hasRows, 'duplicate')}
                ${button('table.delete', commands.deleteRows, hasRows, 'remove')}
              </span>
              <span>
                ${button('table.fillDown', commands.fillDown, bottom > 0, 'down')}
                ${button('table.setColumn', commands.setForAllRows, hasRows)}
              </span>
              <span>
                ${button('undo', () => commands.step(table, 'undo'), past.length > 0)}
                ${button('table.redo', () => commands.step(table, 'redo'), future.length > 0)}
              </span>`
          : nothing
      }
      <span>${reading}</span>
      ${this.#columnSelect()}
    </div>`;
  }

  #offerColumns = (): void => {
    this.#offersColumns = true;
    this.#table.redraw();
  };

  #columnSelect(): unknown {
    const table = this.#table;
    const label = table.translate('table.addColumn');
    const add = (event: Event): void =>
      void commands.addColumn(table, (event.target as HTMLSelectElement).value).then(this.#focusGrid);
    return html`<select
      part="select"
      aria-label=${label}
      .value=${live('')}
      @focus=${this.#offerColumns}
      @pointerenter=${this.#offerColumns}
      @change=${add}
    >
      <option value="">${label}</option>
      ${(this.#offersColumns ? this.#otherColumns(table.state.columns) : []).map(
        (column) => html`<option value=${column.path}>${column.label}</option>`,
      )}
    </select>`;
  }
}
