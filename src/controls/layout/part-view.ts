import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Cursor } from '../../draft/index.js';
import { helpOf, labelOf } from '../../profile/labels.js';
import type { ElementNode } from '../../profile/model.js';
import type { Issue } from '../../validation/issue.js';
import { idOf, type Scope } from '../host.js';
import { textButton } from '../buttons.js';
import { signatureOf } from '../../state/issue-index.js';
import { messagesView } from './messages.js';
import { hasRoom, isRequired, listIssues, mixesSlices, type Part } from './parts.js';
import { addLabel, addValue, itemLabel, type Slot, undoView } from './row-actions.js';
import { rowView } from './row-view.js';
import { bodyOf, captionView, valueView } from './value-view.js';
import { configured } from '../configured/lazy.js';

const ROWS_PER_PAGE = 100;
const NONE: readonly Issue[] = [];

export interface Presentation {
  /** The part is a section of the form, and its label the heading. */
  readonly section?: boolean;
  /** Goes beside the caption of a list. */
  readonly aside?: unknown;
}

/** Draws each value, and skips those for which nothing has changed. */
function valuesView(
  scope: Scope,
  part: Part,
  cursors: readonly Cursor[],
  extra: readonly Issue[],
  section: boolean,
): unknown {
  const { view, host } = scope;
  const { issues, lang } = host.state;
  const peers = new Map<ElementNode, { list: Cursor[]; hasRoom: boolean }>();
  const positions = new Map<Cursor, number>();
  const wanted = cursors.length < part.cursors.length ? new Set(cursors) : undefined;
  for (const cursor of part.cursors) {
    const { element } = cursor.entry;
    if (!peers.has(element)) peers.set(element, { list: [], hasRoom: hasRoom(part, element) });
    const position = peers.get(element)!.list.push(cursor) - 1;
    if (wanted?.has(cursor) ?? true) positions.set(cursor, position);
  }
  return repeat(
    cursors,
    ({ entry }) => entry.key,
    (cursor, index) => {
      const { entry, path, emitting } = cursor;
      const { list, hasRoom: room } = peers.get(entry.element)!;
      const number = positions.get(cursor)! + 1;
      const movable = mixesSlices(part) ? part.cursors : list;
      const position = movable === list ? number - 1 : movable.indexOf(cursor);
      const own = index ? NONE : extra;
      const neighbours = `${number} ${list.length} ${position} ${movable.length} ${movable[position - 1]?.entry.key} ${movable[position + 1]?.entry.key}`;
      return guard(
        [
          entry,
          path,
          emitting,
          neighbours,
          room,
          ...scope.dependencies,
          view.revisionAt(cursor.address),
          scope.revealed,
          signatureOf(issues.under(path)),
          signatureOf(own),
        ],
        () => {
          const name = itemLabel(
            entry.element.sliceName || !entry.shape.extensionUrl ? entry.element : entry.shape.element,
            lang,
          );
          const label = list.length > 1 && entry.element.repeats ? `${name} ${number}` : name;
          const slot: Slot = { part, label, position, count: movable.length, hasRoom: room };
          return part.folds
            ? rowView(scope, cursor, slot, () => bodyOf(scope, cursor, slot, { partsView }))
            : valueView(scope, cursor, slot, bodyOf(scope, cursor, slot, { partsView, extra: own }), section);
        },
      );
    },
  );
}

/** The first page of a long list, and any row beyond it that is new, open or sought. */
export function pageOf(scope: Scope, part: Part): { cursors: readonly Cursor[]; moreButton: unknown } {
  const { host } = scope;
  const { rowLimits, unfolded, seeking } = scope.view;
  const limit = rowLimits.get(part.key) ?? ROWS_PER_PAGE;
  if (part.cursors.length <= limit) return { cursors: part.cursors, moreButton: '' };
  const cursors = part.cursors.filter(
    ({ entry, address, path }, index) =>
      index < limit || entry.made || unfolded.get(address) !== undefined || seeking?.startsWith(path),
  );
  const showMore = (): void => {
    rowLimits.set(part.key, limit + ROWS_PER_PAGE);
    host.focus(`${idOf(scope, part.cursors[limit]!.address)}-toggle`, idOf(scope, part.cursors[limit]!.address));
  };
  const hidden = part.cursors.length - cursors.length;
  return {
    cursors,
    moreButton: hidden ? textButton(host.translate('showMore', { count: hidden }), showMore, {}, 'chevron') : '',
  };
}

export function partView(scope: Scope, part: Part, { section = false, aside }: Presentation = {}): unknown {
  const { host } = scope;
  const config = configured(scope);
  if (config?.isHidden(scope, part)) return '';
  if (config?.isLocked(part)) return config.lockedView(scope, part);
  const extra = listIssues(scope, part);
  const { cursors, moreButton } = pageOf(scope, part);
  if (!part.folds)
    return html`${valuesView(scope, part, cursors, extra, section)}${moreButton || nothing}${undoView(scope, part)}`;

  const id = idOf(scope, part.key);
  const member = part.members[0]!;
  const addable = [...part.members.slice(1), member].filter((item) => hasRoom(part, item));
  const help = section ? undefined : helpOf(member, host.lang);
  return html`<div
    class="list ${section ? 'section' : ''} ${cursors.length ? 'wide' : 'empty'}"
    part=${section ? 'section' : 'group'}
    id=${id}
    role="group"
    aria-labelledby="${id}-label"
    data-path="${part.parent.path}.${part.element.name}"
  >
    <div class="caption" title=${help ?? nothing} ?hidden=${!section}>
      ${captionView(scope, id, labelOf(member, host.lang), isRequired(member), section)}${aside}
    </div>
    ${valuesView(scope, part, cursors, NONE, false)}${messagesView(
      scope,
      extra.filter((issue) => host.state.shows(issue, scope.revealed)),
    )}
    <div class="actions">
      ${moreButton}${repeat(
        addable,
        (item) => item,
        (item, index) =>
          textButton(
            addLabel(scope, item),
            () => addValue(scope, part, item),
            { id: index ? undefined : `${id}-add`, disabled: host.disabled },
            'add',
          ),
      )}${undoView(scope, part)}
    </div>
  </div>`;
}

export function partsView(scope: Scope, parts: readonly Part[]): unknown {
  return repeat(
    parts,
    ({ key }) => key,
    (part) => partView(scope, part),
  );
}
