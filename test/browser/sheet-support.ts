import { all, button, click, command, focused, frame, press, stage, textOf, until } from './support.js';

/** Puts a table on the page. Its events are collected in `table.events`, and the details of its imports in `table.imports`. */
export async function mountTable(properties = {}) {
  const table = Object.assign(document.createElement('specimen-table'), properties, { imports: [], events: [] });
  for (const type of ['input', ...['change', 'submit', 'invalid', 'error'].map((name) => `specimens-${name}`)])
    table.addEventListener(type, (event) => table.events.push(event));
  table.addEventListener('specimens-import', ({ detail }) => table.imports.push(detail));
  stage.append(table);
  await table.ready;
  await frame();
  return table;
}

export const one = (root, selector) => all(root, selector)[0];
export const shown = (root, selector) => until(() => one(root, selector), selector);
export const texts = (root, selector) => all(root, selector).map(textOf);

export const cell = (table, row, column) => one(table, `[data-row="${row}"][data-column="${column}"]`);
/** The texts of the rows on screen, without the spare one. */
export const cellTexts = (table) =>
  all(table, '[role=row]:has([data-row])').map((row) => texts(row, '[role=gridcell]'));

/** The row and column with the focus. The spare row is `new`. */
export function focusedCell() {
  const { dataset, role } = focused().closest('[data-column]');
  return `${role === 'columnheader' ? 'header' : (dataset.row ?? 'new')},${dataset.column}`;
}

/** Waits until the changes and checks have finished, and their result is drawn. */
export async function settleTable(table) {
  const verdict = await table.validate();
  await frame();
  return verdict;
}

/** Types text in which each tab is the Tab key. */
export async function enter(text) {
  for (const [index, piece] of text.split('\t').entries()) {
    if (index) await command('press', 'Tab');
    await command('type', piece);
  }
  await frame();
}

async function throughTextArea(text, chord) {
  const before = focused();
  const area = stage.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
  area.focus();
  area.select();
  await press(chord);
  area.remove();
  before.focus();
  return area.value;
}

/** These two go through the real clipboard. */
export const clipboardText = () => throughTextArea('', 'Control+v');
export async function pasteInto(table, text, ...keysBefore) {
  await throughTextArea(text, 'Control+c');
  await press(...keysBefore, 'Control+v');
  await settleTable(table);
}

/** Starts an import that asks, and waits for its question. */
export async function ask(table, source, options = {}) {
  const result = table.importSheet(source, options);
  const confirm = await shown(table, '#confirm');
  const dialog = confirm.closest('dialog');
  return {
    result,
    dialog,
    column: (header) => dialog.querySelector(`[data-header="${header}"]`),
    async confirm() {
      await click(button(dialog, textOf(confirm)));
      const imported = await result;
      await frame();
      return imported;
    },
  };
}
