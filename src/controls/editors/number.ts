import { html } from 'lit';
import { type Edit, type Entry, setText } from '../../draft/index.js';
import type { Editor, Field } from '../host.js';
import { textButton } from '../buttons.js';
import { readNumber, showNumber } from '../typing/numbers.js';
import type { Reading } from '../typing/text.js';
import { applyReading, hint, textInput } from './input.js';

/** An input for a number, and buttons for what an ambiguous one may mean. `edit` reaches the number's entry. */
export function numberInput(
  field: Field,
  entry: Entry,
  edit: (edit: Edit, typing?: boolean) => void,
): { input: unknown; choices: unknown } {
  const { host } = field;
  const { type, library } = entry.shape;
  const read = (typed: string): Reading => readNumber(typed, type, host.locale, library.fhirVersion);
  const alternatives = (entry.problem && read(entry.typed ?? '').alternatives) || [];
  const choose = (digits: string): void => {
    edit((current) => setText(current, digits));
    host.focus(field.id);
  };
  return {
    input: textInput(field, {
      text: entry.typed ?? showNumber(entry.digits ?? String(entry.value ?? ''), host.locale),
      inputmode: type === 'decimal' ? 'decimal' : 'numeric',
      onType: (typed) => edit((current) => applyReading(current, typed, read(typed)), true),
    }),
    choices: alternatives.map((digits) => {
      // Trailing zeros would make the two readings look alike again.
      const text = showNumber(String(Number(digits)), host.locale);
      const label = host.word(digits.includes('.') ? 'useDecimal' : 'useWhole', { text });
      return textButton(label, () => choose(digits), { disabled: host.disabled });
    }),
  };
}

export const numberEditor: Editor = {
  render(field) {
    const { input, choices } = numberInput(field, field.cursor.entry, field.edit);
    return html`${input}${hint(field, choices)}`;
  },
};
