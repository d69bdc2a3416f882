import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Cursor } from '../../draft/index.js';
import type { Field } from '../host.js';

export interface InputOptions {
  /** The value as the user would type it. What they did type takes its place. */
  readonly shown: string;
  /** The primitive that it edits, if that is not the field's own value. */
  readonly cursor?: Cursor;
  readonly onCommit?: () => void;
  readonly inputmode?: string;
  readonly placeholder?: string;
  readonly multiline?: boolean;
}

export function textInput(
  field: Field,
  { shown, cursor = field.cursor, onCommit, inputmode, placeholder, multiline }: InputOptions,
): TemplateResult {
  const text = cursor.entry.typed ?? shown;
  const input = ({ target }: Event): void =>
    field.host.dispatch({ type: 'type', cursor, text: (target as HTMLInputElement).value });
  const change = (): void => {
    onCommit?.();
    field.host.dispatch({ type: 'commit' });
  };
  if (multiline) {
    return html`<textarea
      id=${field.id}
      part="input"
      rows="2"
      dir="auto"
      spellcheck="false"
      aria-required=${field.required || nothing}
      aria-invalid=${field.invalid || nothing}
      aria-describedby=${field.describedBy}
      ?disabled=${field.host.disabled}
      .value=${live(text)}
      @input=${input}
      @change=${change}
    ></textarea>`;
  }
  // Spelling and autofill are off, as both can store or send what is typed.
  return html`<input
    id=${field.id}
    part="input"
    type="text"
    dir=${text ? 'auto' : nothing}
    autocomplete="off"
    spellcheck="false"
    inputmode=${inputmode ?? nothing}
    placeholder=${placeholder ?? nothing}
    aria-required=${field.required || nothing}
    aria-invalid=${field.invalid || nothing}
    aria-describedby=${field.describedBy}
    ?disabled=${field.host.disabled}
    .value=${live(text)}
    @input=${input}
    @change=${change}
  />`;
}

export interface SelectOptions {
  readonly id: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  readonly onSelect: (value: string) => void;
  readonly disabled: boolean;
  /** For one that no label points to. */
  readonly name?: string;
  readonly field?: Field;
  /** Tab passes it by. */
  readonly skipped?: boolean;
}

export function select({
  id,
  value,
  options,
  onSelect,
  disabled,
  name,
  field,
  skipped,
}: SelectOptions): TemplateResult {
  return html`<select
    id=${id}
    part="select"
    tabindex=${skipped ? -1 : nothing}
    aria-label=${name ?? nothing}
    aria-required=${field?.required || nothing}
    aria-invalid=${field?.invalid || nothing}
    aria-describedby=${field?.describedBy ?? nothing}
    ?disabled=${disabled}
    @change=${(event: Event) => onSelect((event.target as HTMLSelectElement).value)}
  >
    ${options.map(([option, text]) => html`<option value=${option} .selected=${live(option === value)}>${text}</option>`)}
  </select>`;
}

/** The line below a control that tells how its text was read. */
export function hint(field: Field, ...content: unknown[]): unknown {
  const pieces = content.flat().filter(Boolean);
  return pieces.length ? html`<div class="hint" part="hint" id="${field.id}-hint">${pieces}</div>` : nothing;
}
