import { ContextProvider } from '@lit/context';
import { html, type PropertyDeclaration, type PropertyValues } from 'lit';
import type { ConfigSource } from '../../config/model.js';
import { isForMaintainer, isUnchecked } from '../../controls/layout/issue-kinds.js';
import { type GivenResource, isObject, type JsonObject, type Resource } from '../../fhir/json.js';
import { Lazy, oncePer } from '../../fhir/lazy.js';
import { mutableCopy } from '../../fhir/mutable-copy.js';
import { serializeResource } from '../../fhir/serialize.js';
import type { FhirVersion } from '../../fhir/version.js';
import type { ProfileSource } from '../../profile/load-profile.js';
import type { DefinitionInput } from '../../profile/reading/input.js';
import type { CheckLevels } from '../../specimen/levels.js';
import type { ScanReader } from '../../specimen/scans.js';
import type { FormState } from '../../state/form-state.js';
import type { FormValue } from '../../state/given-value.js';
import type { Issue, ValidationResult } from '../../validation/issue.js';
import { type FormController, formContext } from '../shared/form-controller.js';
import { FormElement } from '../shared/form-element.js';
import { languageOf } from '../shared/language.js';
import { sameInput } from '../shared/same-input.js';
import { defaultLayout } from '../shared/sections.js';
import { summaryView } from '../specimen-issues/summary.js';
import { tellHostForm } from './host-form.js';
import { Loader } from './loader.js';
import { noticesView, statusView } from './notices.js';
import { Submission } from './submission.js';
import { listenForUndoKeys } from './undo-keys.js';

const PROFILE_PROPERTIES: readonly (PropertyKey | undefined)[] = [
  'profile',
  'definitions',
  'fhirVersion',
  'fhirServer',
  'terminologyServer',
];

const footnotes = new Lazy(() => import('../specimen-issues/footnotes.js'));

function footnotesView(form: FormController): unknown {
  const isWanted = form.state.issues.all.some((issue) => isUnchecked(issue) || isForMaintainer(issue));
  return isWanted ? footnotes.get()?.footnotesView(form) : '';
}

function hasOwnSummary({ views }: FormController): boolean {
  return [...views].some(({ localName }) => localName === 'specimen-issues');
}

/**
 * A form for a FHIR profile. With no children it lays itself out; with children, the host does.
 *
 * @tag specimen-form
 * @slot - A layout made of `<specimen-field>` and the other parts, with anything around them.
 * @event {Event} input - At once on a user's edit, with `value` already updated.
 * @event {Event} change - When an edit is committed.
 * @event {CustomEvent<SpecimenDetail>} specimen-change - After an edit, when its verdict is known; again if a server's answer changes it.
 * @event {CustomEvent<SpecimenDetail>} specimen-submit - On submit, after every check has finished, and only with no errors.
 * @event {CustomEvent<SpecimenDetail>} specimen-invalid - On submit with errors.
 * @event {CustomEvent<null>} specimen-ready - The current profile and value are on screen.
 * @event {CustomEvent<{error: Error}>} specimen-error - A profile or value could not be loaded.
 * @csspart section - A section of the form.
 * @csspart heading - A section's heading.
 * @csspart group - A group of fields, or a list of rows.
 * @csspart row - One row of a list.
 * @csspart row-toggle - The button that folds a row.
 * @csspart field - A label with its control and messages.
 * @csspart label - A field's or group's label.
 * @csspart required - The word "required" in a label.
 * @csspart input - A text input, text area or combobox.
 * @csspart select - A drop-down.
 * @csspart radio - One of a config's few options, with its radio button.
 * @csspart listbox - A combobox's list.
 * @csspart option - One line of that list.
 * @csspart hint - The line that tells how a text was read.
 * @csspart further - The panel of further fields.
 * @csspart help - The help in that panel.
 * @csspart message - A message at a field. It is also one of `error`, `warning` and `information`.
 * @csspart unchecked - The note that a check could not be made.
 * @csspart mark - The mark at a field that was not fully checked.
 * @csspart maintainer - The warnings that only the form's maintainer can act on.
 * @csspart button - Every button.
 * @csspart tool - A button that is only an icon.
 * @csspart submit - The submit button.
 * @csspart summary - The summary of errors.
 * @csspart modifier - The notice of an unknown modifier extension.
 * @csspart loading - What shows while the form loads.
 * @csspart load-error - The message that something could not be loaded.
 * @csspart fact - A label with its value, when read-only.
 * @cssprop --specimen-accent - Buttons, links and the focus ring.
 * @cssprop --specimen-on-accent - Text on the accent colour.
 * @cssprop --specimen-text - Text.
 * @cssprop --specimen-muted - Hints and icons.
 * @cssprop --specimen-background - Sections and inputs.
 * @cssprop --specimen-surface - Row headers and panels.
 * @cssprop --specimen-border - The borders of controls.
 * @cssprop --specimen-line - The lines around sections and rows.
 * @cssprop --specimen-error - Errors.
 * @cssprop --specimen-warning - Warnings.
 * @cssprop --specimen-radius - The corners of controls.
 * @cssprop --specimen-gap - The space between fields.
 * @cssprop --specimen-column - The least width of a column.
 * @cssprop --specimen-font-size - The size of text. The font itself is the page's.
 */
