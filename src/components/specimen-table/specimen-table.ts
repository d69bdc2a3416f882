import { LitElement, type PropertyDeclaration } from 'lit';
import type { ConfigSource } from '../../config/model.js';
import type { GivenResource, Resource } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import type { FhirVersion } from '../../fhir/version.js';
import type { ProfileSource } from '../../profile/load-profile.js';
import type { DefinitionInput } from '../../profile/reading/input.js';
import type { Mapping } from '../../sheets/model.js';
import type { SheetSource } from '../../sheets/reading/read-sheet.js';
import type { CheckLevels } from '../../specimen/levels.js';
import type { ScanReader } from '../../specimen/scans.js';
import type { TableValue } from '../../state/table/given-rows.js';
import { languageOf } from '../shared/language.js';
import { statusView } from '../specimen-form/notices.js';
import type { SheetImportDetail, TableVerdict } from './events.js';
import type { SheetImportOptions } from './import/import-sheet.js';

/** As for `readSheet` and `importSpecimens`. */
export type TableImportOptions = Omit<SheetImportOptions, 'keptMapping' | 'checks'>;

/**
 * Many specimens, one in each row, edited as in a spreadsheet. Its code loads when one is put on the page.
 *
 * @tag specimen-table
 * @event {Event} input - At once when the user changes a row, with `value` already updated.
 * @event {Event} change - Directly after `input`.
 * @event {CustomEvent<SpecimensDetail>} specimens-change - After a change, when the verdict on all rows is known.
 * @event {CustomEvent<SpecimensDetail>} specimens-submit - On submit, after every check has finished, and only with no errors.
 * @event {CustomEvent<SpecimensDetail>} specimens-invalid - On submit with errors.
 * @event {CustomEvent<SheetImportDetail>} specimens-import - A sheet was imported. Keep its `mapping` for the next shipment.
 * @event {CustomEvent<null>} specimens-ready - The current profile and rows are on screen.
 * @event {CustomEvent<{error: Error}>} specimens-error - A profile, config, column or value could not be loaded.
 * @csspart toolbar - A line of buttons above the grid.
 * @csspart scan - The scan box.
 * @csspart grid - The grid, which scrolls.
 * @csspart header - A column's header.
 * @csspart cell - A cell.
 * @csspart details - The line with the messages of the cell that has the focus.
 * @csspart report - What an import or a paste has to say.
 * @csspart rack - The rack view.
 * @csspart dialog - The dialogs of the import, the form and the labels.
 * @csspart button - Every button.
 * @csspart submit - The submit button.
 * @cssprop --specimen-table-height - The greatest height of the grid. Default: 60vh.
 */
export class SpecimenTable extends LitElement {
  static override properties = {
    profile: {},
    definitions: { attribute: false },
    fhirVersion: { attribute: 'fhir-version' },
    config: {},
    value: { noAccessor: true },
    columns: { type: Array },
    fhirServer: { attribute: 'fhir-server' },
    terminologyServer: { attribute: 'terminology-server' },
    fetch: { attribute: false },
    specimenDefinition: { attribute: false },
    checks: { attribute: false },
    patient: { attribute: false },
    scanReader: { attribute: false },
    mapping: { attribute: false },
    positionField: { attribute: 'position-field' },
    rackField: { attribute: 'rack-field' },
    rackSize: { attribute: 'rack-size' },
    readonly: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    lang: { noAccessor: true },
    hideSubmit: { type: Boolean, attribute: 'hide-submit' },
  };

