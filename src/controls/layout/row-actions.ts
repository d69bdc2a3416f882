import { html, nothing } from 'lit';
import {
  addEntry,
  childElement,
  type Cursor,
  duplicateEntry,
  editEntry,
  entriesOf,
  type Entry,
  freshKey,
  hasContent,
  holdsProblem,
  indexOfEntry,
  moveEntry,
  removeEntry,
  restoreEntry,
} from '../../draft/index.js';
import { findText, primaryLanguage } from '../../messages/wording.js';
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
  return (member.sliceName ? undefined : findText(`item.${member.basePath}`, lang)) ?? labelOf(member, lang);
}

export function addLabel({ host }: Scope, member: ElementNode): string {
  const label = itemLabel(member, host.lang);
  return host.word('add', { label: member.sliceName ? label : inSentence(label, host.lang) });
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

/** Notes how to bring a value back, then runs the edit that removes or replaces it. */
export function undoably(
  { host }: Scope,
  part: Part,
  cursor: Cursor,
  label: string,
  edit: (parent: Entry, current: Entry) => Entry,
): void {
  host.edit(cursor.parent!, (parent) => {
    const index = indexOfEntry(parent, cursor.entry);
    // The entry as it is now, which may be newer than the one that was drawn.
    const entry = entriesOf(parent, childElement(parent, cursor.entry.element.name)!)[index];
    if (entry && (hasContent(entry) || holdsProblem(entry))) {
      host.view.removals.push({ part: part.key, label, cursor: { ...cursor, entry }, index });
      host.announce(host.word('removed', { label }));
    }
    return edit(parent, cursor.entry);
  });
  host.refresh();
}

export function removeValue(scope: Scope, cursor: Cursor, { part, label }: Slot): void {
  const index = part.cursors.findIndex(({ address }) => address === cursor.address);
  const neighbours = [part.cursors[index + 1], part.cursors[index - 1]].flatMap((other) =>
    other ? idOf(scope, other.address) : [],
  );
  scope.host.view.left.delete(cursor.address);
  undoably(scope, part, cursor, label, removeEntry);
  scope.host.focus(
    ...neighbours.flatMap((id) => [`${id}-toggle`, id]),
    `${idOf(scope, part.key)}-add`,
    `${idOf(scope, part.key)}-undo`,
    idOf(scope, addressOf(part, `+${cursor.entry.element.sliceName ?? ''}`)),
  );
}

export function undoView(scope: Scope, part: Part): unknown {
  const { host } = scope;
  const { removals } = host.view;
  const removal = removals.findLast((item) => item.part === part.key);
  if (!removal) return nothing;
  const { cursor, index, label } = removal;
  const undo = (): void => {
    removals.splice(removals.indexOf(removal), 1);
    host.edit(cursor.parent!, (parent) => restoreEntry(parent, cursor.entry, index));
    host.refresh();
    host.focus(`${idOf(scope, cursor.address)}-toggle`, idOf(scope, cursor.address));
  };
  return html`<div class="undo wide">
    ${host.word('removed', { label })}
    ${textButton(host.word('undo'), undo, { id: `${idOf(scope, part.key)}-undo`, disabled: host.disabled })}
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
      host.announce(host.word('moved', { position: target + 1, count }));
      host.focus(`${id}-${name}`);
    };
    return iconButton(name, host.word(name, { label }), run, {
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
      ? iconButton('duplicate', host.word('duplicate', { label }), duplicate, { disabled })
      : '',
  ];
}
