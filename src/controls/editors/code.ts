import { html } from 'lit';
import { clear, type Cursor, emit, setText } from '../../draft/index.js';
import { objectOf, objectsOf, stringOf } from '../../fhir/json.js';
import { combobox } from '../combobox.js';
import { codingText, describe } from '../describe.js';
import type { Editor, Field } from '../host.js';
import { pickers } from '../pickers/lazy.js';
import { hint } from './input.js';

function shownValue({ entry }: Cursor): ReturnType<typeof objectOf> {
  const { value, hasContent } = emit(entry);
  return hasContent ? objectOf(value) : undefined;
}

export const codeEditor: Editor = {
  render(field) {
    const { entry } = field.cursor;
    return combobox({
      field,
      text: entry.typed ?? describe(field.host, entry.shape, { value: entry.value }),
      picker: (loaded) => loaded.codePicker(field),
      clear: (current) => setText(current, undefined),
    });
  },
};

function renderConcept(field: Field): unknown {
  const { entry } = field.cursor;
  const value = shownValue(field.cursor);
  const isConcept = entry.shape.type === 'CodeableConcept';
  const codings = isConcept ? objectsOf(value?.coding) : objectsOf(value);
  const [first] = codings;
  const words = isConcept ? stringOf(value?.text) : undefined;
  const name =
    first && (field.host.later(pickers)?.nameOfCoding(field.host, field.cursor, first) ?? stringOf(first.display));
  const text = entry.typed ?? name ?? words ?? codingText(first);
  // Codes and addresses show once the field is opened. A code with no name needs its system's to be understood.
  const lines = [
    ...codings.map((coding) => {
      const system = stringOf(coding.system) ?? '';
      const other = coding !== first && codingText(coding) !== text && codingText(coding);
      const known = field.host.later(pickers)?.systemName(system);
      const pieces = field.opened
        ? [other !== coding.code && other, coding.code, known ?? system]
        : [other, (other || text) === coding.code && known];
      return pieces.filter(Boolean).join(' · ');
    }),
    words && words !== text ? `“${words}”` : '',
  ].map((line) => line && html`<div class="line" title=${line}>${line}</div>`);
  return html`${combobox({ field, text, picker: (loaded) => loaded.codePicker(field), clear })}${hint(field, lines)}`;
}

export const conceptEditor: Editor = { fills: ['coding', 'text'], render: renderConcept };
export const codingEditor: Editor = { fills: ['system', 'code', 'display'], render: renderConcept };

export const systemEditor: Editor = {
  render(field) {
    const { typed, value } = field.cursor.entry;
    return html`${combobox({
      field,
      text: typed ?? stringOf(value) ?? '',
      picker: (loaded) => loaded.systemPicker(field),
      clear: (entry) => setText(entry, undefined),
    })}${hint(field, typeof value === 'string' ? field.host.later(pickers)?.systemHint(field, value) : '')}`;
  },
};