export class SpecimenForm extends FormElement {
  static formAssociated = true;
  static override properties = {
    profile: {},
    definitions: { attribute: false },
    fhirVersion: { attribute: 'fhir-version' },
    config: {},
    value: { noAccessor: true },
    fhirServer: { attribute: 'fhir-server' },
    terminologyServer: { attribute: 'terminology-server' },
    fetch: { attribute: false },
    encounter: {},
    specimenDefinition: { attribute: false },
    checks: { attribute: false },
    patient: { attribute: false },
    scanReader: { attribute: false },
    readonly: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    name: { reflect: true },
    lang: { noAccessor: true },
    hideSubmit: { type: Boolean, attribute: 'hide-submit' },
  };

  /** A StructureDefinition, an address to load one from, or a canonical. Unset: the base Specimen. */
  declare profile: ProfileSource;
  /** What the profile needs: resources, Bundles, JSON or XML text, bytes of a file or package, or URLs of those. */
  declare definitions: readonly DefinitionInput[] | null | undefined;
  /** Default: the profile's, else R4. */
  declare fhirVersion: FhirVersion | null | undefined;
  /** How one laboratory enters a record: its fields, labels, defaults, options and rules. An object, JSON text or an address. */
  declare config: ConfigSource | null | undefined;
  /** The base URL of a server to search for references, and for a profile that is named by its canonical. */
  declare fhirServer: string | URL | null | undefined;
  /** The base URL of a server for the value sets that cannot be listed or checked in the page. */
  declare terminologyServer: string | URL | null | undefined;
  /** Makes every request. This is the place for authorisation. */
  declare fetch: typeof fetch | null | undefined;
  /** An Encounter on `fhirServer`, by id or reference, whose subject, requests and practitioners are offered first. */
  declare encounter: string | JsonObject | null | undefined;
  /** A SpecimenDefinition to prefill from and check against, in any form that `definitions` takes. */
  declare specimenDefinition: DefinitionInput | null | undefined;
  /** Makes a plausibility or SpecimenDefinition check an error, or turns it off: `{ 'minimum-volume': 'error' }`. */
  declare checks: CheckLevels | null | undefined;
  /** A Patient, an array of them, or a Bundle, for labels. One is used only if the specimen's `subject` names it. */
  declare patient: GivenResource | readonly GivenResource[] | null | undefined;
  /** Reads what a barcode scanner typed. It returns the code, or nothing for the standard reading, or throws to refuse. */
  declare scanReader: ScanReader | null | undefined;
  /** Shows the value as text. */
  declare readonly: boolean;
  /** Takes no input, and does not submit. */
  declare disabled: boolean;
  /** The name under which a host's `<form>` submits the JSON. */
  declare name: string | undefined;
  /** Leaves out the default layout's submit button. */
  declare hideSubmit: boolean;

