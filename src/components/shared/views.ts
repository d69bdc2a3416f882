import type { LitElement } from 'lit';

const FOCUSABLE = ':is(input:not(.picker), textarea, .control select, .field > select):enabled';
/** A press that lasts longer than this no longer holds the form still. */
const LONGEST_CLICK_MS = 1000;

/** An element that draws some of a form. */
export interface View extends LitElement {
  /** Hands over text that is still in a search box or scan box. */
  finishTyping(): void;
  /** Unfolds the rows that hold this path. */
  seek(path: string | undefined): void;
}

export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A hidden page paints no frames.
    setTimeout(resolve, 100);
  });
}

export function focusWithin(target: Element | null | undefined): void {
  const isControl = target?.matches('button, input, textarea, select, [tabindex]');
  const control = isControl ? target : (target?.querySelector(FOCUSABLE) ?? target?.querySelector('button:enabled'));
  (control as HTMLElement | null | undefined)?.focus();
}

/** The elements that draw one record: `<specimen-form>` and the parts inside it. */
export class Views extends Set<View> {
  /** Pending while a pointer is down. Otherwise an error that appears on leaving a field could move a button from under it. */
  stillness?: Promise<void>;
  readonly #loads = new Set<Promise<unknown>>();

  requestUpdate(): void {
    for (const view of this) view.requestUpdate();
  }

  finishTyping(): void {
    for (const view of this) view.finishTyping();
  }

  /** Holds `drawn` back until something that drawing needs has loaded. */
  waitFor(load: Promise<unknown>): void {
    const done = load.finally(() => this.#loads.delete(done));
    this.#loads.add(done);
  }

  /** Resolves when all is on screen, with whatever had to be loaded for it. */
  async drawn(): Promise<void> {
    do {
      await Promise.all(this.#loads);
      await Promise.all([...this].map((view) => view.updateComplete));
    } while (this.#loads.size || [...this].some((view) => view.isUpdatePending));
    // A combobox that was drawn while the form was off the page never updates.
    await Promise.all(this.find<LitElement>('specimen-combobox').map((box) => box.isConnected && box.updateComplete));
  }

  find<Found extends HTMLElement>(selector: string): Found[] {
    return [...this].flatMap((view) => [...(view.shadowRoot?.querySelectorAll<Found>(selector) ?? [])]);
  }

  async focus(selectorsByPreference: readonly string[]): Promise<void> {
    await this.drawn();
    focusWithin(selectorsByPreference.flatMap((selector) => this.find(selector))[0]);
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
      for (const type of ['click', 'pointercancel', 'contextmenu', 'keydown', 'input'])
        addEventListener(type, ({ isTrusted }) => isTrusted && release(), { capture: true, signal: ended.signal });
    });
  }
}
