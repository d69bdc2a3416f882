import { html, nothing, type TemplateResult } from 'lit';
import type { IconName } from './icons.styles.js';

export interface ButtonOptions {
  readonly id?: string;
  readonly disabled?: boolean;
  /** It has nothing to do for now, but keeps focus. */
  readonly idle?: boolean;
  readonly expanded?: boolean;
  /** There is something behind it to see. */
  readonly marked?: boolean;
  /** Tab passes it by. */
  readonly skipped?: boolean;
  readonly shortcut?: string;
}

export function iconButton(
  name: IconName,
  label: string,
  action: (event: Event) => void,
  options: ButtonOptions,
): TemplateResult {
  return html`<button
    type="button"
    class="tool icon icon-${name}${options.marked ? ' marked' : ''}"
    part="button tool"
    id=${options.id ?? nothing}
    aria-label=${label}
    title=${options.shortcut ? `${label} (${options.shortcut})` : label}
    tabindex=${options.skipped ? -1 : nothing}
    aria-keyshortcuts=${options.shortcut ?? nothing}
    aria-expanded=${options.expanded ?? nothing}
    aria-disabled=${options.idle || nothing}
    ?disabled=${options.disabled}
    @click=${options.idle ? undefined : action}
  ></button>`;
}

export function textButton(
  text: string,
  action: (event: Event) => void,
  options: ButtonOptions = {},
  symbol?: IconName,
): TemplateResult {
  return html`<button
    type="button"
    class="action${symbol ? ` icon icon-${symbol}` : ''}"
    part="button"
    id=${options.id ?? nothing}
    aria-expanded=${options.expanded ?? nothing}
    ?disabled=${options.disabled}
    @click=${action}
  >
    ${text}
  </button>`;
}
