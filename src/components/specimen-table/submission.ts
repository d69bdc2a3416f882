import type { GivenResource } from '../../fhir/json.js';
import type { Row } from '../../state/table/row.js';
import { messageReport } from './import/report.js';
import type { TableController } from './table-controller.js';

/** Submits a table's rows once all have been checked, and shows what the server then says of them. */
export class TableSubmission {
  readonly #table: TableController;
  readonly #showErrors: () => void;
  #running?: Promise<void>;
  /** The rows of the last transaction, in its order. */
  #sent?: readonly Row[];

  constructor(table: TableController, showErrors: () => void) {
    this.#table = table;
    this.#showErrors = showErrors;
  }

  /** A request that comes while another is being checked joins it. */
  request(): Promise<void> {
    return (this.#running ??= this.#submit().finally(() => (this.#running = undefined)));
  }

  /** As `request`, except that the second click of a double click does nothing. */
  readonly click = ({ detail: clicks }: MouseEvent): void => {
    if (clicks < 2) void this.request();
  };

  async showOutcome(outcome: GivenResource): Promise<void> {
    const table = this.#table;
    const sent = this.#sent ?? table.state.rows.filter(({ isEmpty }) => !isEmpty);
    const { outcomesByRow } = await import('../../state/table/outcomes.js');
    const { byRow, general } = outcomesByRow(
      outcome,
      sent,
      sent.map((row) => table.fullUrlOf(row)),
    );
    table.checks.setOutcomes(byRow, general);
    await table.settled();
    if (!table.isValid && !table.signal.aborted) this.#showErrors();
  }

  async #submit(): Promise<void> {
    const table = this.#table;
    if (table.element.disabled) return;
    await table.whenIdle();
    table.dispatch({
      type: 'change',
      deleted: table.state.rows.filter(({ isEmpty }) => isEmpty).map(({ key }) => key),
    });
    // What a server said of the last attempt, and what could not be loaded then, must not block this one untried.
    table.checks.setOutcomes();
    await table.settled();
    if (table.signal.aborted) return;
    const { isValid, state, lang } = table;
    if (isValid && !state.rows.length) {
      table.report = messageReport('warning', table.translate('table.noRows'), lang);
      return table.redraw();
    }
    if (isValid) this.#sent = state.rows.filter(({ isEmpty }) => !isEmpty);
    else this.#showErrors();
    table.fire(isValid ? 'specimens-submit' : 'specimens-invalid');
  }
}
