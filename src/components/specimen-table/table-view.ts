import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textButton } from '../../controls/buttons.js';
import { InputError } from '../../fhir/errors.js';
import type { GivenResource } from '../../fhir/json.js';
import { collectLoads } from '../../fhir/lazy.js';
import type { SheetIssue } from '../../sheets/model.js';
import type { SheetSource } from '../../sheets/reading/read-sheet.js';
import { noteView } from '../shared/note.js';
import { TableClipboard } from './clipboard.js';
import { filter, goToError } from './commands.js';
import { detailsView } from './details.js';
import type { SheetImportDetail } from './events.js';
import { exportMenu } from './export/export-menu.js';
import { exportFrom, importInto } from './files.js';
import { GridView } from './grid/grid-view.js';
import type { SheetImportOptions } from './import/import-sheet.js';
import type { RackPanel } from './rack/rack-panel.js';
import { TableScanner } from './scanning.js';
import { TableSubmission } from './submission.js';
import type { TableController } from './table-controller.js';
import { Toolbar } from './toolbar.js';

/** All that is on screen for one value, and what is merely open or typed there. */
export class TableView {
  readonly table: TableController;
  /** Whether the last drawing lacked something that is still loading. */
  isIncomplete = false;
  readonly #grid: GridView;
  readonly #toolbar: Toolbar;
  readonly #scanner: TableScanner;
  readonly #submission: TableSubmission;
  #rack?: RackPanel;
  #remarks: readonly SheetIssue[] = [];
  #offersExport = false;
  /** The filter that the user has asked for, while the rows are being searched. */
  #wanted?: { readonly text: string; readonly errorsOnly: boolean };

  constructor(table: TableController) {
    this.table = table;
    this.#grid = new GridView(table, new TableClipboard(table, this.#importForUser));
    this.#toolbar = new Toolbar(table, this.#grid.focus);
    this.#scanner = new TableScanner(table, this.#grid.reveal);
    this.#submission = new TableSubmission(table, () => this.#showErrors());
  }

  finishTyping(): void {
    this.#grid.finishTyping();
  }

  submit(): Promise<void> {
    this.finishTyping();
    return this.#submission.request();
  }

  showOutcome(outcome: GivenResource): Promise<void> {
    return this.#submission.showOutcome(outcome);
  }

  /** A file that cannot be used is refused on screen, and to the caller too. */
  async importSheet(source: SheetSource, options?: SheetImportOptions): Promise<SheetImportDetail | undefined> {
    try {
      if (!this.table.isEditable) throw new InputError('A table that is read-only or disabled imports nothing.');
      this.finishTyping();
      const imported = await importInto(this.table, source, options);
      this.#remarks = imported?.remarks ?? this.#remarks;
      this.#grid.reveal();
      return imported?.detail;
    } catch (error) {
      this.table.refuse('import.refused', error);
      throw error;
    }
  }

  updated(): void {
    this.#grid.updated();
  }

  close(): void {
    this.table.close();
  }

  render(): unknown {
    const loads = new Set<Promise<unknown>>();
    const content = collectLoads(loads, () => this.#content());
    this.isIncomplete = loads.size > 0;
    // What fails to load also fails the checks, which say so.
    if (loads.size) void Promise.all(loads).then(this.table.redraw, () => undefined);
    return content;
  }

  #importForUser = (source: SheetSource): void => {
    this.importSheet(source).then(
      (imported) => imported && this.#grid.focus(),
      () => undefined,
    );
  };

