import { createContext } from '@lit/context';
import type { LitElement, ReactiveController } from 'lit';
import type { FormHost, Servers } from '../../controls/host.js';
import { remedies } from '../../controls/layout/messages.js';
import { onControlsChange } from '../../controls/registry.js';
import type { Cursor, Draft, Edit } from '../../draft/index.js';
import { collectLoads, Lazy } from '../../fhir/lazy.js';
import { findText, type MessageArgs, onRewording, translate } from '../../messages/wording.js';
import type { Profile } from '../../profile/model.js';
import type { Action, Progress } from '../../state/actions.js';
import { entryIssues, loadFailure } from '../../state/entry-issues.js';
import type { FormState } from '../../state/form-state.js';
import { signatureOf } from '../../state/issue-index.js';
import type { Issue } from '../../validation/issue.js';
import type { CodeChecks } from './code-checks.js';
import { detailOf, fire } from './events.js';
import { languageOf, loadLanguageIfPossible } from './language.js';
import type { FormSettings } from './settings.js';
import { afterPaint, Views } from './views.js';

/** Undefined while the form is loading, or cannot be shown. */
export const formContext = createContext<FormController | undefined>('fhir-specimen-form');

const checks = new Lazy(() => import('../../state/checks.js'));
const codeChecks = new Lazy(() => import('./code-checks.js'));
const warmUps = new WeakMap<Profile, Promise<void>>();

/**
 * Holds the state of the record that a form shows, and runs its effects: checks, drawing and events.
 * Each record gets a controller of its own, so nothing that was typed or asked for one can reach the next.
 */
export class FormController implements ReactiveController, FormHost {
  readonly element: LitElement & FormSettings;
  readonly servers: Servers;
  readonly views = new Views();
  readonly #onChange: () => void;
  readonly #work = new Set<Promise<unknown>>();
  readonly #extras = new Set<Lazy<unknown>>();
  #state: FormState;
  #isClosed = false;
  #isWarm = false;
  #subscriptions: (() => void)[] = [];
  #checking?: Promise<void>;
  #codes?: CodeChecks;
  /** The state that `specimen-change` last reported. */
  #reported?: FormState;

  /** `onChange` is told of each new state, and when work begins or ends. */
  constructor(element: LitElement & FormSettings, state: FormState, servers: Servers, onChange: () => void) {
    this.element = element;
    this.#state = state;
    this.servers = servers;
    this.#onChange = onChange;
    element.addController(this);
    this.adoptLanguage();
    this.dispatch({ type: 'check' });
  }

  get state(): FormState {
    return this.#state;
  }

  get draft(): Draft {
    return this.#state.draft;
  }

  get lang(): string {
    return this.#state.lang;
  }

  get locale(): string {
    return this.#state.locale;
  }

  get disabled(): boolean {
    return this.element.disabled || this.element.matches('fieldset:disabled :disabled');
  }

  get readonly(): boolean {
    return this.element.readonly;
  }

