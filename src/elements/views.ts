import type { LitElement } from 'lit';
import type { SpecimenCombobox } from '../controls/combobox.js';
import { collectLoads } from '../fhir/lazy.js';

const FOCUSABLE = ':is(input:not(.picker), textarea, .control select, .field > select):enabled';
/** A press that lasts longer than this no longer holds the form still. */
const LONGEST_CLICK_MS = 1000;
const TYPING_PAUSE_MS = 300;

export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A hidden page paints no frames.
    setTimeout(resolve, 100);
  });
}

export function focusWithin(target: HTMLElement): void {
  const isControl = target.matches('button, input, textarea, select, [tabindex]');
  (isControl
    ? target
    : (target.querySelector<HTMLElement>(FOCUSABLE) ?? target.querySelector<HTMLElement>('button:enabled'))
  )?.focus();
}

/** The elements that draw one form: `<specimen-form>` and the parts that a host has put inside it. */
export class Views {
  readonly elements = new Set<LitElement>();
  /** Pending while a pointer is down. Errors that appear on leaving a field would else move a button from under it. */
  stillness?: Promise<void>;
  /** Whether a part could not be loaded. Drawing asks for nothing more until the user retries. */
  failed = false;
  /** Whether text has been typed since the last drawing. */
  isBehind = false;
  readonly #loads = new Set<Promise<unknown>>();
  #pause?: ReturnType<typeof setTimeout>;
  readonly #onLoad: () => void;
  readonly #onFailure: () => void;

  /** `onLoad` is told when something that drawing lacked has arrived, and `onFailure` when it cannot be had. */
  constructor(onLoad: () => void, onFailure: () => void) {
    this.#onFailure = onFailure;
    this.#onLoad = onLoad;
  }

  requestUpdate(): void {
    this.isBehind = false;
    clearTimeout(this.#pause);
    for (const element of this.elements) element.requestUpdate();
  }

  /**
   * For what only echoes the text that is being typed. A row's summary can wait until the field is left. A part in a
   * host's layout, such as a label, follows `atPause`.
   */
  updateLater(atPause: boolean): void {
    this.isBehind = true;
    if (!atPause) return;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.requestUpdate(), TYPING_PAUSE_MS);
  }

  reportFailure(): void {
    this.failed = true;
    this.#onFailure();
  }

  draw(work: () => void): void {
    if (this.failed) return work();
    const loads = new Set<Promise<unknown>>();
    collectLoads(loads, work);
    if (!loads.size) return;
    const arrival = Promise.all(loads)
      .then(this.#onLoad, () => this.reportFailure())
      .finally(() => this.#loads.delete(arrival));
    this.#loads.add(arrival);
  }

  /** Resolves when all is on screen, with whatever had to be loaded for it. */
  async drawn(): Promise<void> {
    do {
      await Promise.all(this.#loads);
      await Promise.all([...this.elements].map((element) => element.updateComplete));
    } while (this.#loads.size || [...this.elements].some((element) => element.isUpdatePending));
    await Promise.all(this.comboboxes().map((combobox) => combobox.updateComplete));
  }

  find<Found extends HTMLElement>(selector: string): Found[] {
    return [...this.elements].flatMap((element) => [...(element.shadowRoot?.querySelectorAll<Found>(selector) ?? [])]);
  }

  comboboxes(): SpecimenCombobox[] {
    // One that was drawn while the form was off the page never updates.
    return this.find<SpecimenCombobox>('specimen-combobox').filter(({ isConnected }) => isConnected);
  }

  async focus(idsByPreference: readonly string[]): Promise<void> {
    await this.drawn();
    const [target] = idsByPreference.flatMap((id) => this.find(`#${CSS.escape(id)}`));
    if (target) focusWithin(target);
  }

  holdStill(): void {
    this.stillness ??= new Promise((resolve) => {
      const ended = new AbortController();
      const release = (): void => {
        ended.abort();
        clearTimeout(timer);
        this.stillness = undefined;
        resolve();
      };
      const timer = setTimeout(release, LONGEST_CLICK_MS);
      for (const type of ['click', 'pointercancel', 'contextmenu', 'keydown', 'input']) {
        addEventListener(type, release, { capture: true, signal: ended.signal });
      }
    });
  }
}
