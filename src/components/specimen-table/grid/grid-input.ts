import { HEADER, type Place } from '../../../state/table/table-state.js';
import { cellsOf } from '../../../typing/text.js';
import type { TableClipboard } from '../clipboard.js';
import { clear, sortBy } from '../commands.js';
import { openInForm } from '../row-dialog.js';
import type { TableController } from '../table-controller.js';
import { CellEditor } from './cell-editor.js';
import type { Cells } from './cells.js';
import { commandFor, isWriting, keyOf, placeAfter, placeAfterTab, selectWhole } from './grid-keys.js';
import type { Viewport } from './viewport.js';

interface Grid {
  readonly cells: Cells;
  readonly viewport: Viewport;
  focus(): void;
}

/** The cell that an event is about. The column of a row's header is -1. */
function placeOf({ target }: Event): Place | undefined {
  const cell = (target as Element).closest<HTMLElement>('.line > *');
  return cell ? { key: Number(cell.parentElement!.dataset.key), column: Number(cell.dataset.column ?? -1) } : undefined;
}

function isInEditor(event: Event): boolean {
  return event.composedPath().some((node) => (node as Element).classList?.contains('editor'));
}

/** Turns the keys, the mouse and the clipboard into what they do in a spreadsheet. */
export class GridInput {
  editor?: CellEditor;
  readonly #table: TableController;
  readonly #grid: Grid;
  /** The column at which a run of Tabs began. Enter goes back to it, in the next row. */
  #tabStart?: number;
  /** Escape was the last key, so Tab leaves the grid. */
  #isLeaving = false;
  /** Where the mouse went down, while it is dragged. */
  #dragged?: Place;

  constructor(table: TableController, clipboard: TableClipboard, grid: Grid) {
    this.#table = table;
    this.#grid = grid;
    const { signal } = table;
    // Browsers differ in where they send these while the focus is not in a text box, but all of them pass the window.
    const listen = (type: string, listener: (event: ClipboardEvent) => void): void => {
      const ifFocused = (event: Event): unknown =>
        table.element.shadowRoot?.activeElement?.closest('.sheet') && listener(event as ClipboardEvent);
      addEventListener(type, ifFocused, { signal, capture: true });
    };
    // Safari offers to copy and paste outside a text only if these are cancelled.
    for (const type of ['beforecopy', 'beforecut', 'beforepaste'])
      listen(type, (event) => this.editor || event.preventDefault());
    for (const type of ['copy', 'cut'])
      listen(type, (event) => {
        if (this.editor) return;
        event.preventDefault();
        clipboard.copy(event.clipboardData!);
        if (type === 'cut' && table.isEditable) void clear(table);
      });
    listen('paste', (event) => {
      const data = event.clipboardData!;
      // Several cells go into as many cells, and are never joined in the one that is being edited.
      if (!table.isEditable || (this.editor && cellsOf(data.getData('text/plain')).length < 2)) return;
      event.preventDefault();
      // Each further listener that reads a large clipboard would hold the page up again.
      event.stopPropagation();
      this.#cancel();
      void clipboard.paste(data);
    });
    listen('keydown', (event) => {
      if (!this.editor || (event as unknown as KeyboardEvent).key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.#cancel();
    });
  }

  commit(): void {
    const { editor } = this;
    this.editor = undefined;
    editor?.commit();
    this.#table.redraw();
  }

  #cancel(): void {
    this.editor?.cancel();
    this.editor = undefined;
    this.#grid.focus();
  }

