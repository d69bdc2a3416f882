import type { Draft } from '../../draft/index.js';
import { detailOf, fire } from '../shared/events.js';
import type { FormController } from '../shared/form-controller.js';
import type { Loader } from './loader.js';

const DOUBLE_CLICK_MS = 800;

/** Submits a form's value once every check has finished. */
export class Submission {
  readonly #loader: Loader;
  #running?: { readonly ready: Promise<void>; readonly done: Promise<void> };
  #last?: { readonly draft: Draft; readonly time: number };

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** A request that comes while another for the same value is being checked joins it. */
  request(): Promise<void> {
    const { ready } = this.#loader;
    if (this.#running?.ready === ready) return this.#running.done;
    const done: Promise<void> = this.#checked().then((form) => {
      if (this.#running?.done === done) this.#running = undefined;
      // The user did not ask to submit a value that the host has put in meanwhile.
      if (!form || form.isClosed) return;
      const { state } = form;
      const { verdict } = state;
      if (verdict.valid) this.#last = { draft: state.draft, time: performance.now() };
      else form.showErrors();
      fire(form.element, verdict.valid ? 'specimen-submit' : 'specimen-invalid', detailOf(state, verdict));
    });
    this.#running = { ready, done };
    return done;
  }

  /** As `request`, except that the second click of a double click does nothing. */
  readonly click = (): void => {
    const last = this.#last;
    const isRepeat =
      last && last.draft === this.#loader.current?.draft && performance.now() - last.time < DOUBLE_CLICK_MS;
    if (!isRepeat) void this.request();
  };

  async #checked(): Promise<FormController | undefined> {
    if (!this.#loader.current) await this.#loader.ready.catch(() => undefined);
    const form = this.#loader.current;
    if (!form || form.disabled) return undefined;
    // What a server said of the last attempt, and what could not be loaded then, must not block this one untried.
    if (form.state.outcome || form.state.issues.all.some(({ code }) => code === 'transient')) {
      form.dispatch({ type: 'retry', dropOutcome: true });
      await form.views.drawn();
    }
    form.views.finishTyping();
    form.dispatch({ type: 'commit' });
    await form.settled();
    return form;
  }
}