  get busy(): boolean {
    return this.#state.progress !== 'finished' || this.#work.size > 0;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** The one way to change the state. */
  dispatch(action: Action): void {
    const before = this.#state;
    const next = before.apply(action);
    const isEdit = next.draft !== before.draft;
    if (next === before || (isEdit && (this.disabled || this.readonly))) return;
    this.#state = next;
    // This is where every late reply ends: once another record is on screen, nothing follows from it.
    if (this.#isClosed) return;
    if (action.type === 'retry') this.#codes?.reset();
    if (next.progress === 'due') this.#state = next.apply({ type: 'checked', ...this.#check(next) });
    this.views.requestUpdate();
    this.#onChange();
    if (isEdit) this.#fireNative('input');
    if ((isEdit || before.typing) && !next.typing) this.#fireNative('change');
    this.#reportChange();
  }

  edit(cursor: Cursor, edit: Edit, typing?: boolean): void {
    this.dispatch({ type: 'change', cursor, edit, typing });
  }

  translate(id: string, args?: MessageArgs): string {
    return translate(id, args, this.lang);
  }

  findText(id: string): string | undefined {
    return findText(id, this.lang);
  }

  track(work: Promise<unknown>): void {
    const done = work
      .catch(() => this.dispatch({ type: 'loadFailed' }))
      .finally(() => {
        this.#work.delete(done);
        this.#onChange();
      });
    this.#work.add(done);
    this.#onChange();
  }

  /** Resolves when typed text has reached the draft and, unless the controller is closed, every check has finished. */
  async settled(): Promise<void> {
    while (this.#work.size || (this.#checking && !this.#isClosed))
      await Promise.all([...this.#work, !this.#isClosed && this.#checking]);
  }

  focus(...idsByPreference: string[]): void {
    void this.views.focus(idsByPreference.map((id) => `#${CSS.escape(id)}`));
  }

  announce(text: string): void {
    if (!this.#isClosed) this.views.find('.announcer')[0]?.replaceChildren(text);
  }

  /** Shows every error, and moves focus to their summary, or else to the scan box that still holds text. */
  showErrors(): void {
    this.dispatch({ type: 'showErrors' });
    if (!this.#isClosed) void this.views.focus(['[part=summary]', '[aria-invalid=true]']);
  }

  /** Runs an element's drawing, and has everything drawn again once what it lacked has loaded. */
  draw(work: () => void): void {
    const loads = new Set<Promise<unknown>>();
    // After a failure nothing more is asked for until the user retries.
    if (this.#state.loadFailed) work();
    else collectLoads(loads, work);
    if (!loads.size) return;
    const [loaded, failed] = [{ type: 'redraw' }, { type: 'loadFailed' }] as const;
    this.views.waitFor(
      Promise.all(loads).then(
        () => this.dispatch(loaded),
        () => this.dispatch(failed),
      ),
    );
  }

  later<T>(lazy: Lazy<T>): T | undefined {
    if (!lazy.current && !this.#extras.has(lazy)) {
      this.#extras.add(lazy);
      // If it fails to load, the form does without.
      void afterPaint()
        .then(() => lazy.load())
        .then(
          () => this.dispatch({ type: 'redraw' }),
          () => undefined,
        );
    }
    return lazy.current;
  }

  adoptLanguage(): void {
    const { lang, locale } = languageOf(this.element);
    if (lang === this.lang && locale === this.locale) return;
    this.dispatch({ type: 'setLanguage', lang, locale });
    this.track(loadLanguageIfPossible(lang).then(() => this.dispatch({ type: 'retry' })));
  }

  hostConnected(): void {
    const redo = (): void => this.dispatch({ type: 'retry' });
    this.#subscriptions = [onRewording(redo), onControlsChange(redo)];
    this.adoptLanguage();
  }

  hostDisconnected(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  /** Ends its effects, as the form is about to show another record. */
  close(): void {
    this.announce('');
    this.#isClosed = true;
    this.#codes?.reset();
    this.hostDisconnected();
    this.element.removeController(this);
  }

  /** The verdict as far as it can be known at once. If more is to come, the check is repeated then. */
  #check(state: FormState): { issues: readonly Issue[]; progress: Progress } {
    const typed = entryIssues(state);
    const failed = { issues: [...typed, loadFailure(state, 'notValidated')], progress: 'finished' } as const;
    const loads = new Set<Promise<unknown>>(this.#isWarm ? [] : [this.#warmUp(state.profile)]);
    let found: readonly Issue[] | undefined;
    try {
      if (this.#isWarm) found = collectLoads(loads, () => checks.current!.checkState(state, this.element.checks));
    } catch {
      // The cause may be a table that is still loading.
    }
    const awaited = loads.size ? Promise.all(loads) : found && this.#askServer(found);
    const checking: Promise<void> | undefined = awaited
      ?.then(
        (): Action => ({ type: 'check' }),
        (): Action => ({ type: 'checked', ...failed }),
      )
      .then((action) => {
        if (this.#checking !== checking) return;
        this.#checking = undefined;
        this.dispatch(action);
      });
    this.#checking = checking;
    if (loads.size) {
      const earlier = state.issues.all.filter(({ source, code }) => source !== 'entry' && code !== 'transient');
      return { issues: [...typed, ...earlier], progress: 'pending' };
    }
    if (!found) return failed;
    return { issues: [...typed, ...(this.#codes?.explain(found) ?? found)], progress: awaited ? 'local' : 'finished' };
  }

  /** The record is painted first. Then the validator loads, and compiles the profile's expressions between keys. */
  async #warmUp(profile: Profile): Promise<void> {
    await this.views.drawn();
    await afterPaint();
    const [{ warmUp }] = await Promise.all([checks.load(), remedies.load()]);
    if (!warmUps.has(profile)) warmUps.set(profile, warmUp(profile));
    await warmUps.get(profile)!.catch((error: unknown) => (warmUps.delete(profile), Promise.reject(error)));
    this.#isWarm = true;
  }

  #askServer(issues: readonly Issue[]): Promise<unknown> | undefined {
    if (!this.element.terminologyServer || !issues.some(({ notChecked, args }) => notChecked && args?.valueSet))
      return undefined;
    if (this.#codes) return this.#codes.ask(issues);
    return codeChecks.load().then(({ CodeChecks }) => (this.#codes ??= new CodeChecks(this)));
  }

  #fireNative(type: 'input' | 'change'): void {
    // A listener of the event before may have set another value.
    if (!this.#isClosed) this.element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #reportChange(): void {
    const [state, reported] = [this.#state, this.#reported];
    // Prefilling changes the resource too, and so does another profile, by its claim in `meta.profile`.
    if (this.#isClosed || !state.hasVerdict || !(state.touched || state.draft.edited)) return;
    if (reported?.draft === state.draft && signatureOf(reported.issues.all) === signatureOf(state.issues.all)) return;
    this.#reported = state;
    fire(this.element, 'specimen-change', detailOf(state, { valid: state.valid, issues: state.issues.all }));
  }
}
