import { html, type LitElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { keepIfComplete } from '../../../fhir/lazy.js';
import type { Column } from '../../../sheets/columns.js';
import { HEADER } from '../../../state/table/table-state.js';
import type { TableClipboard } from '../clipboard.js';
import type { TableController } from '../table-controller.js';
import { Cells } from './cells.js';
import { GridInput } from './grid-input.js';
import { headerView, type RowSetup, rowView } from './rows-view.js';
import { Viewport } from './viewport.js';

/** Draws the rows in view, and keeps the focus on the active cell. */
export class GridView {
  readonly #table: TableController;
  readonly #cells: Cells;
  readonly #viewport: Viewport;
  readonly #input: GridInput;
  /** The columns' widths. A style sheet needs no `style` attribute, which a host's policy may forbid. */
  readonly #widths = new CSSStyleSheet();
  #measured?: { readonly columns: readonly Column[]; readonly hadRows: boolean };
  #positions: readonly number[] = [];
  #wants: { focus?: boolean; reveal?: boolean } = {};

  constructor(table: TableController, clipboard: TableClipboard) {
    this.#table = table;
    this.#cells = new Cells(table);
    this.#viewport = new Viewport(table.redraw, table.signal);
    this.#input = new GridInput(table, clipboard, { focus: this.focus, cells: this.#cells, viewport: this.#viewport });
    table.checks.inSight = () => this.#positions.flatMap((position) => table.state.rowsFrom(position, position + 1));
    table.signal.addEventListener('abort', () => {
      const root = table.element.shadowRoot;
      if (root) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#widths);
    });
  }

  /** Moves the focus to the active cell, and scrolls to the selection's moving corner. */
  readonly focus = (): void => {
    this.#wants.focus = true;
    this.reveal();
  };

  /** Scrolls to the selection's moving corner. */
  readonly reveal = (): void => {
    this.#wants.reveal = true;
    this.#table.redraw();
  };

  finishTyping(): void {
    this.#input.commit();
  }

  /** Lazy. */
  render(): unknown {
    const table = this.#table;
    const { state } = table;
    const { layout, columns, active, extent } = state;
    const count = layout.shown.length;
    const input = this.#input;
    // Drawing may move the cell with the focus in the DOM, which takes the focus from it.
    this.#wants.focus ||= !!table.element.shadowRoot?.activeElement?.closest('.sheet');
    this.#positions = this.#viewport.positions(
      count,
      [active, extent].map(({ key }) => layout.positionOf(key)),
    );
    this.#measure();
    const rows = this.#positions.map((position) => this.#setupAt(position));
    const gapBefore = (at: number): number => (this.#positions[at] ?? count) - (this.#positions[at - 1] ?? -1) - 1;
    const gap = (at: number): unknown =>
      gapBefore(at)
        ? html`<svg aria-hidden="true" width="1" height=${gapBefore(at) * this.#viewport.rowHeight}></svg>`
        : '';
    const inHeader = active.key === HEADER ? active.column : -1;
    return html`<div
      class="sheet"
      part="grid"
      role="grid"
      aria-label=${table.translate('table.name')}
      aria-describedby="keys"
      aria-multiselectable="true"
      aria-readonly=${!table.isEditable}
      aria-rowcount=${count + 1}
      aria-colcount=${columns.length + 1}
      @keydown=${input.keydown}
      @mousedown=${input.mousedown}
      @mouseover=${input.mouseover}
      @click=${input.click}
      @dblclick=${input.dblclick}
      @focusin=${input.focusin}
      @focusout=${input.focusout}
    >
      ${guard([columns, state.arrangement.sort, inHeader], () => headerView(table, inHeader))}
      ${repeat(
        rows,
        ({ key }) => key,
        (setup, at) => [gap(at), guard(Object.values(setup), () => rowView(table, setup))],
      )}${gap(rows.length)}
    </div>`;
  }

  updated(): void {
    const { element, state } = this.#table;
    const root = element.shadowRoot!;
    const grid = root.querySelector('.sheet');
    if (!grid) return;
    const { focus, reveal } = this.#wants;
    this.#wants = {};
    if (!root.adoptedStyleSheets.includes(this.#widths))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#widths];
    this.#viewport.attach(grid, grid.querySelector('.header')!);
    const editor = grid.querySelector('.editor');
    if (editor) void this.#focusEditor(editor);
    else if (focus) grid.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    const { key, column } = state.extent;
    if (reveal)
      grid
        .querySelector(`[data-key="${key}"] > [data-column="${column}"]`)
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** This ends within the key's own task, so the letter that opened the editor lands in it. */
  async #focusEditor(editor: Element): Promise<void> {
    if (editor.matches(':focus-within')) return;
    await Promise.all([...editor.children].map((child) => (child as LitElement).updateComplete));
    const control = editor.querySelector<HTMLElement>('#editor') ?? (editor.lastElementChild as HTMLElement);
    control.focus({ preventScroll: true });
    if (!(control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)) return;
    if (this.#input.editor?.editing.isTyped || control.role === 'combobox') control.select();
    if (!this.#input.editor?.editing.isTyped && control.role === 'combobox') control.click();
  }

  #setupAt(position: number): RowSetup {
    const { state } = this.#table;
    const { layout, active, arrangement } = state;
    const { top, bottom, left, right } = state.range;
    const key = layout.shown[position]!;
    const isSelected = position >= top && position <= bottom;
    const depth = layout.depthOf(key);
    return {
      ...{ key, position, depth },
      content: this.#cells.of(state.rowOf(key)!),
      index: layout.indexOf(key),
      parent: depth ? layout.indexOf(arrangement.parents!.get(key)!) : -1,
      left: isSelected ? left : 0,
      right: isSelected ? right : -1,
      active: key === active.key ? active.column : -1,
      editor: key === active.key && this.#input.editor?.render(),
    };
  }

  /** The widths stay while the user types, so that nothing moves. */
  #measure(): void {
    const { columns, rows } = this.#table.state;
    const hadRows = rows.length > 1;
    if (this.#measured?.columns === columns && (this.#measured.hadRows || !hadRows)) return;
    const widths = keepIfComplete(
      () => this.#cells.widths(),
      () => (this.#measured = { columns, hadRows }),
    );
    const tracks = widths.map((width) => `minmax(${width}ch, ${width}fr)`).join(' ');
    const total = widths.reduce((sum, width) => sum + width, 0);
    this.#widths.replaceSync(
      `.sheet > .line { grid-template-columns: var(--number) ${tracks}; min-width: calc(var(--number) + ${total}ch) }`,
    );
  }
}
