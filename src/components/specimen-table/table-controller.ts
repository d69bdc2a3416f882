import type { Servers } from '../../controls/host.js';
import type { Draft } from '../../draft/index.js';
import { messageOf } from '../../fhir/errors.js';
import type { Resource } from '../../fhir/json.js';
import { collectLoads, once, oncePer, whenLoaded } from '../../fhir/lazy.js';
import { mutableCopy } from '../../fhir/mutable-copy.js';
import { serializeResource } from '../../fhir/serialize.js';
import { table as tableMessages } from '../../messages/en/table.js';
import { addEnglish, type MessageArgs, translate } from '../../messages/wording.js';
import { Pace } from '../../fhir/pace.js';
import type { RowIssue } from '../../sheets/across-rows.js';
import { newFullUrl, toTransaction } from '../../specimen/transaction.js';
import { unfinishedScan } from '../../state/entry-issues.js';
import type { FormState } from '../../state/form-state.js';
import type { Row } from '../../state/table/row.js';
import type { TableAction, TableState } from '../../state/table/table-state.js';
import { Views } from '../shared/views.js';
import { fire, type SpecimensDetail, type TableVerdict } from './events.js';
import { refusalView } from './import/report.js';
import { WorkDialog } from './import/work-dialog.js';
import type { TableElement } from './settings.js';
import { TableChecks } from './table-checks.js';

addEnglish(tableMessages);

interface Start {
  readonly state: TableState;
  readonly blank: FormState;
  readonly servers: Servers;
  readonly isTouched: boolean;
}

/** Holds the state of the rows that a table shows, and runs its effects. Each value gets a controller of its own. */
export class TableController {
  readonly element: TableElement;
  /** What a new row starts as. It has the profile, the config and the language. */
  readonly blank: FormState;
  readonly servers: Servers;
  readonly checks: TableChecks;
  /** Whether the user has changed any row. */
  isTouched: boolean;
  /** What has been typed into the scan box, and not yet ended. */
  scanText = '';
  /** What the last import, paste or failure has to say. It stays until it is closed or replaced. */
  report?: (dismiss: () => void) => unknown;
  /** Holds the drawing still while a button is pressed. */
  readonly views = new Views();
  readonly #closed = new AbortController();
  readonly #fullUrls = new Map<number, string>();
  readonly #issuesOf = oncePer<object, RowIssue[]>(() => this.checks.allIssues());
  #state: TableState;
  #queue?: Promise<void>;

  constructor(element: TableElement, { state, blank, servers, isTouched }: Start) {
    this.element = element;
    this.#state = state;
    this.blank = blank;
    this.servers = servers;
    this.isTouched = isTouched;
    this.checks = new TableChecks(this);
  }

  get state(): TableState {
    return this.#state;
  }

  get draft(): Draft {
    return this.blank.draft;
  }

  get lang(): string {
    return this.blank.lang;
  }

  get locale(): string {
    return this.blank.locale;
  }

  get isEditable(): boolean {
    return !!this.#state.spare;
  }

  /** Aborted once other rows, or another profile, have taken the place of these. */
  get signal(): AbortSignal {
    return this.#closed.signal;
  }

  get isValid(): boolean {
    return !this.#queue && this.checks.isDone && !this.checks.errorCount && !this.scanText.trim();
  }

  get verdict(): TableVerdict {
    const issues = this.#issuesOf(this.checks.revision);
    return {
      valid: this.isValid,
      issues: this.scanText.trim() ? [...issues, { ...unfinishedScan(this.blank), row: -1 }] : issues,
    };
  }

  translate(id: string, args?: MessageArgs): string {
    return translate(id, args, this.lang);
  }

  redraw = (): void => {
    if (this.views.stillness) void this.views.stillness.then(this.redraw);
    else if (!this.signal.aborted) this.element.requestUpdate();
  };

  announce(text: string): void {
    if (!this.signal.aborted) this.element.shadowRoot?.querySelector('.announcer')?.replaceChildren(text);
  }

