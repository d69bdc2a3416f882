import { clear, emit, locate, setJson } from '../../draft/index.js';
import { withChanges } from '../../fhir/digits.js';
import { objectOf } from '../../fhir/json.js';
import type { Issue } from '../../validation/issue.js';
import { textButton } from '../buttons.js';
import { describe } from '../describe.js';
import { nameOfPrescribed, prescribedValue } from '../editors/fixed.js';
import type { FormHost } from '../host.js';
import { isInNarrative } from './issue-kinds.js';

/** An issue's message. One about a fixed value names that as its field does, and not by its code. */
export function wordsFor(host: FormHost, { messageId, path, args, message }: Issue): string {
  const cursor = /^validation\.(pattern|fixed)$/.test(messageId ?? '') && locate(host.draft.cursor, path)?.cursor;
  const prescribed = cursor && /^Cod/.test(cursor.entry.shape.type) && prescribedValue(cursor);
  // Where the two have the same name, only their codes tell them apart.
  if (
    !prescribed ||
    describe(host, cursor.entry.shape, emit(cursor.entry)) === nameOfPrescribed(host, cursor, prescribed)
  )
    return message;
  return host.translate('validation.fixed', { ...args, expected: nameOfPrescribed(host, cursor, prescribed) });
}

/** A button that mends an issue, where the field's own control cannot. */
export function remedyFor(host: FormHost, issue: Issue): unknown {
  const { code, messageId, path } = issue;
  const { disabled } = host;
  if (host.readonly) return '';
  if (isInNarrative(issue) && issue.severity === 'error' && code !== 'required') {
    const { cursor } = locate(host.draft.cursor, 'text') ?? {};
    const label = host.translate('remove', { label: host.translate('label.DomainResource.text') });
    return cursor && textButton(label, () => host.edit(cursor, clear), { disabled });
  }
  const cursor = messageId === 'validation.pattern' ? locate(host.draft.cursor, path)?.cursor : undefined;
  // Another system or unit would give a code or an amount another meaning, so those are picked again.
  if (cursor?.entry.shape.type !== 'Identifier' || prescribedValue(cursor)) return '';
  const required = Object.assign({}, ...cursor.entry.shape.patterns);
  const putIn = (): void =>
    host.edit(cursor, (entry) => setJson(entry, withChanges(objectOf(emit(entry).value) ?? {}, required)));
  return textButton(host.translate('putIn'), putIn, { disabled });
}