  /** @internal The next aliquot's number, by specimen. It outlasts a record, since a host loads the parent that it has stored. */
  readonly aliquotNumbers = new Map<string, number>();
  readonly #internals = this.attachInternals();
  readonly #provider = new ContextProvider(this, { context: formContext });
  readonly #loader: Loader = new Loader(this, () => this.#follow());
  readonly #submission = new Submission(this.#loader);
  /** The host's own copy of a resource, made when it is first asked for. */
  readonly #copyOf = oncePer((resource: Resource) => mutableCopy(resource));

  constructor() {
    super();
    this.readonly ??= false;
    this.disabled ??= false;
    this.hideSubmit ??= false;
    listenForUndoKeys(this, () => this.controller);
    this.#follow();
  }

  /** The resource. Set an object, or JSON or XML text; read an object, which is a copy. */
  get value(): Resource | undefined {
    const { waiting, latest } = this.#loader;
    if (!waiting) return latest && this.#copyOf(latest.state.resource);
    const given = isObject(waiting.value) ? (waiting.value as Resource) : undefined;
    // What could not be copied when it was set is still the host's own object.
    return Object.isFrozen(given) ? mutableCopy(given) : given;
  }

  set value(value: FormValue) {
    this.#loader.setValue(value);
  }

  /** The resource as JSON text, with every decimal's digits as loaded or typed. */
  get json(): string {
    const resource = this.#loader.waiting ? this.value : this.#loader.latest?.state.resource;
    return resource ? serializeResource(resource) : '';
  }

  /** The latest verdict. False until there is one. */
  get valid(): boolean {
    return !!this.controller?.state.verdict.valid;
  }

  /** The findings of the latest verdict. */
  get issues(): readonly Issue[] {
    return this.controller?.state.verdict.issues ?? [];
  }

  /** Resolves when the current profile and value are on screen. Rejects with the error if they cannot be. */
  get ready(): Promise<void> {
    return this.#loader.ready;
  }

  /** Whether the user has edited the value since it was set. Set it to false after saving. */
  get dirty(): boolean {
    return !!this.#loader.latest?.state.dirty;
  }

  set dirty(dirty: boolean) {
    this.#loader.latest?.dispatch({ type: 'setDirty', dirty });
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return !!this.controller?.state.canUndo;
  }

  /** Whether there is an undone edit to make again. */
  get canRedo(): boolean {
    return !!this.controller?.state.canRedo;
  }

  /** The host's `<form>` that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** `customError` is set while there are errors, or checks are unfinished. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** The first error, or that checks are unfinished. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** False when it is disabled or read-only. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** The verdict once every check has finished. It shows the user nothing new. */
  async validate(): Promise<ValidationResult> {
    do {
      await this.ready;
      await this.controller?.settled();
    } while (this.controller?.busy ?? true);
    return { valid: this.valid, issues: this.issues };
  }

  /** Fires `specimen-submit` or `specimen-invalid` once every check has finished. */
  requestSubmit(): Promise<void> {
    return this.#submission.request();
  }

  /** Goes back to the value that was last set. */
  reset(): void {
    this.#loader.reset();
  }

  /** Takes back the latest edit, as Ctrl+Z does. */
  undo(): void {
    this.controller?.dispatch({ type: 'undo' });
  }

  /** Makes the latest undone edit again, as Ctrl+Shift+Z does. */
  redo(): void {
    this.controller?.dispatch({ type: 'redo' });
  }

  /** False while there are errors, or checks are unfinished. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** As `checkValidity`, and shows the errors. */
  reportValidity(): boolean {
    const valid = this.checkValidity();
    if (!valid) this.controller?.showErrors();
    return valid;
  }

