import { html, type ReactiveController } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { guardPasting } from '../../controls/paste-guard.js';
import { InputError } from '../../fhir/errors.js';
import { type GivenResource, isResource, type Resource } from '../../fhir/json.js';
import { oncePer, whenLoaded } from '../../fhir/lazy.js';
import { mutableCopy } from '../../fhir/mutable-copy.js';
import { loadTableLanguage } from '../../messages/table-languages.js';
import { translate } from '../../messages/wording.js';
import type { SheetSource } from '../../sheets/reading/read-sheet.js';
import { isEcho } from '../../state/given-value.js';
import { givenRows, ownCopy, type TableValue } from '../../state/table/given-rows.js';
import { openTable, readRows } from '../../state/table/open-table.js';
import { blankState, Row, type RowSetup } from '../../state/table/row.js';
import { Connections } from '../shared/connections.js';
import { languageOf } from '../shared/language.js';
import { loadSetup } from '../shared/load-setup.js';
import { sameInput } from '../shared/same-input.js';
import { profileInputs, type SharedProfile, shareProfile } from '../shared/shared-profiles.js';
import { failureView } from '../specimen-form/notices.js';
import { fire, type SheetImportDetail, type TableVerdict } from './events.js';
import type { SheetImportOptions } from './import/import-sheet.js';
import type { TableElement } from './settings.js';
import { TableController } from './table-controller.js';
import { TableView } from './table-view.js';
import { tableStyles } from './table.styles.js';

function inputsOf(element: TableElement): unknown[] {
  const { config, specimenDefinition, columns, checks, readonly, disabled } = element;
  const language = languageOf(element);
  return [
    profileInputs(element),
    config,
    specimenDefinition,
    [...(columns ?? [])],
    checks,
    readonly,
    disabled,
    language,
  ];
}

/** Whether a value holds just these specimens. */
function holds(value: TableValue, specimens: readonly unknown[]): boolean {
  return (
    Array.isArray(value) &&
    value.length === specimens.length &&
    value.every((item, index) => isResource(specimens[index]) && isEcho(item, specimens[index]))
  );
}

/** Turns the host's profile and value into rows on screen. Each value gets a controller and a view of its own. */
export class TableLoader implements ReactiveController {
  ready!: Promise<void>;
  readonly #element: TableElement;
  readonly #servers: Connections;
  /** The host's own copy of a resource, made when it is first asked for. */
  readonly #copyOf = oncePer((resource: Resource) => mutableCopy(resource));
  readonly #copiesOf = oncePer((rows: readonly Row[]) => rows.map(({ resource }) => this.#copyOf(resource)));
  /** The value that a reset goes back to. */
  #initial: TableValue;
  /** It outlives a profile that fails to load, so that nothing typed is lost. Absent while `#initial` is yet to be opened. */
  #latest?: TableController;
  #view?: TableView;
  #error?: Error;
  #inputs?: readonly unknown[];
  #profile?: SharedProfile;
  /** Replacing it outdates the load that is under way. */
  #attempt?: object;
  #settle?: { resolve(): void; reject(error: Error): void };
  #isStyled = false;

  constructor(element: TableElement, value: TableValue) {
    this.#element = element;
    this.#servers = new Connections(element, () => this.#latest?.blank.profile.fhirVersion ?? 'R4');
    this.#initial = ownCopy(value);
    element.addController(this);
    this.#reload();
  }

  /** The controller of the rows on screen. */
  get table(): TableController | undefined {
    return this.#view?.table;
  }