  /** As on the form. It must be a profile of Specimen. */
  declare profile: ProfileSource;
  /** As on the form. */
  declare definitions: readonly DefinitionInput[] | null | undefined;
  /** As on the form. */
  declare fhirVersion: FhirVersion | null | undefined;
  /** As on the form. The fields of its sections are the default columns. */
  declare config: ConfigSource | null | undefined;
  /** Field paths. Default: those of the config's sections, else what the profile asks for and what holds data. */
  declare columns: readonly string[] | null | undefined;
  /** As on the form. */
  declare fhirServer: string | URL | null | undefined;
  /** As on the form. */
  declare terminologyServer: string | URL | null | undefined;
  /** As on the form. */
  declare fetch: typeof fetch | null | undefined;
  /** As on the form, for every row. */
  declare specimenDefinition: DefinitionInput | null | undefined;
  /** As on the form. */
  declare checks: CheckLevels | null | undefined;
  /** The Patients that the rows name, for labels. */
  declare patient: GivenResource | readonly GivenResource[] | null | undefined;
  /** As on the form. */
  declare scanReader: ScanReader | null | undefined;
  /** The mapping of an earlier import. It is proposed for a sheet that has all of its columns. */
  declare mapping: Mapping | null | undefined;
  /** The path of the field that holds a tube's place in a rack, such as `A1`. With it, the table offers a rack view. */
  declare positionField: string | null | undefined;
  /** The path of the field that names the rack. */
  declare rackField: string | null | undefined;
  /** Rows and columns, as in `9x9`. Default: a usual size that holds the tubes. */
  declare rackSize: string | null | undefined;
  /** The rows can be read, copied and exported, but not changed. */
  declare readonly: boolean;
  /** Takes no input, and does not submit. */
  declare disabled: boolean;
  /** Leaves out the submit button. */
  declare hideSubmit: boolean;

  /** The value that was set before the table's code had loaded. */
  #early: TableValue;
  #failure?: Error;
  readonly #loader = new Lazy(async () => new (await import('./table-loader.js')).TableLoader(this, this.#early));

  constructor() {
    super();
    this.readonly ??= false;
    this.disabled ??= false;
    this.hideSubmit ??= false;
  }

  /** Set an array of Specimens, or a Bundle as an object or as text; read an array of copies. */
  get value(): Resource[] {
    return this.#loader.current?.value ?? (Array.isArray(this.#early) ? this.#early : []);
  }

  set value(value: TableValue) {
    if (this.#loader.current) this.#loader.current.setValue(value);
    else this.#early = value;
  }

  /** The latest verdict. False while rows are being checked. */
  get valid(): boolean {
    return !!this.#loader.current?.table?.isValid;
  }

  /** What has been found so far. Each issue's `row` is an index in `value`. */
  get issues(): TableVerdict['issues'] {
    return this.#loader.current?.table?.verdict.issues ?? [];
  }

  /** Resolves when the current profile and rows are on screen. Rejects with the error if they cannot be. */
  get ready(): Promise<void> {
    return this.#loader.current?.ready ?? this.#loader.load().then(({ ready }) => ready);
  }

  /** The verdict once every row has been checked. */
  async validate(): Promise<TableVerdict> {
    return (await this.#loader.load()).validate();
  }

  /** Fires `specimens-submit` or `specimens-invalid` once every row has been checked. Rows that are still empty are removed. */
  async requestSubmit(): Promise<void> {
    return (await this.#loader.load()).submit();
  }

  /** Goes back to the value that was last set. */
  reset(): void {
    this.#loader.current?.reset();
  }

  /** Adds a sheet's rows. With a `mapping` it imports at once, and without one it asks the user. Resolves with nothing if that is cancelled. */
  async importSheet(source: SheetSource, options?: TableImportOptions): Promise<SheetImportDetail | undefined> {
    return (await this.#loader.load()).importSheet(source, options);
  }

  /** Shows a server's answer to the last submit on the rows: an OperationOutcome, or a response Bundle. */
  async showOutcome(outcome: GivenResource): Promise<void> {
    return (await this.#loader.load()).showOutcome(outcome);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'lang') this.requestUpdate(name, old);
    else super.attributeChangedCallback(name, old, value);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // `ready` must stand for the new input as soon as it is set, not only at the next update.
    if (name && #loader in this) this.#loader.current?.inputMayDiffer();
  }

  #load = (): void => {
    this.#failure = undefined;
    void this.#loader
      .load()
      .catch((error: Error) => (this.#failure = error))
      .then(() => this.requestUpdate());
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.#load();
  }

  protected override render(): unknown {
    return (
      this.#loader.current?.render() ?? (this.#failure && statusView(this.#failure, languageOf(this).lang, this.#load))
    );
  }
}