  /** The one way to change the state. */
  dispatch(action: TableAction): void {
    const before = this.#state;
    const next = before.apply(action);
    const isEdit = next.rows !== before.rows;
    if (next === before || (isEdit && !this.isEditable)) return;
    this.#state = next;
    this.isTouched ||= isEdit;
    // This is where every late result ends: once other rows are on screen, nothing follows from it.
    if (this.signal.aborted) return;
    this.redraw();
    if (!isEdit) return;
    this.checks.start();
    for (const type of ['input', 'change'])
      if (!this.signal.aborted) this.element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  /** Changes one row: at once if that is possible, and else in its turn. `edit` may be lazy. */
  editRow(key: number, edit: (row: Row) => Row): void {
    const edited = (): Row[] => [this.#state.rowOf(key) ?? []].flat().map(edit);
    const loads = new Set<Promise<unknown>>();
    const atOnce = this.#queue ? undefined : collectLoads(loads, edited);
    if (atOnce && !loads.size) return this.dispatch({ type: 'change', edited: atOnce });
    // The user goes on to the next row meanwhile, so that must be there.
    const { spare } = this.#state;
    if (spare?.key === key) this.dispatch({ type: 'change', added: [spare] });
    void this.inTurn(async () => this.dispatch({ type: 'change', edited: await whenLoaded(edited) }));
  }

  /** Runs work after all that came before it, so that no change is made to rows that another is still working on. */
  inTurn(work: () => Promise<void> | void): Promise<void> {
    const done: Promise<void> = (this.#queue ?? Promise.resolve())
      .then(work)
      .catch((error: unknown) => this.refuse('table.failed', error))
      .finally(() => {
        if (this.#queue === done) this.#queue = undefined;
      });
    return (this.#queue = done);
  }

  /** As `inTurn`, for work on many rows. If it takes long, it shows its progress and can be cancelled. */
  inShortTasks(work: (pace: Pace) => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      const dialog = new WorkDialog(this.element.shadowRoot!, this.translate('table.name'), this.lang, this.signal);
      try {
        await dialog.run('table.working', (options) => work(new Pace(options)));
      } catch (error) {
        if (!dialog.signal.aborted) throw error;
      } finally {
        dialog.close();
      }
    });
  }

  /** Says why something was not done. */
  refuse(messageId: string, error: unknown): void {
    this.report = (dismiss) => refusalView(messageId, messageOf(error), this.lang, dismiss);
    this.redraw();
  }

  /** Resolves when no change is under way. */
  async whenIdle(): Promise<void> {
    while (this.#queue) await this.#queue;
  }

  /** Resolves when no change is under way and, unless the controller is closed, every row has been checked. */
  async settled(): Promise<void> {
    while (this.#queue || !(this.checks.isDone || this.signal.aborted)) await (this.#queue ?? this.checks.running);
  }

  /** A row keeps its address from one transaction to the next. */
  fullUrlOf({ key, fullUrl }: Row): string {
    if (!this.#fullUrls.has(key)) this.#fullUrls.set(key, fullUrl ?? newFullUrl());
    return this.#fullUrls.get(key)!;
  }

  /** The copies, the transaction and its text are made only if a listener reads them. */
  fire(name: 'specimens-change' | 'specimens-submit' | 'specimens-invalid'): void {
    const { rows } = this.#state;
    const transaction = once(() => {
      const filled = rows.filter(({ isEmpty }) => !isEmpty);
      const fullUrls = filled.map((row) => this.fullUrlOf(row));
      return toTransaction(
        filled.map(({ resource }) => resource),
        { fullUrls },
      );
    });
    const resources = once(() => rows.map(({ resource }): Resource => mutableCopy(resource)));
    const bundle = once(() => mutableCopy(transaction()));
    const detail: SpecimensDetail = {
      ...this.verdict,
      get resources() {
        return resources();
      },
      get bundle() {
        return bundle();
      },
      get json() {
        return serializeResource(transaction());
      },
    };
    if (!this.signal.aborted) fire(this.element, name, detail);
  }

  /** Ends its effects, as the table is about to show other rows. */
  close(): void {
    this.#closed.abort();
  }
}
