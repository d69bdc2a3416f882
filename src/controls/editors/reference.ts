import { html } from 'lit';
import { childElement, clear, type Cursor, cursorsOf, emit, referenceTo } from '../../draft/index.js';
import { objectOf, stringOf } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { combobox } from '../combobox.js';
import { describe, referenceText } from '../describe.js';
import type { Editor, FormHost } from '../host.js';
import { hint } from './input.js';

const names = new Lazy(() => import('../reference-names.js'));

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

/** As `describe`, but a reference with no name gets the one that the form's server has for it. */
export function describeWithServer(host: FormHost, { entry }: Cursor): string {
  const stored = emit(entry);
  const { reference, display } = objectOf(stored.value) ?? {};
  const server = typeof reference === 'string' && !display && host.servers.fhir();
  return (server && host.later(names)?.nameOnServer(host, server, reference)) || describe(host, entry.shape, stored);
}

export const referenceEditor: Editor = {
  fills: ['reference', 'type', 'identifier', 'display'],
  render(field) {
    const value = objectOf(emit(field.cursor.entry).value);
    const target = containedTarget(field.host, field.cursor)?.entry;
    const text = target
      ? describe(field.host, target.shape, emit(target)) || target.shape.type
      : describeWithServer(field.host, field.cursor);
    // A name that came from the server is not in the record, so what is stays in sight.
    const link = field.opened ? value?.reference : !value?.display && referenceText(value, field.host.lang);
    const details = [...new Set([!target && link, objectOf(value?.identifier)?.value])].filter(
      (detail) => detail && detail !== text,
    );
    const nameOnly = value?.display && !details.length && !value.reference ? field.host.translate('nameOnly') : '';
    return html`${combobox({ field, text, picker: (loaded) => loaded.referencePicker(field), clear })}${hint(field, details.join(' · '), nameOnly)}`;
  },
};
