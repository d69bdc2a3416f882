import { html } from 'lit';
import { childElement, clear, type Cursor, cursorsOf, emit, referenceTo } from '../../draft/index.js';
import { objectOf, stringOf } from '../../fhir/json.js';
import { combobox } from '../combobox.js';
import { describe, referenceText } from '../describe.js';
import type { Editor, FormHost } from '../host.js';
import { hint } from './input.js';

/** The contained resource that a reference points to. One inside another is not followed, as they may form a ring. */
export function containedTarget(host: FormHost, cursor: Cursor): Cursor | undefined {
  const reference = cursor.entry.shape.type === 'Reference' && stringOf(objectOf(emit(cursor.entry).value)?.reference);
  const root = host.draft.cursor;
  const element =
    reference &&
    reference.startsWith('#') &&
    !cursor.address.startsWith('.contained~') &&
    childElement(root.entry, 'contained');
  return element ? cursorsOf(root, element).find(({ entry }) => referenceTo(entry) === reference) : undefined;
}

export const referenceEditor: Editor = {
  fills: ['reference', 'type', 'identifier', 'display'],
  render(field) {
    const value = objectOf(emit(field.cursor.entry).value);
    const target = containedTarget(field.host, field.cursor)?.entry;
    const text = target ? describe(field.host, target.shape, emit(target)) || target.shape.type : referenceText(value);
    const details = [!target && value?.reference, objectOf(value?.identifier)?.value].filter(
      (detail) => detail && detail !== text,
    );
    const nameOnly = value?.display && !details.length && !value.reference ? field.host.translate('nameOnly') : '';
    return html`${combobox({ field, text, picker: (loaded) => loaded.referencePicker(field), clear })}${hint(field, details.join(' · '), nameOnly)}`;
  },
};
