import { all, button, click, frame, stage, textOf, until } from './support.js';

/** Puts a table on the page. The details of its `specimens-import` events are collected in `table.imports`. */
export async function mountTable(properties = {}) {
  const table = Object.assign(document.createElement('specimen-table'), properties, { imports: [] });
  table.addEventListener('specimens-import', ({ detail }) => table.imports.push(detail));
  stage.append(table);
  await until(() => table.ready);
  await table.ready;
  await frame();
  return table;
}

export const one = (root, selector) => all(root, selector)[0];
export const shown = (root, selector) => until(() => one(root, selector), selector);
export const texts = (root, selector) => all(root, selector).map(textOf);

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
