import { createContext } from '@lit/context';
import type { FormHost, Scope, Typing } from '../controls/host.js';
import { IssueIndex, signatureOf } from '../controls/issue-index.js';
import { ViewState } from '../controls/view-state.js';
import type { Cursor, Draft, Edit } from '../draft/index.js';
import type { Resource } from '../fhir/json.js';
import { type Lazy, once } from '../fhir/lazy.js';
import { mutableCopy } from '../fhir/mutable-copy.js';
import { serializeResource } from '../fhir/serialize.js';
import { findText, type MessageArgs, word } from '../messages/wording.js';
import type { AliquotOptions } from '../specimen/aliquots.js';
import type { Issue, ValidationResult } from '../validation/issue.js';
import type { Bench } from './bench/bench.js';
import { Checker } from './checker.js';
import { Connections } from './connections.js';
import { fire, type SpecimenDetail } from './events.js';
import type { ServerOutcome } from './server-outcome.js';
import type { Settings } from './settings.js';
import { afterPaint, Views } from './views.js';

export const sessionContext = createContext<Session>('fhir-specimen-form');

let sessions = 0;

/** The state of one form, shared by the elements that draw it. */
export class Session implements FormHost {
  status: 'loading' | 'ready' | 'failed' = 'loading';
  error?: Error;
  /** The latest draft. It outlives a profile that fails to load, so that nothing typed is lost. */
  held?: Draft;
  view = new ViewState();
  issues = new IssueIndex();
  outcome?: ServerOutcome;
  /** Present while the host has set a SpecimenDefinition. */
  bench?: Bench;
  lang = 'en';
  locale = 'en-US';
  disabled = false;
  dirty = false;
  /** As `dirty`, except that a host cannot clear it. */
  touched = false;
  /** The aliquots that were made of this value, which the value itself does not show. */
  aliquotBatches: readonly AliquotOptions[] = [];
  /** The next aliquot's number, by specimen. It outlasts a value, since a host loads the parent that it has stored. */
  readonly aliquotNumbers = new Map<string, number>();
  /** The parts that hold text which is not in the value, each with the id of the message that says so. */
  readonly unfinished = new Map<HTMLElement, string>();
  readonly element: HTMLElement;
  readonly settings: Settings;
  readonly servers: Connections;
  readonly views: Views = new Views(
    () => this.refresh(),
    () => this.status === 'ready' && this.checker.check(),
  );
  readonly checker = new Checker(this, (differs) => this.#takeVerdict(differs));
  readonly scope: Scope = { host: this, prefix: `f${++sessions}`, revealed: false };
  readonly #onState: () => void;
  readonly #tracked = new Set<Promise<unknown>>();
  readonly #awaited = new Set<Lazy<unknown>>();
  #copy?: { readonly of: object; readonly resource: Resource };
  #containedIssues = '';
  #uncommitted = false;
  #owesChange = false;
  #editing?: { readonly isShown: boolean };
  /** Whether the next verdict is the first on a value that came from the host, whose errors show at once. */
  #revealsVerdict = false;

  /** `onState` is told when the value or its verdict has changed. */
  constructor(element: HTMLElement & Settings, onState: () => void) {
    this.element = this.settings = element;
    this.servers = new Connections(element, () => this.held?.profile.fhirVersion ?? 'R4');
    this.#onState = onState;
  }

  get draft(): Draft {
    return this.held!;
  }

  /** The host's own copy of the resource, made when it is first asked for. */
  get resource(): Resource {
    const of = this.draft.resource;
    if (this.#copy?.of !== of) this.#copy = { of, resource: mutableCopy(of) as Resource };
    return this.#copy.resource;
  }

  get busy(): boolean {
    return this.checker.progress !== 'finished' || this.#tracked.size > 0;
  }

  /** The checker's verdict, with an error for each part that holds unfinished text. */
  get verdict(): ValidationResult {
    const { valid, issues } = this.checker;
    if (!this.unfinished.size) return { valid, issues };
    const path = this.draft.profile.type;
    const unfinished = [...this.unfinished.values()].map((messageId): Issue => ({
      severity: 'error',
      code: 'value',
      path,
      message: this.word(messageId),
      messageId,
      source: 'entry',
    }));
    return { valid: false, issues: [...issues, ...unfinished] };
  }

  setUnfinished(part: HTMLElement, messageId?: string): void {
    if (this.unfinished.get(part) === messageId) return;
    if (messageId) this.unfinished.set(part, messageId);
    else this.unfinished.delete(part);
    this.#onState();
  }

  word(id: string, args?: MessageArgs): string {
    return word(id, args, this.lang);
  }

  findWord(id: string): string | undefined {
    return findText(id, this.lang);
  }

  suspend(): void {
    this.status = 'loading';
    this.views.failed = false;
    this.unfinished.clear();
    this.announce('');
    this.checker.clear();
    this.issues = new IssueIndex();
    this.#onState();
    this.views.requestUpdate();
  }

  fail(error: Error): void {
    this.status = 'failed';
    this.error = error;
    this.#onState();
    this.views.requestUpdate();
  }

  show(draft: Draft, isNewValue: boolean): void {
    // Prefilling changes the resource, and so does another profile, by its claim in `meta.profile`.
    this.#owesChange = draft.edited;
    if (isNewValue) this.dirty = this.touched = false;
    this.#uncommitted = false;
    this.#revealsVerdict = !draft.cursor.entry.made;
    this.held = draft;
    this.view = new ViewState();
    this.outcome = undefined;
    if (isNewValue) this.aliquotBatches = [];
    this.status = 'ready';
    this.checker.check();
  }

  edit(cursor: Cursor, edit: Edit, typing: Typing = false): void {
    if (this.status !== 'ready' || this.disabled || this.settings.readonly) return;
    const before = this.draft;
    this.held = before.edit(cursor, edit);
    // A contained resource is drawn at its reference, whose own entry has not changed.
    if (before.cursor.entry.changed?.get('contained') !== this.draft.cursor.entry.changed?.get('contained'))
      this.view.revision++;
    this.dirty = this.touched = this.#uncommitted = this.#owesChange = true;
    this.#editing = { isShown: typing === 'shown' };
    this.checker.check();
    this.#editing = undefined;
    this.element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (!typing) this.commit();
    this.#tellChange();
  }

  commit(): void {
    if (!this.#uncommitted) return;
    this.#uncommitted = false;
    this.views.requestUpdate();
    this.element.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  track(work: Promise<unknown>): void {
    const done = work
      .catch(() => this.views.reportFailure())
      .finally(() => {
        this.#tracked.delete(done);
        this.#onState();
      });
    this.#tracked.add(done);
    this.#onState();
  }

  /** Resolves when typed text has reached the draft and every check has finished. */
  async settled(): Promise<void> {
    while (this.status === 'ready' && this.busy) await Promise.all([...this.#tracked, this.checker.finished()]);
  }

  refresh(only?: Cursor): void {
    // A contained resource is drawn at its reference, which is not among its parents.
    if (only && !only.path.includes('.contained[')) this.view.outdate(only);
    else this.view.revision++;
    this.views.requestUpdate();
  }

  retry(): void {
    this.views.failed = false;
    this.refresh();
    this.checker.retry();
  }

  focus(...idsByPreference: string[]): void {
    void this.views.focus(idsByPreference);
  }

  announce(text: string): void {
    this.element.shadowRoot?.querySelector('.announcer')?.replaceChildren(text);
  }

  later<T>(lazy: Lazy<T>): T | undefined {
    if (!lazy.current && !this.#awaited.has(lazy)) {
      this.#awaited.add(lazy);
      // Without it the form shows codes as they are.
      void afterPaint()
        .then(() => lazy.load())
        .then(
          () => this.refresh(),
          () => undefined,
        );
    }
    return lazy.current;
  }

  /** The copy and the text are made only if a listener reads them. */
  detail({ valid, issues }: ValidationResult = this.checker): SpecimenDetail {
    const { resource } = this.draft;
    const copy = once(() => (this.held?.resource === resource ? this.resource : (mutableCopy(resource) as Resource)));
    return {
      get resource() {
        return copy();
      },
      get json() {
        return serializeResource(resource);
      },
      valid,
      issues,
    };
  }

  #takeVerdict(differs: boolean): void {
    const { issues, progress } = this.checker;
    this.issues = new IssueIndex(issues);
    if (progress !== 'pending' && this.#revealsVerdict) {
      this.#revealsVerdict = false;
      this.view.noteLoaded(issues.filter(({ source }) => source !== 'entry'));
    }
    const containedIssues = signatureOf(issues.filter(({ path }) => path.includes('.contained[')));
    if (containedIssues !== this.#containedIssues) this.view.revision++;
    this.#containedIssues = containedIssues;
    this.#owesChange ||= differs && this.draft.edited;
    this.#onState();
    if (!this.#editing?.isShown || differs) this.views.requestUpdate();
    else this.views.updateLater(!!this.element.firstElementChild);
    if (!this.#editing) this.#tellChange();
  }

  #tellChange(): void {
    if (!this.#owesChange || this.status !== 'ready' || this.checker.progress === 'pending') return;
    this.#owesChange = false;
    fire(this.element, 'specimen-change', this.detail());
  }
}
