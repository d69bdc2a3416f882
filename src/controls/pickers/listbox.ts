import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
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
  #stopFollowing?: () => void;
  #positioning = Promise.resolve();
  #styles: Keyframe = {};
  #animation?: Animation;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.popover = 'manual';
    this.showPopover();
    // Focus stays in the input.
    this.onmousedown = (event) => event.preventDefault();
    this.#stopFollowing = autoUpdate(this.parentElement!, this, this.#position);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
  }

  /** An animation sets styles without a `style` attribute. */
  #setStyles(styles: Keyframe): void {
    Object.assign(this.#styles, styles);
    this.#animation?.cancel();
    this.#animation = this.animate([this.#styles, this.#styles], { fill: 'both' });
  }

  /** Each run resizes the list to measure it, so runs take turns. */
  #position = (): void => {
    this.#positioning = this.#positioning.then(async () => {
      if (!this.isConnected) return;
      const fit = size({
        padding: MARGIN,
        apply: ({ rects, availableHeight }) =>
          this.#setStyles({
            width: `${Math.min(Math.max(rects.reference.width, MIN_WIDTH), document.documentElement.clientWidth - 2 * MARGIN)}px`,
            // With less room than this the list overflows, which makes it flip to the other side.
            maxHeight: `${Math.max(availableHeight, innerHeight / 3)}px`,
          }),
      });
      // The parent holds the input, and below it any message with a retry, which the list must not cover.
      const { x, y } = await computePosition(this.parentElement!, this, {
        strategy: 'fixed',
        placement: 'bottom-start',
        middleware: [offset(2), fit, flip({ crossAxis: false, flipAlignment: false }), shift({ padding: MARGIN })],
      });
      this.#setStyles({ left: `${x}px`, top: `${y}px` });
    });
  };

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
    const { host, choices, busy } = this.setup;
    const earlier = changes.get('setup') as ListboxSetup | undefined;
    const isNews = changes.has('setup') && (earlier?.choices !== choices || earlier.busy);
    if (isNews && !busy && choices.count) host.announce(host.translate('results', { count: choices.count }));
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
    const note = busy ? host.translate('searching') : (choices.note ?? (count ? '' : host.translate('noMatches')));
    return html`${
        count
          ? html`<div role="listbox" id="${id}-list" aria-label=${label} tabindex="-1" @scroll=${this.#scroll}>
              ${spacer(first)}${repeat(
                Array.from({ length: end - first }, (_, row) => first + row),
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
