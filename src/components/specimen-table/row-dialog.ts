import { html, render } from 'lit';
import type { Row } from '../../state/table/row.js';
import type { TableController } from './table-controller.js';

/** The table and the host would take these for their own. */
const OWN_EVENTS = [
  'keydown',
  'drop',
  ...['change', 'ready', 'submit', 'invalid', 'error'].map((name) => `specimen-${name}`),
];

/** Shows content over the table until the user is done with it. `mayClose` can keep it open. */
function showDialog(
  table: TableController,
  title: string,
  content: HTMLElement,
  mayClose: () => Promise<boolean> = async () => true,
): Promise<void> {
  const dialog = Object.assign(document.createElement('dialog'), { className: 'root over', part: 'dialog' });
  const finish = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await mayClose()) dialog.close();
  };
  dialog.setAttribute('aria-labelledby', 'dialog-title');
  dialog.addEventListener('cancel', finish);
  for (const type of OWN_EVENTS) dialog.addEventListener(type, (event) => event.stopPropagation());
  render(
    html`<div class="over-head">
        <h2 id="dialog-title">${title}</h2>
        <button type="button" class="submit" part="button" @click=${finish}>${table.translate('table.done')}</button>
      </div>
      <div class="over-body">${content}</div>`,
    dialog,
  );
  table.element.shadowRoot!.append(dialog);
  dialog.showModal();
  const closed = new AbortController();
  table.signal.addEventListener('abort', () => dialog.close(), closed);
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      closed.abort();
      dialog.remove();
      resolve();
    }),
  );
}

/** Opens a row in the full form. All that is changed there is one step to undo in the table. */
export async function openInForm(table: TableController, key: number): Promise<void> {
  await table.whenIdle();
  const row = table.state.rowOf(key);
  if (!row || table.signal.aborted) return;
  const { fhirServer, terminologyServer, fetch, checks, patient, scanReader } = table.element;
  const settings = { fhirServer, terminologyServer, fetch, checks, patient, scanReader };
  const form = Object.assign(document.createElement('specimen-form'), settings, {
    readonly: !table.isEditable,
    hideSubmit: true,
  });
  form.lang = table.lang;
  const outcome = table.checks.outcomeOf(row);
  const start = outcome ? row.state.apply({ type: 'setOutcome', outcome }) : row.state;
  form.adopt(table.checks.hasError(row) ? start.apply({ type: 'showErrors' }) : start);
  const controller = form.controller!;
  const keep = (): void => {
    const { state } = controller;
    if (state.entered === row.state.entered) return;
    table.editRow(key, (latest) => latest.with(state.apply({ type: 'retry', dropOutcome: true })));
  };
  // Another profile closes the dialog too, and takes the rows as they are at that moment.
  const over = new AbortController();
  table.signal.addEventListener('abort', keep, over);
  const number = table.state.layout.indexOf(key) + 1;
  await showDialog(
    table,
    table.translate(number ? 'table.rowTitle' : 'table.newRow', { row: number }),
    form,
    async () => {
      controller.views.finishTyping();
      await controller.settled();
      if (controller.state.scanText.trim()) controller.showErrors();
      return !controller.state.scanText.trim();
    },
  );
  over.abort();
  if (!table.signal.aborted) keep();
}

/** Shows the labels of the rows, with the button that prints them. */
export function showLabels(table: TableController, rows: readonly Row[]): Promise<void> {
  const labels = Object.assign(document.createElement('specimen-label'), {
    resource: rows.map(({ resource }) => resource),
    patient: table.element.patient,
    lang: table.lang,
  });
  return showDialog(table, table.translate('table.labels'), labels);
}
