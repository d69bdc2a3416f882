import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { FormHost } from '../host.js';
import type { Choice, Choices } from './picker.js';

export interface ListboxSetup {
  readonly id: string;
  readonly host: FormHost;
  readonly label: string;
  readonly choices: Choices;
  readonly active: number;
  readonly busy: boolean;
  readonly onPick: (choice: Choice) => void;
  /** The last line has come into view. */
  readonly onEnd: () => void;
}

const ROWS_IN_VIEW = 7;
const SPARE_ROWS = 4;
const MARGIN = 8;
const MIN_WIDTH = 300;

/** A combobox's list. It lies in the top layer, where nothing clips it, and draws only the lines in view. */
class SpecimenListbox extends LitElement {
  static override properties = { setup: { attribute: false } };

  declare setup: ListboxSetup;
  #scrolled = 0;
  #rowHeight = 44;
  #frame = 0;
  #place = '';
  #placement?: Animation;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.popover = 'manual';
    this.showPopover();
    // Focus stays in the input.
    this.onmousedown = (event) => event.preventDefault();
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.#frame);
  }

  /** Any ancestor may scroll or move, so the input is looked for on each frame. */
  #follow = (): void => {
    this.#position();
    this.#frame = requestAnimationFrame(this.#follow);
  };

  #position(): void {
    // The input, and below it any message with a retry, which the list must not cover.
    const input = this.parentElement!.getBoundingClientRect();
    const { innerHeight } = window;
    const pageWidth = document.documentElement.clientWidth;
    const width = Math.min(Math.max(input.width, MIN_WIDTH), pageWidth - 2 * MARGIN);
    const start = this.matches(':dir(rtl)') ? input.right - width : input.left;
    const below = innerHeight - input.bottom;
    const opensUp =
      below < this.#rowHeight * (Math.min(this.setup.choices.count, ROWS_IN_VIEW) + 1) && input.top > below;
    const frame = {
      left: `${Math.max(MARGIN, Math.min(start, pageWidth - width - MARGIN))}px`,
      width: `${width}px`,
      top: opensUp ? 'auto' : `${input.bottom + 2}px`,
      bottom: opensUp ? `${innerHeight - input.top + 2}px` : 'auto',
      maxHeight: `${(opensUp ? input.top : below) - MARGIN}px`,
    };
    const place = Object.values(frame).join();
    if (place === this.#place) return;
    this.#place = place;
    // An animation sets these without a `style` attribute.
    this.#placement?.cancel();
    this.#placement = this.animate([frame, frame], { fill: 'both' });
  }

  protected override willUpdate(changes: PropertyValues): void {
    const earlier = changes.get('setup') as ListboxSetup | undefined;
    const { active, choices } = this.setup;
    const height = this.querySelector('[role=listbox]')?.clientHeight || this.#rowHeight;
    if (earlier && earlier.choices !== choices && !choices.continues) this.#scrolled = 0;
    if (active >= 0 && changes.has('setup') && active !== earlier?.active) {
      this.#scrolled = Math.max(
        (active + 1) * this.#rowHeight - height,
        Math.min(this.#scrolled, active * this.#rowHeight),
      );
    }
  }

  protected override updated(changes: PropertyValues): void {
    const list = this.querySelector('[role=listbox]');
    if (list && changes.has('setup')) list.scrollTop = this.#scrolled;
    this.#position();
    const measured = this.querySelector('[role=option]')?.getBoundingClientRect().height;
    if (measured && Math.abs(measured - this.#rowHeight) > 0.1) {
      this.#rowHeight = measured;
      queueMicrotask(() => this.requestUpdate());
    }
  }

  #scroll = ({ target }: Event): void => {
    const { scrollTop, clientHeight, scrollHeight } = target as Element;
    this.#scrolled = scrollTop;
    this.requestUpdate();
    if (scrollTop + clientHeight > scrollHeight - this.#rowHeight) this.setup.onEnd();
  };

  protected override render(): unknown {
    const { id, host, label, choices, active, busy, onPick } = this.setup;
    const { count } = choices;
    const first = Math.max(0, Math.min(count - 1, Math.floor(this.#scrolled / this.#rowHeight)) - SPARE_ROWS);
    const end = Math.min(count, first + ROWS_IN_VIEW + 2 * SPARE_ROWS);
    const spacer = (rows: number): unknown =>
      html`<svg aria-hidden="true" width="1" height=${rows * this.#rowHeight}></svg>`;
    const option = (index: number): unknown => {
      const choice = choices.at(index);
      return html`<div
        role="option"
        part="option"
        id="${id}-${index}"
        title=${choice.label}
        aria-selected=${index === active}
        aria-setsize=${choices.more ? -1 : count}
        aria-posinset=${index + 1}
        @click=${() => onPick(choice)}
      >
        <span>${choice.label}</span> <small>${choice.detail}</small>
      </div>`;
    };
    const note = busy ? host.word('searching') : (choices.note ?? (count ? '' : host.word('noMatches')));
    return html`${
        count
          ? html`<div role="listbox" id="${id}-list" aria-label=${label} tabindex="-1" @scroll=${this.#scroll}>
              ${spacer(first)}${repeat(
                Array.from({ length: end - first }, (_, offset) => first + offset),
                (index) => index,
                option,
              )}${spacer(count - end)}
            </div>`
          : nothing
      }
      <div class="note" role="status">${note}</div>`;
  }
}

if (!customElements.get('specimen-listbox')) customElements.define('specimen-listbox', SpecimenListbox);

export function listbox(setup: ListboxSetup): unknown {
  return html`<specimen-listbox part="listbox" .setup=${setup}></specimen-listbox>`;
}
