import { html } from 'lit';
import {
  absentReasonOf,
  clear,
  type Cursor,
  editEntry,
  hasContent,
  isMalformed,
  setAbsentReason,
} from '../../draft/index.js';
import { findText } from '../../messages/wording.js';
import { settingsOf } from '../../profile/field-settings.js';
import { humanize } from '../../profile/labels.js';
import { typeName } from '../describe.js';
import { select } from '../editors/input.js';
import { idOf, type Scope } from '../host.js';
import { type Slot, undoably } from './row-actions.js';

/** The reasons that every release has. */
const REASONS = ['unknown', 'not-asked', 'not-performed', 'masked', 'error', 'unsupported'];

/** Lets the user pick which type a choice holds. */
export function variantSelect(scope: Scope, cursor: Cursor, { part, label }: Slot, skipped: boolean): unknown {
  const { host } = scope;
  const { entry } = cursor;
  const { choice, shapes } = entry.element;
  const offered = shapes.includes(entry.shape) ? shapes : [entry.shape, ...shapes];
  // Another type would be a way around a config's options.
  const { options, variant } = settingsOf(entry.element);
  if (!choice || offered.length < 2 || isMalformed(entry) || (options && variant === entry.shape.key)) return '';
  const change = (key: string): void => {
    const shape = offered.find((item) => item.key === key);
    undoably(scope, part, cursor, label, (parent) => editEntry(parent, entry, (current) => clear(current, shape)));
  };
  return html`<span class="variant"
    >${select({
      id: `${idOf(scope, cursor.address)}-type`,
      name: host.translate('kindOf', { label }),
      value: entry.shape.key,
      options: offered.map(({ key, type }) => [key, typeName(type, host.lang)]),
      disabled: host.disabled,
      skipped,
      onSelect: change,
    })}</span
  >`;
}

export function absenceSelect(scope: Scope, cursor: Cursor): unknown {
  const { host } = scope;
  const reason = absentReasonOf(cursor.entry) ?? '';
  if (!reason && hasContent(cursor.entry)) return '';
  const id = `${idOf(scope, cursor.address)}-absent`;
  const codes = new Set(['', ...REASONS, reason]);
  return html`<div class="field">
    <div class="caption"><label for=${id} part="label">${host.translate('absent')}</label></div>
    ${select({
      id,
      value: reason,
      options: [...codes].map((code) => [code, code && (findText(`absent.${code}`, host.lang) ?? humanize(code))]),
      disabled: host.disabled,
      onSelect: (code) => host.edit(cursor, (entry) => setAbsentReason(entry, code)),
    })}
  </div>`;
}
