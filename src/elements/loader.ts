import { Draft } from '../draft/index.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { isObject } from '../fhir/json.js';
import { keepIfComplete, Lazy, whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import type { Bench } from './bench/bench.js';
import { fire } from './events.js';
import { type FormValue, isEcho, isNothing, pickValue, readValue } from './given-value.js';
import { loadLanguageIfPossible } from './language.js';
import { yieldToLoadingPage } from './loading-page.js';
import { sameInput } from './same-input.js';
import type { Session } from './session.js';
import { profileInputs, type SharedProfile, shareProfile } from './shared-profiles.js';

const benches = new Lazy(() => import('./bench/bench.js'));

/** Turns the host's profile and value into a draft on screen. Whatever a later change has outdated is dropped. */
export class Loader {
  /** A value that was set and is not in the draft, because it is still loading or cannot be opened. */
  waiting?: { readonly value: FormValue };
  ready!: Promise<void>;
  readonly #session: Session;
  /** The value that a reset goes back to. */
  #initial: FormValue;
  #inputs?: readonly unknown[];
  #shared?: SharedProfile;
  #profile?: Profile;
  #run = 0;
  #due = true;
  #settle?: { resolve(): void; reject(error: Error): void };

  constructor(session: Session) {
    this.#session = session;
    this.#promise();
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
    this.#run++;
    this.#due = true;
    this.#promise();
    this.#session.suspend();
  }

  /** To be called when a property that the profile depends on is set. */
  profileMayDiffer(): void {
    if (this.#inputs && sameInput(this.#inputs, profileInputs(this.#session.settings))) return;
    this.#inputs = this.#shared = this.#profile = undefined;
    this.reload();
  }

  setValue(value: FormValue): void {
    const { held, touched } = this.#session;
    const initial = this.#initial;
    // A framework sets its model again on each render, and that knows nothing of prefilling or of a failure to load.
    const isRepeat = isObject(initial) ? isEcho(value, initial) : (initial || '') === (value || '');
    if (isRepeat && (this.waiting || !touched)) return;
    if (held && !this.waiting && !isNothing(value) && isEcho(value, held.resource)) return;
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
    const value = this.#initial;
    this.waiting = { value };
    const profile = this.#session.status === 'ready' ? this.#profile : undefined;
    this.reload();
    if (!profile || (typeof value === 'string' && !isNothing(value))) return;
    // With the profile at hand an object opens at once, so that a focused field is never taken off the screen.
    try {
      keepIfComplete(
        () => this.#prefill(Draft.open(profile, pickValue(value, profile))),
        (draft) => {
          this.#due = false;
          void this.#show(draft, this.#run);
        },
      );
    } catch {
      // The load that is now due meets the same error, and reports it.
    }
  }

  /** Starts the load that is due. The form calls this as it updates, when a batch of properties has been set. */
  start(): void {
    if (!this.#due) return;
    this.#due = false;
    const run = this.#run;
    this.#load(run).catch((cause: unknown) => {
      if (run !== this.#run) return;
      const error = cause instanceof Error ? cause : new Error(String(cause));
      if (!this.#profile) this.#shared = undefined;
      this.#session.fail(error);
      this.#settle?.reject(error);
      this.#settle = undefined;
      fire(this.#session.element, 'specimen-error', { error });
    });
  }

  async #load(run: number): Promise<void> {
    const session = this.#session;
    const { waiting } = this;
    const { held, settings, servers, lang } = session;
    this.#inputs = profileInputs(settings);
    this.#shared ??= shareProfile(settings, servers);
    const [profile, bench] = await Promise.all([
      this.#shared.loading,
      this.#openBench(),
      loadLanguageIfPossible(lang),
      yieldToLoadingPage(),
    ]);
    if (run !== this.#run) return;
    this.#profile = profile;
    session.bench = bench;
    const resource = waiting && (await readValue(waiting.value, profile));
    const kept = waiting ? undefined : held;
    const open = (): Draft =>
      kept?.profile === profile ? kept : (kept?.withProfile(profile) ?? Draft.open(profile, resource));
    const draft = await whenLoaded(() => this.#prefill(open()));
    if (run === this.#run) await this.#show(draft, run);
  }

  async #openBench(): Promise<Bench | undefined> {
    const session = this.#session;
    const source = session.settings.specimenDefinition;
    return source ? (await benches.load()).openBench(session, source) : undefined;
  }

  #prefill(draft: Draft): Draft {
    return this.#session.bench?.prefill(draft) ?? draft;
  }

  async #show(draft: Draft, run: number): Promise<void> {
    const isNewValue = !!this.waiting;
    this.waiting = undefined;
    this.#session.show(draft, isNewValue);
    await this.#session.views.drawn();
    if (run !== this.#run) return;
    this.#settle?.resolve();
    this.#settle = undefined;
    fire(this.#session.element, 'specimen-ready', null);
  }
}