  /** Shows a server's OperationOutcome at the fields. An issue goes when its value changes, or at the next submit. */
  async showOutcome(outcome: GivenResource): Promise<void> {
    if (!this.controller) await this.ready;
    const form = this.controller;
    const sent = form?.state.resource;
    const { ServerOutcome } = await import('../../state/server-outcome.js');
    form?.dispatch({ type: 'setOutcome', outcome: new ServerOutcome(outcome, sent!) });
    await form?.settled();
    if (form && !form.state.valid) form.showErrors();
  }

  /** @internal Shows a table's row. Call it once, after the other properties are set. */
  adopt(state: FormState): void {
    this.#loader.adopt(state);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    // The attribute is reflected during an update, which would swallow this request.
    queueMicrotask(() => this.controller?.views.requestUpdate());
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#follow();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // `lang` is the browser's own property, and already reflects.
    if (name !== 'lang') super.attributeChangedCallback(name, old, value);
    else if (this.controller) this.controller.adoptLanguage();
    else if (this.hasUpdated && old !== value) this.#loader.reload();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // `ready` must stand for the new profile as soon as it is set, not only at the next update.
    if (!name || !(#copyOf in this)) return;
    if (PROFILE_PROPERTIES.includes(name)) this.#loader.profileMayDiffer();
    if ((name === 'specimenDefinition' || name === 'config') && !sameInput(old, this[name])) this.#loader.reload();
    if (name === 'checks' && !sameInput(old, this.checks)) this.controller?.dispatch({ type: 'retry' });
  }

  protected override willUpdate(changes: PropertyValues): void {
    this.#loader.start();
    if (!changes.size) return;
    // The parts read the form's properties too, and an open list depends on the encounter.
    this.controller?.views.requestUpdate();
    if (changes.has('encounter') || changes.has('fhirServer')) this.controller?.dispatch({ type: 'redraw' });
    this.#follow();
  }

  /** Passes the loader's current record on to the parts, and its value and validity to the host's `<form>`. */
  #follow(): void {
    const { current } = this.#loader;
    if (current !== this.controller) this.join(current);
    this.#provider.setValue(current);
    tellHostForm(this, this.#internals, this.#loader);
  }

  /** A submit button among the host's children submits this form, unless it has a `<form>` of its own. */
  #slotClick = ({ target }: Event): void => {
    const button = (target as Element).closest?.<HTMLButtonElement>('button[type=submit]');
    if (button && !button.form) this.#submission.click();
  };

  #hasSubmit(): boolean {
    return !this.firstElementChild && !this.readonly && !this.hideSubmit;
  }

  #recordView(form: FormController): unknown {
    const scope = this.scope();
    const submit = html`<div class="actions footer">
      ${footnotesView(form)}
      <button
        type="button"
        class="submit"
        part="button submit"
        ?disabled=${form.disabled}
        @click=${this.#submission.click}
      >
        ${form.translate('submit')}
      </button>
    </div>`;
    return [
      noticesView(form),
      this.readonly || hasOwnSummary(form) ? '' : summaryView(form, scope.prefix, false),
      this.firstElementChild ? '' : defaultLayout(scope),
      this.#hasSubmit() ? submit : '',
    ];
  }

  protected override render(): unknown {
    const form = this.controller;
    const content = form
      ? this.#recordView(form)
      : statusView(this.#loader.error, languageOf(this).lang, () => this.#loader.reload());
    // The browser focuses the anchor when it refuses to submit the host's `<form>`.
    return html`<div class="root">
        <div class="anchor" tabindex="-1" @focus=${() => form?.showErrors()}></div>
        ${content}
        <div class="announcer" role="status"></div>
      </div>
      <slot @slotchange=${() => this.requestUpdate()} @click=${this.#slotClick}></slot>
      ${form && !this.#hasSubmit() && !hasOwnSummary(form) ? html`<div class="root">${footnotesView(form)}</div>` : ''}`;
  }
}
