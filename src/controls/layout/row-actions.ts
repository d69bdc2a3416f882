import { html, nothing } from 'lit';
import {
  addEntry,
  type Cursor,
  duplicateEntry,
  type Edit,
  editEntry,
  freshKey,
  moveEntry,
  removeEntry,
} from '../../draft/index.js';
import { findText, primaryLanguage } from '../../messages/wording.js';
import { settingsOf } from '../../profile/field-settings.js';
import { labelOf } from '../../profile/labels.js';
import type { ElementNode } from '../../profile/model.js';
import { idOf, type Scope } from '../host.js';
import { iconButton, textButton } from '../buttons.js';
import { mixesSlices, type Part } from './parts.js';

/** A value's place in its part. */
export interface Slot {
  readonly part: Part;
  readonly label: string;
  /** Among the values that it can change places with. */
  readonly position: number;
  readonly count: number;
  readonly hasRoom: boolean;
}

/** A label as it reads in the middle of a sentence. German keeps its capitals, as do abbreviations. */
function inSentence(label: string, lang: string): string {
  return primaryLanguage(lang) !== 'de' && /^.\p{Ll}+( |$)/u.test(label)
    ? label[0]!.toLowerCase() + label.slice(1)
    : label;
}

/** What one value of a list is called: "Processing step" in "Processing". */
export function itemLabel(member: ElementNode, lang: string): string {
  const hasOwnName = member.sliceName || settingsOf(member).label;
  return (hasOwnName ? undefined : findText(`item.${member.basePath}`, lang)) ?? labelOf(member, lang);
}

export function addLabel({ host }: Scope, member: ElementNode): string {
  const label = itemLabel(member, host.lang);
  return host.translate('add', { label: member.sliceName ? label : inSentence(label, host.lang) });
}

function addressOf({ parent, element }: Part, key: string): string {
  return `${parent.address}.${element.name}~${key}`;
}

export function addValue(scope: Scope, part: Part, member: ElementNode): void {
  const key = freshKey();
  // A row that only stood in for a required one must stay when another is added.
  const standIns = part.cursors.filter(({ entry }) => entry.placeholder && entry.element === member);
  scope.host.edit(part.parent, (parent) =>
    addEntry(
      standIns.reduce((current, { entry }) => editEntry(current, entry, (same) => same), parent),
      member,
      key,
    ),
  );
  scope.host.focus(idOf(scope, addressOf(part, key)));
}

/** Runs an edit of its parent that removes or replaces a value, and offers to undo that. */
export function undoably({ host }: Scope, part: Part, cursor: Cursor, label: string, edit: Edit): void {
  const { removals } = host.state;
  host.dispatch({ type: 'remove', part: part.key, cursor, label, edit });
  if (host.state.removals !== removals) host.announce(host.translate('removed', { label }));
}

export function removeValue(scope: Scope, cursor: Cursor, { part, label }: Slot): void {
  const index = part.cursors.findIndex(({ address }) => address === cursor.address);
  const neighbours = [part.cursors[index + 1], part.cursors[index - 1]].flatMap((other) =>
    other ? idOf(scope, other.address) : [],
  );
  scope.view.left.set(cursor.address, undefined);
  undoably(scope, part, cursor, label, (parent) => removeEntry(parent, cursor.entry));
  scope.host.focus(
    ...neighbours.flatMap((id) => [`${id}-toggle`, id]),
    `${idOf(scope, part.key)}-add`,
    `${idOf(scope, part.key)}-undo`,
    idOf(scope, addressOf(part, `+${cursor.entry.element.sliceName ?? ''}`)),
  );
}

export function undoView(scope: Scope, part: Part): unknown {
  const { host } = scope;
  const removal = host.state.removals.findLast((item) => item.part === part.key);
  if (!removal) return nothing;
  const { cursor, label } = removal;
  const undo = (): void => {
    host.dispatch({ type: 'restore', removal });
    host.focus(`${idOf(scope, cursor.address)}-toggle`, idOf(scope, cursor.address));
  };
  return html`<div class="undo wide">
    ${host.translate('removed', { label })}
    ${textButton(host.translate('undo'), undo, { id: `${idOf(scope, part.key)}-undo`, disabled: host.disabled })}
  </div>`;
}

/** Move up, move down and duplicate. */
export function arrangeButtons(scope: Scope, cursor: Cursor, { part, label, position, count, hasRoom }: Slot): unknown {
  const { host } = scope;
  const { disabled } = host;
  const id = idOf(scope, cursor.address);
  const move = (name: 'up' | 'down', direction: -1 | 1): unknown => {
    const target = position + direction;
    const run = (): void => {
      host.edit(part.parent, (parent) => moveEntry(parent, cursor.entry, direction, mixesSlices(part)));
      host.announce(host.translate('moved', { position: target + 1, count }));
      host.focus(`${id}-${name}`);
    };
    return iconButton(name, host.translate(name, { label }), run, {
      id: `${id}-${name}`,
      disabled,
      idle: target < 0 || target >= count,
    });
  };
  const duplicate = (): void => {
    const key = freshKey();
    host.edit(part.parent, (parent) => duplicateEntry(parent, cursor.entry, key));
    host.focus(idOf(scope, addressOf(part, key)));
  };
  return [
    count > 1 ? move('up', -1) : '',
    count > 1 ? move('down', 1) : '',
    hasRoom && !cursor.entry.placeholder
      ? iconButton('duplicate', host.translate('duplicate', { label }), duplicate, { disabled })
      : '',
  ];
}
