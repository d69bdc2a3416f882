import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export interface ChoiceGroup {
  readonly label?: string;
  readonly choices: readonly Choice[];
}

export interface SelectSetup {
  readonly id: string;
  /** For one that no label points to. */
  readonly name?: string;
  readonly value: string;
  readonly groups: readonly ChoiceGroup[];
  readonly onSelect: (value: string) => void;
  /** Is called before the list opens, so that a long one is drawn only where it is used. */
  readonly onEnter?: () => void;
}

/** A native select. A value that no group offers is added, and one that several offer is selected in the first. */
export function groupedSelect({ id, name, value, groups, onSelect, onEnter }: SelectSetup): TemplateResult {
  const chosen = groups.flatMap(({ choices }) => choices).find((choice) => choice.value === value);
  const option = (choice: Choice): TemplateResult =>
    html`<option value=${choice.value} .selected=${live(!chosen || choice === chosen ? choice.value === value : false)}>
      ${choice.label}
    </option>`;
  return html`<select
    id=${id}
    part="select"
    aria-label=${name ?? nothing}
    @focus=${onEnter}
    @pointerdown=${onEnter}
    @change=${(event: Event) => onSelect((event.target as HTMLSelectElement).value)}
  >
    ${groups.map(({ label, choices }) =>
      label && choices.length ? html`<optgroup label=${label}>${choices.map(option)}</optgroup>` : choices.map(option),
    )}
    ${chosen ? nothing : option({ value, label: value })}
  </select>`;
}
