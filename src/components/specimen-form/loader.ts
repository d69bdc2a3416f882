import type { LitElement } from 'lit';
import { Draft } from '../../draft/index.js';
import { frozenCopy } from '../../fhir/frozen-copy.js';
import { isObject } from '../../fhir/json.js';
import { keepIfComplete, whenLoaded } from '../../fhir/lazy.js';
import { FormState } from '../../state/form-state.js';
import { type FormValue, isEcho, isNothing, pickValue, readValue } from '../../state/given-value.js';
import type { AppliedDefinition } from '../../state/specimen-definition.js';
import { dateLayoutOf } from '../../typing/dates.js';
import { Connections } from '../shared/connections.js';
import { fire } from '../shared/events.js';
import { FormController } from '../shared/form-controller.js';
import { languageOf, loadLanguageIfPossible } from '../shared/language.js';
import { loadSetup } from '../shared/load-setup.js';
import { sameInput } from '../shared/same-input.js';
import type { FormSettings } from '../shared/settings.js';
import { profileInputs, type SharedProfile, shareProfile } from '../shared/shared-profiles.js';

/** Turns the host's profile and value into a record on screen. */
export class Loader {
  /** A value that was set and is not on screen, because it is still loading or cannot be opened. */
  waiting?: { readonly value: FormValue };
  /** The latest record's controller. It outlives a profile that fails to load, so that nothing typed is lost. */
  latest?: FormController;
  error?: Error;
  ready!: Promise<void>;
  readonly #element: LitElement & FormSettings;
  readonly #servers: Connections;
  readonly #onChange: () => void;
  /** The value that a reset goes back to. */
  #initial: FormValue;
  #inputs?: readonly unknown[];
  #profile?: SharedProfile;
  /** Absent while a load is due. Replacing it outdates the load that is under way. */
  #attempt?: object;
  #settle?: { resolve(): void; reject(error: Error): void };

  constructor(element: LitElement & FormSettings, onChange: () => void) {
    this.#element = element;
    this.#servers = new Connections(element, () => this.latest?.state.profile.fhirVersion ?? 'R4');
    this.#onChange = onChange;
    this.#promise();
  }

  /** The controller of the record on screen. */
  get current(): FormController | undefined {
    return this.latest?.isClosed ? undefined : this.latest;
  }

  /** `ready` stays one promise until something is on screen, so that early callers wait for the latest input. */
  #promise(): void {
    if (this.#settle) return;
    this.ready = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    // The error is shown and fired too, so a host need not await this.
    this.ready.catch(() => undefined);
  }

  /** Takes the form off the screen until the current input has loaded. */
  reload(): void {
    const { current } = this;
    current?.close();
    if (!this.waiting) current?.views.finishTyping();
    this.#attempt = this.error = undefined;
    this.#promise();
    this.#onChange();
    this.#element.requestUpdate();
  }

  /** To be called when a property that the profile depends on is set. */
  profileMayDiffer(): void {
    if (this.#inputs && sameInput(this.#inputs, profileInputs(this.#element))) return;
    this.#inputs = this.#profile = undefined;
    this.reload();
  }

  setValue(value: FormValue): void {
    const [state, initial] = [this.latest?.state, this.#initial];
    // A framework sets its model again on each render, and that knows nothing of prefilling or of a failure to load.
    const isRepeat = isObject(initial) ? isEcho(value, initial) : (initial || '') === (value || '');
    if (isRepeat && (this.waiting || !state?.touched)) return;
    if (state && !this.waiting && !isNothing(value) && isEcho(value, state.resource)) return;
    try {
      // The host may go on changing its object.
      this.#initial = isObject(value) ? frozenCopy(value) : value;
    } catch {
      // Opening it fails in the same way, and says why.
      this.#initial = value;
    }
    this.reset();
  }

  reset(): void {
    const [value, shown] = [this.#initial, this.current?.state];
    this.waiting = { value };
    this.reload();
    if (!shown || (typeof value === 'string' && !isNothing(value))) return;
    // With the profile at hand an object opens at once, so that a focused field is never taken off the screen.
    try {
      keepIfComplete(
        () => this.#open(Draft.open(shown.profile, pickValue(value, shown.profile)), shown.definition),
        (state) => void this.#show(state, (this.#attempt = {})),
      );
    } catch {
      // The load that is now due meets the same error, and reports it.
    }
  }

  /** Shows a state that was opened elsewhere, as a table's row is. */
  adopt(state: FormState): void {
    void this.#show(state, (this.#attempt = {}));
  }

  /** Starts the load that is due. The form calls this as it updates, when a batch of properties has been set. */
  start(): void {
    if (this.#attempt) return;
    const attempt = (this.#attempt = {});
    void this.#load()
      .catch(async (cause: unknown) => {
        await loadLanguageIfPossible(languageOf(this.#element).lang);
        return cause instanceof Error ? cause : new Error(String(cause));
      })
      .then((result) => {
        if (attempt !== this.#attempt) return;
        return result instanceof Error ? this.#fail(result) : this.#show(result, attempt);
      });
  }

  async #load(): Promise<FormState> {
    const { waiting, latest } = this;
    const element = this.#element;
    const { readonly } = element;
    this.#inputs = profileInputs(element);
    this.#profile = shareProfile(element, this.#servers, this.#profile);
    // A page's first date is slow to lay out, so that is done while a profile's files are on their way.
    setTimeout(dateLayoutOf, 0, languageOf(element).locale);
    const [{ profile, definition }] = await Promise.all([
      loadSetup(element, this.#profile, this.#servers),
      loadLanguageIfPossible(languageOf(element).lang),
      waiting ?? latest?.settled(),
    ]);
    const resource = waiting && (await readValue(waiting.value, profile));
    return whenLoaded(() =>
      latest && !waiting
        ? latest.state.reopen(profile, definition, !readonly)
        : this.#open(Draft.open(profile, resource), definition),
    );
  }

  #open(draft: Draft, definition?: AppliedDefinition): FormState {
    return FormState.open(draft, definition, !this.#element.readonly);
  }

  async #show(state: FormState, attempt: object): Promise<void> {
    const inLanguage = state.apply({ type: 'setLanguage', ...languageOf(this.#element) });
    const { views } = (this.latest = new FormController(this.#element, inLanguage, this.#servers, this.#onChange));
    this.waiting = undefined;
    this.#onChange();
    await views.drawn();
    if (attempt !== this.#attempt) return;
    this.#settle?.resolve();
    this.#settle = undefined;
    fire(this.#element, 'specimen-ready', null);
  }

  #fail(error: Error): void {
    this.error = error;
    this.#settle?.reject(error);
    this.#settle = undefined;
    this.#onChange();
    this.#element.requestUpdate();
    fire(this.#element, 'specimen-error', { error });
  }
}
