import { html, nothing, type TemplateResult } from 'lit';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  remove: 'M4 4l8 8M12 4l-8 8',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  duplicate: 'M6 6h7v7H6zM10 3H3v7',
  more: 'M3 8h.5M7.75 8h.5M12.5 8h.5',
  help: 'M8 7.5V11M8 5v.1M8 1.5a6.5 6.5 0 1 0 .01 0',
  chevron: 'M4 6l4 4 4-4',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  alert: 'M8 6.5v3M8 11.5v.1M8 2l6.5 11.5h-13z',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon icon-${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]}></path>
  </svg>`;
}

export interface ButtonOptions {
  readonly id?: string;
  readonly disabled?: boolean;
  /** It has nothing to do for now, but keeps focus. */
  readonly idle?: boolean;
  readonly expanded?: boolean;
}

export function iconButton(
  name: IconName,
  label: string,
  action: (event: Event) => void,
  options: ButtonOptions,
): TemplateResult {
  return html`<button
    type="button"
    class="tool"
    part="button tool"
    id=${options.id ?? nothing}
    aria-label=${label}
    title=${label}
    aria-expanded=${options.expanded ?? nothing}
    aria-disabled=${options.idle || nothing}
    ?disabled=${options.disabled}
    @click=${options.idle ? undefined : action}
  >
    ${icon(name)}
  </button>`;
}

export function textButton(
  text: string,
  action: (event: Event) => void,
  options: ButtonOptions,
  symbol?: IconName,
): TemplateResult {
  return html`<button
    type="button"
    class="action"
    part="button"
    id=${options.id ?? nothing}
    aria-expanded=${options.expanded ?? nothing}
    ?disabled=${options.disabled}
    @click=${action}
  >
    ${symbol && icon(symbol)}${text}
  </button>`;
}
