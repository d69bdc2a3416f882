import { html } from 'lit';
import { textButton } from '../../controls/buttons.js';
import { messageOf } from '../../fhir/errors.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { benchScan } from '../../messages/en/bench-scan.js';
import { addEnglish, type MessageArgs } from '../../messages/wording.js';
import { holdsIdentifier } from '../../sheets/cells/identifiers.js';
import { Pace } from '../../fhir/pace.js';
import { scanTube } from '../../specimen/editing/scanning.js';
import { readScan, readWith, type ScanReading } from '../../specimen/scans.js';
import type { FormState } from '../../state/form-state.js';
import { withCells } from '../../state/table/with-cells.js';
import { findScanned } from '../../state/table/finding.js';
import { Row } from '../../state/table/row.js';
import { noteView } from '../shared/note.js';
import { scanBox } from '../shared/scan-box.js';
import type { TableController } from './table-controller.js';

addEnglish(benchScan);

interface ScanNote extends MessageArgs {
  readonly id: string;
  readonly code: string;
}

function isTaken({ id }: ScanNote): boolean {
  return /\.(added|found)$/.test(id);
}

/** The table's scan box. Each scan adds a row, or goes to the row that has that tube. */
export class TableScanner {
  /** Whether to say that the text in the box has not been added. */
  isLeft = false;
  readonly #table: TableController;
  readonly #reveal: () => void;
  /** The latest scan, after those that were refused: whoever scans a rack looks at the tubes, not at the screen. */
  #notes: readonly ScanNote[] = [];

  constructor(table: TableController, reveal: () => void) {
    this.#table = table;
    this.#reveal = reveal;
  }

  render(): unknown {
    const table = this.#table;
    const notes = this.#notes.map((note) => {
      const confirm = (): void => this.#inTurn(() => this.#add(note.code));
      return html`${noteView({ severity: isTaken(note) ? 'information' : 'warning', text: table.translate(note.id, note) })}
      ${note.id.endsWith('likelyRepeat') ? textButton(table.translate('bench.scan.confirm', note), confirm) : ''}`;
    });
    return scanBox({
      id: 'scan',
      lang: table.lang,
      text: table.scanText,
      disabled: false,
      isUnfinished: this.isLeft && !!table.scanText.trim(),
      notes,
      onText: (text) => {
        table.scanText = text;
        this.isLeft &&= !!text.trim();
        table.redraw();
      },
      onScans: (texts) => texts.forEach((text) => this.#inTurn(() => this.#take(text))),
      onLeave: () => {
        this.isLeft = !!table.scanText.trim();
        queueMicrotask(table.redraw);
      },
    });
  }

  #inTurn(scan: () => Promise<ScanNote | undefined>): void {
    void this.#table.inTurn(async () => {
      const note = await scan();
      if (note) this.#notes = [...this.#notes.filter((other) => !isTaken(other) && other.code !== note.code), note];
      this.#reveal();
    });
  }

  async #take(text: string): Promise<ScanNote | undefined> {
    const table = this.#table;
    let reading: ScanReading = readScan(text);
    if (!reading.code) return undefined;
    try {
      reading = readWith(table.element.scanReader, text);
    } catch (error) {
      return { id: 'bench.scan.refused', code: reading.code, cause: messageOf(error) };
    }
    if (reading.problem) return { id: `bench.scan.${reading.problem}`, code: reading.code };
    const found = await findScanned(table.state.rows, reading, new Pace({}));
    if (!found) return this.#add(reading.code);
    const note = this.#goTo(found.row, reading.fullCode ?? reading.code);
    return found.other ? { ...note, id: 'table.scan.likelyRepeat', other: found.other } : note;
  }

  #goTo({ key }: Row, code: string): ScanNote {
    const table = this.#table;
    table.dispatch({ type: 'select', active: { key, column: table.state.active.column } });
    return { id: 'table.scan.found', code, row: table.state.layout.indexOf(key) + 1 };
  }

  /** A code names a container, unless the table shows another identifier and none of a container. Lazy. */
  #stateWith(code: string): FormState | undefined {
    const { blank, state } = this.#table;
    const naming = state.columns.filter(({ shapes, isLocked }) => holdsIdentifier(shapes[0]!) && !isLocked);
    const [column] = naming;
    if (column && !naming.some(({ path }) => /\bcontainer\b/.test(path)))
      return withCells(blank, [{ column, text: code }]);
    const { cursor } = blank.draft;
    if (scanTube(cursor.entry, code).outcome !== 'added') return undefined;
    return blank.apply({ type: 'change', cursor, edit: (root) => scanTube(root, code).root });
  }

  async #add(code: string): Promise<ScanNote> {
    const state = await whenLoaded(() => this.#stateWith(code));
    if (!state) return { id: 'bench.scan.noRoom', code };
    const row = Row.added(state);
    this.#table.dispatch({ type: 'change', added: [row] });
    return { ...this.#goTo(row, code), id: 'table.scan.added' };
  }
}