  #chooseFile = (): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.csv,.tsv,.txt,.xlsx' });
    input.onchange = () => input.files![0] && this.#importForUser(input.files![0]);
    input.click();
  };

  #drop = async (event: DragEvent): Promise<void> => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length || !this.table.isEditable) return;
    event.preventDefault();
    for (const file of files) await this.importSheet(file).catch(() => undefined);
    this.#grid.focus();
  };

  #toggleRack = async (): Promise<void> => {
    try {
      this.#rack = this.#rack
        ? undefined
        : await (await import('./rack/rack-panel.js')).openRack(this.table, this.#grid.focus);
      this.table.redraw();
    } catch (error) {
      this.table.refuse('rack.title', error);
    }
  };

  #toggleExport = (): void => {
    this.#offersExport = !this.#offersExport;
    this.table.redraw();
  };

  #showErrors(): void {
    const { table } = this;
    this.#scanner.isLeft = true;
    if (goToError(table, true)) this.#grid.focus();
    else table.element.shadowRoot!.querySelector<HTMLElement>(table.scanText.trim() ? '#scan' : '.general')?.focus();
    table.redraw();
  }

  async #setFilter(text: string, errorsOnly: boolean): Promise<void> {
    const wanted = (this.#wanted = { text, errorsOnly });
    await filter(this.table, text, errorsOnly, () => wanted !== this.#wanted);
    if (wanted === this.#wanted) this.#wanted = undefined;
    this.table.redraw();
  }

  #content(): unknown {
    const { table } = this;
    const { state, element, checks, isEditable } = table;
    const { text = '', errorsOnly = false } = this.#wanted ?? state.arrangement.filter ?? {};
    const dismiss = (): void => {
      table.report = undefined;
      this.#grid.focus();
    };
    return html`<div
      class="root table"
      ?inert=${element.disabled}
      @dragover=${(event: DragEvent) => isEditable && event.dataTransfer?.types.includes('Files') && event.preventDefault()}
      @drop=${this.#drop}
      @pointerdown=${({ target }: Event) => (target as Element).closest('.sheet') ?? table.views.holdStill()}
    >
      <div class="head">
        ${isEditable ? this.#scanner.render() : nothing}
        <div class="field">
          <div class="caption"><label part="label" for="search">${table.translate('table.search')}</label></div>
          <input
            id="search"
            type="search"
            part="input"
            autocomplete="off"
            spellcheck="false"
            .value=${live(text)}
            @input=${({ target }: Event) => this.#setFilter((target as HTMLInputElement).value, errorsOnly)}
          />
        </div>
        <div class="files" part="toolbar">
          ${isEditable ? textButton(table.translate('import.open'), this.#chooseFile) : nothing}
          ${textButton(table.translate('export.open'), this.#toggleExport, { expanded: this.#offersExport }, 'chevron')}
          ${element.positionField ? textButton(table.translate('rack.title'), this.#toggleRack, { expanded: !!this.#rack }, 'chevron') : nothing}
        </div>
      </div>
      ${this.#offersExport ? this.#exportMenu() : nothing} ${table.report?.(dismiss)} ${this.#rack?.(this.#remarks)}
      ${this.#toolbar.render()} ${this.#grid.render()} ${detailsView(table, this.#grid.focus)}
      <div class="general" role="alert" tabindex="-1">
        ${checks.general.map(({ severity, message }) => noteView({ severity, text: message }))}
      </div>
      ${this.#footer(text, errorsOnly)}
      <div class="announcer" role="status"></div>
    </div>`;
  }

  #exportMenu(): unknown {
    const { table } = this;
    const { rows } = table.state;
    return exportMenu({
      rows: rows.length,
      faultyRows: rows.filter((row) => table.checks.hasError(row)).length,
      lang: table.lang,
      onChoose: (kind, format) => {
        this.#toggleExport();
        this.#grid.focus();
        exportFrom(table, kind, format).catch((error: unknown) => table.refuse('export.failed', error));
      },
    });
  }

  #footer(text: string, errorsOnly: boolean): unknown {
    const { table } = this;
    const { state, element, checks, isEditable } = table;
    const { errorCount } = checks;
    const shown = state.layout.shown.length - Number(isEditable);
    return html`<div class="foot">
      <span class="counts">
        <span>${table.translate('table.count', { count: state.rows.length })}</span>
        ${state.arrangement.filter ? html`<span>${table.translate('table.shown', { count: shown })}</span>` : nothing}
        ${errorCount ? html`<b class="error icon icon-alert">${table.translate('errorCount', { count: errorCount })}</b>` : nothing}
      </span>
      ${
        errorCount || errorsOnly
          ? html`${textButton(table.translate('table.nextError'), () => goToError(table) && this.#grid.focus())}
              <label class="radio">
                <input
                  type="checkbox"
                  .checked=${live(errorsOnly)}
                  @change=${({ target }: Event) => this.#setFilter(text, (target as HTMLInputElement).checked)}
                />${table.translate('table.errorsOnly')}
              </label>`
          : nothing
      }
      ${
        isEditable && !element.hideSubmit
          ? html`<button type="button" class="submit" part="button submit" @click=${this.#submission.click}>
              ${table.translate('submit')}
            </button>`
          : nothing
      }
    </div>`;
  }
}