  #select(active: Place, extent?: Place): void {
    this.commit();
    this.#table.dispatch({ type: 'select', active, extent });
    this.#grid.focus();
  }

  #edit(isTyped: boolean): void {
    const table = this.#table;
    const { active, columns } = table.state;
    const row = table.state.rowOf(active.key);
    if (!row || !table.isEditable || this.#grid.cells.of(row).cells[active.column]!.isClosed) return;
    this.#select(active);
    const onPick = (): void => {
      this.editor = undefined;
      this.#grid.focus();
    };
    this.editor = new CellEditor(table, {
      row,
      column: columns[active.column]!,
      isTyped,
      onPick,
      openForm: () => this.#openForm(row.key),
    });
  }

  #openForm(key: number): void {
    this.commit();
    void openInForm(this.#table, key).then(this.#grid.focus);
  }

  /** Moves by Tab or Enter, and says whether there was a cell to go to. */
  #advance(event: KeyboardEvent): boolean {
    this.commit();
    const [key, { shiftKey }] = [keyOf(event), event];
    const { state } = this.#table;
    const { active, layout } = state;
    const step = shiftKey ? -1 : 1;
    const next =
      key === 'Tab'
        ? placeAfterTab(state, step)
        : state.placeAt(Math.max(0, layout.positionOf(active.key) + step), this.#tabStart ?? active.column);
    this.#tabStart = key === 'Tab' && next?.key === active.key ? (this.#tabStart ?? active.column) : undefined;
    if (next) this.#select(next);
    return !!next;
  }

  #move(event: KeyboardEvent, mayExtend: boolean): boolean {
    const extend = mayExtend && event.shiftKey;
    const { state } = this.#table;
    const place = placeAfter(state, extend ? state.extent : state.active, event, this.#grid.viewport.pageRows);
    if (!place) return false;
    this.#tabStart = undefined;
    if (extend) this.#select(state.active, place);
    else this.#select(place);
    return true;
  }

  /** Says whether the key was used. A pick from a list may have closed the editor just before. */
  #keyInEditor(event: KeyboardEvent): boolean {
    const [key, { target, shiftKey, altKey }] = [keyOf(event), event];
    if (key === 'Enter' && target instanceof HTMLTextAreaElement && (shiftKey || altKey)) return false;
    if (key === 'Enter' || key === 'Tab') return this.#advance(event);
    const isPlain =
      target instanceof HTMLInputElement && target.type === 'text' && !event.defaultPrevented && !shiftKey;
    if (!isPlain || !(this.editor?.editing.isTyped ? /^Arrow/ : /^Arrow(Up|Down)/).test(key)) return false;
    this.commit();
    return this.#move(event, false);
  }

  #keyInCell(event: KeyboardEvent): boolean {
    const table = this.#table;
    const { active, columns } = table.state;
    const [key, { altKey }] = [keyOf(event), event];
    const command = commandFor(table, event);
    if (command)
      void Promise.resolve(command()).then(() => key.toLowerCase() !== 'a' && key !== ' ' && this.#grid.focus());
    else if (key === 'Tab') return !this.#isLeaving && this.#advance(event);
    else if (active.key === HEADER && (key === 'Enter' || key === ' ')) void sortBy(table, columns[active.column]!);
    else if (key === 'Enter' && (altKey || !table.isEditable)) this.#openForm(active.key);
    else if (key === 'Enter' && this.#tabStart !== undefined) return this.#advance(event);
    else if (key === 'Enter' || key === 'F2') this.#edit(false);
    else if (isWriting(event)) {
      this.#edit(true);
      // The key goes on into the editor.
      return !this.editor && key === ' ';
    } else return !altKey && this.#move(event, true);
    return true;
  }

  readonly keydown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (isInEditor(event) ? this.#keyInEditor(event) : this.#keyInCell(event)) event.preventDefault();
    if (event.key !== 'Shift') this.#isLeaving = event.key === 'Escape';
  };

  readonly mousedown = (event: MouseEvent): void => {
    const place = placeOf(event);
    if (!place || event.button || isInEditor(event)) return;
    event.preventDefault();
    const { active } = this.#table.state;
    const isAgain = place.key === active.key && place.column === active.column && !this.editor;
    this.#tabStart = undefined;
    this.#dragged = {
      key: event.shiftKey ? active.key : place.key,
      column: event.shiftKey && place.column >= 0 ? active.column : place.column,
    };
    if (place.key === HEADER && place.column < 0) {
      this.#select(active);
      return selectWhole(this.#table, { rows: true, columns: true });
    }
    this.#dragTo(place);
    // A touch screen has no key to begin typing with.
    if (isAgain && matchMedia('(pointer: coarse)').matches) this.#edit(false);
  };

  readonly mouseover = (event: MouseEvent): void => {
    if (event.buttons !== 1 || this.editor) this.#dragged = undefined;
    const place = this.#dragged && placeOf(event);
    if (place && place.key !== HEADER && this.#dragged!.key !== HEADER) this.#dragTo(place);
  };

  /** From a row's header, whole rows are selected. */
  #dragTo({ key, column }: Place): void {
    const from = this.#dragged!;
    if (from.column < 0) this.#select({ key: from.key, column: Infinity }, { key, column: 0 });
    else this.#select(key === HEADER ? { key, column } : from, { key, column });
  }

  readonly click = (event: MouseEvent): void => {
    const place = placeOf(event);
    if (place?.key === HEADER && place.column >= 0) void sortBy(this.#table, this.#table.state.columns[place.column]!);
  };

  readonly dblclick = (event: MouseEvent): void => {
    const place = placeOf(event);
    if (!place || place.key === HEADER || this.editor) return;
    if (place.column < 0 || !this.#table.isEditable) this.#openForm(place.key);
    else this.#edit(false);
  };

  /** A screen reader may put the focus on any cell. */
  readonly focusin = (event: FocusEvent): void => {
    const [place, { active }] = [placeOf(event), this.#table.state];
    if (place && !isInEditor(event) && (place.key !== active.key || place.column !== active.column))
      this.#select(place);
  };

  readonly focusout = (event: FocusEvent): void => {
    const { editor } = this;
    const box = (event.target as Element).closest('.editor');
    // Going to another window is not leaving.
    const stays =
      box?.contains(event.relatedTarget as Node) || box?.contains(this.#table.element.shadowRoot!.activeElement);
    // Focus also leaves when a drawing moves the editor, and that drawing must end first.
    if (box && !stays) queueMicrotask(() => this.editor === editor && this.commit());
  };
}
