import { html } from 'lit';
import { type Cursor, setText } from '../../draft/index.js';
import { showNumber } from '../../typing/numbers.js';
import { readTyped } from '../../typing/read-typed.js';
import { textButton } from '../buttons.js';
import type { Editor, Field } from '../host.js';
import { hint, textInput } from './input.js';

/** An input for a number, and buttons for what an ambiguous one may mean. */
export function numberInput(field: Field, cursor: Cursor): { input: unknown; choices: unknown } {
  const { host } = field;
  const { shape, problem, typed = '', digits, value } = cursor.entry;
  const alternatives = (problem && readTyped(typed, shape, host.locale).alternatives) || [];
  const choose = (chosen: string): void => {
    host.edit(cursor, (entry) => setText(entry, chosen));
    host.focus(field.id);
  };
  return {
    input: textInput(field, {
      cursor,
      shown: showNumber(digits ?? String(value ?? ''), host.locale),
      inputmode: shape.type === 'decimal' ? 'decimal' : 'numeric',
    }),
    choices: alternatives.map((digits) => {
      // Trailing zeros would make the two readings look alike again.
      const text = showNumber(String(Number(digits)), host.locale);
      const label = host.translate(digits.includes('.') ? 'useDecimal' : 'useWhole', { text });
      return textButton(label, () => choose(digits), { disabled: host.disabled });
    }),
  };
}

export const numberEditor: Editor = {
  render(field) {
    const { input, choices } = numberInput(field, field.cursor);
    return html`${input}${hint(field, choices)}`;
  },
};
