import { html, nothing, svg } from 'lit';
import { live } from 'lit/directives/live.js';

const ICONS = {
  up: svg`<path d="M8 13V3M4 7l4-4 4 4" />`,
  down: svg`<path d="M8 3v10M4 9l4 4 4-4" />`,
  remove: svg`<path d="M4 4l8 8M12 4l-8 8" />`,
  open: svg`<path d="M6 4l4 4-4 4" />`,
  grip: svg`<path d="M6 4h.1M10 4h.1M6 8h.1M10 8h.1M6 12h.1M10 12h.1" stroke-width="2" />`,
};

export function icon(name: keyof typeof ICONS): unknown {
  return html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true">${ICONS[name]}</svg>`;
}

/** With no action it is marked as disabled, yet keeps the focus. */
export function iconButton(name: keyof typeof ICONS, id: string, label: string, action: (() => void) | false): unknown {
  return html`<button
    type="button"
    class="tool"
    id=${id}
    aria-label=${label}
    title=${label}
    aria-disabled=${!action || nothing}
    @click=${action || nothing}
  >
    ${icon(name)}
  </button>`;
}

export function valueOf({ target }: Event): string {
  return (target as HTMLInputElement | HTMLSelectElement).value;
}

export function select(
  id: string,
  label: string,
  options: readonly (readonly [value: string, name: string])[],
  current: string,
  onSelect: (value: string) => void,
): unknown {
  return html`<div class="setting">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${(event: Event) => onSelect(valueOf(event))}>
      ${options.map(([value, name]) => html`<option value=${value} .selected=${live(value === current)}>${name}</option>`)}
    </select>
  </div>`;
}

export function checkbox(
  label: unknown,
  checked: boolean,
  onChange: (checked: boolean) => void,
  disabled = false,
): unknown {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} ?disabled=${disabled} @change=${() => onChange(!checked)} />
    <span>${label}</span>
  </label>`;
}
