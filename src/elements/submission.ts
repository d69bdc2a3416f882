import type { Draft } from '../draft/index.js';
import { fire } from './events.js';
import type { Session } from './session.js';
import { showErrors } from './summary.js';

const DOUBLE_CLICK_MS = 800;

/** Submits a form's value once every check has finished. */
export class Submission {
  readonly #session: Session;
  #running?: { readonly ready: Promise<void>; readonly done: Promise<void> };
  #last?: { readonly draft: Draft; readonly time: number };

  constructor(session: Session) {
    this.#session = session;
  }

  /** A request that comes while another for the same value is being checked joins it. */
  request(ready: Promise<void>): Promise<void> {
    if (this.#running?.ready === ready) return this.#running.done;
    const done: Promise<void> = this.#checked(ready).then((isCurrent) => {
      if (this.#running?.done === done) this.#running = undefined;
      if (isCurrent) this.#answer();
    });
    this.#running = { ready, done };
    return done;
  }

  /** As `request`, except that the second click of a double click does nothing. */
  click(ready: Promise<void>): void {
    const last = this.#last;
    if (last?.draft !== this.#session.held || performance.now() - last!.time > DOUBLE_CLICK_MS)
      void this.request(ready);
  }

  /** Resolves when every check has finished: true, unless the form then holds nothing or something else. */
  async #checked(ready: Promise<void>): Promise<boolean> {
    const session = this.#session;
    if (session.status === 'loading') await ready.catch(() => undefined);
    if (session.status !== 'ready' || session.disabled) return false;
    const { view } = session;
    // What a server said of the last attempt, and what could not be loaded then, must not block this one untried.
    if (session.outcome || session.checker.issues.some(({ code }) => code === 'transient')) {
      session.outcome = undefined;
      session.retry();
      await session.views.drawn();
    }
    for (const combobox of session.views.comboboxes()) combobox.settle();
    session.commit();
    await session.settled();
    // The user did not ask to submit a value that the host has put in meanwhile.
    return session.view === view && session.status === 'ready';
  }

  #answer(): void {
    const session = this.#session;
    const detail = session.detail(session.verdict);
    if (detail.valid) this.#last = { draft: session.draft, time: performance.now() };
    else showErrors(session);
    // With no other error there is no summary to take the focus.
    if (session.checker.valid) [...session.unfinished.keys()][0]?.focus();
    fire(session.element, detail.valid ? 'specimen-submit' : 'specimen-invalid', detail);
  }
}