  get value(): Resource[] {
    if (this.#latest) return this.#copiesOf(this.#latest.state.rows);
    try {
      return givenRows(this.#initial).map(({ resource }) => this.#copyOf(resource as Resource));
    } catch {
      // Text has yet to be read, and loading says what is wrong with anything else.
      return [];
    }
  }

  setValue(value: TableValue): void {
    const [state, initial] = [this.#latest?.state, this.#initial];
    // A framework sets its model again on each render, and that knows nothing of defaults.
    const isRepeat = (): boolean =>
      Array.isArray(initial)
        ? holds(value, initial)
        : isResource(initial)
          ? isEcho(value as string, initial)
          : (initial || '') === (value || '');
    if (!this.#latest?.isTouched && isRepeat()) return;
    if (
      state &&
      holds(
        value,
        state.rows.map(({ resource }) => resource),
      )
    )
      return;
    this.#initial = ownCopy(value);
    this.reset();
  }

  reset(): void {
    this.#latest = undefined;
    this.#reload();
  }

  /** To be called when any property is set. */
  inputMayDiffer(): void {
    if (!this.#inputs) return;
    const inputs = inputsOf(this.#element);
    if (sameInput(this.#inputs, inputs)) return;
    if (!sameInput(this.#inputs[0], inputs[0])) this.#profile = undefined;
    this.#view?.finishTyping();
    this.#reload();
  }

  async validate(): Promise<TableVerdict> {
    for (;;) {
      const { table } = await this.#shown();
      await table.settled();
      if (table === this.table) return table.verdict;
    }
  }

  async submit(): Promise<void> {
    await (await this.#shown().catch(() => undefined))?.submit();
  }

  async importSheet(source: SheetSource, options?: SheetImportOptions): Promise<SheetImportDetail | undefined> {
    return (await this.#shown()).importSheet(source, options);
  }

  async showOutcome(outcome: GivenResource): Promise<void> {
    await (await this.#shown()).showOutcome(outcome);
  }

  hostConnected(): void {
    this.inputMayDiffer();
  }

  hostUpdated(): void {
    const view = this.#view;
    view?.updated();
    if (!view || view.isIncomplete || !this.#settle) return;
    this.#settle.resolve();
    this.#settle = undefined;
    fire(this.#element, 'specimens-ready', null);
  }

  render(): unknown {
    const { lang } = languageOf(this.#element);
    if (!this.#isStyled) this.#prepare(this.#element.shadowRoot!);
    try {
      if (this.#view) return keyed(this.#view, this.#view.render());
    } catch (error) {
      // A row is opened when it is first drawn, and may then turn out to be no JSON.
      queueMicrotask(() => this.#fail(error));
    }
    return html`<div class="root">
      ${
        this.#error
          ? failureView(this.#error, 'table.cannotShow', lang, () => this.#reload())
          : html`<div class="loading" part="loading" role="status">${translate('table.loading', {}, lang)}</div>`
      }
    </div>`;
  }

  #prepare(root: ShadowRoot): void {
    this.#isStyled = true;
    root.adoptedStyleSheets = [...tableStyles.map(({ styleSheet }) => styleSheet!), ...root.adoptedStyleSheets];
    // The table fires `input` and `change` itself, once its value is up to date.
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => event.stopPropagation());
    guardPasting(root, () => this.table?.lang);
  }

  async #shown(): Promise<TableView> {
    while (!this.#view) await this.ready;
    return this.#view;
  }

  #close(): void {
    this.#view?.close();
    this.#view = undefined;
    this.#element.requestUpdate();
  }

  /** Takes the table off the screen until the current input has loaded. */
  #reload(): void {
    const attempt = (this.#attempt = {});
    this.#close();
    this.#error = this.#inputs = undefined;
    // `ready` stays one promise until something is on screen, so that early callers wait for the latest input.
    if (!this.#settle) this.ready = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.ready.catch(() => undefined);
    // The host may be about to set more properties.
    queueMicrotask(() => {
      if (attempt === this.#attempt)
        this.#load(attempt).catch((error) => attempt === this.#attempt && this.#fail(error));
    });
  }

  async #load(attempt: object): Promise<void> {
    const element = this.#element;
    const { columns, readonly, disabled } = element;
    const language = languageOf(element);
    this.#inputs = inputsOf(element);
    this.#profile = shareProfile(element, this.#servers, this.#profile);
    // English stands in for a language that cannot be had. A failure to load the rest is told in the language too.
    const others = Promise.allSettled([loadTableLanguage(language.lang), this.#latest?.whenIdle()]);
    const loaded = await loadSetup(element, this.#profile, this.#servers).finally(() => others);
    const { type } = loaded.profile;
    if (type !== 'Specimen') throw new InputError(`A table needs a profile of Specimen, and this one is for ${type}.`);
    const setup: RowSetup = { ...loaded, prefills: !readonly };
    const latest = this.#latest;
    const rows = latest?.state.rows.map((row) => row.reopen(setup)) ?? (await readRows(this.#initial, setup));
    const blank = (await whenLoaded(() => blankState(setup))).apply({ type: 'setLanguage', ...language });
    const state = await openTable(rows, blank, columns, readonly || disabled ? undefined : Row.added(blank));
    if (attempt !== this.#attempt) return;
    this.#latest = new TableController(element, {
      state,
      blank,
      servers: this.#servers,
      isTouched: !!latest?.isTouched,
    });
    this.#view = new TableView(this.#latest);
    element.requestUpdate();
  }

  #fail(cause: unknown): void {
    const error = (this.#error = cause instanceof Error ? cause : new Error(String(cause)));
    this.#close();
    this.#settle?.reject(error);
    this.#settle = undefined;
    this.ready = Promise.reject(error);
    this.ready.catch(() => undefined);
    fire(this.#element, 'specimens-error', { error });
  }
}
