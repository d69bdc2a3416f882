import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Section } from '../../config/applied-config.js';
import { configOf } from '../../config/index.js';
import { cursorsBelow, type Link } from '../../config/paths.js';
import { type Cursor, hasContent } from '../../draft/index.js';
import { memberNamed } from '../../draft/locate.js';
import { iconButton, textButton } from '../buttons.js';
import { idOf, type Scope } from '../host.js';
import { hasRoom, isFilled, type Part, partsOfElement } from '../layout/parts.js';
import { addLabel, addValue, itemLabel, removeValue, undoView } from '../layout/row-actions.js';
import { captionView } from '../layout/value-view.js';
import { isHidden, isLocked } from './placement.js';

/** What the component that holds the sections draws for them. */
export interface SectionTools {
  /** Parts as fields in one grid, or as text when the form is read-only. */
  readonly fieldsView: (scope: Scope, parts: readonly Part[]) => unknown;
  readonly scanBox: unknown;
}

/** The parts that a path names below a value. On the way, it takes the first row of a list. */
function partsAt(scope: Scope, start: Cursor, links: readonly Link[]): Part[] {
  const parent = links
    .slice(0, -1)
    .reduce<Cursor | undefined>((cursor, { step }) => cursor && cursorsBelow(cursor, step)[0], start);
  const { element, member } = parent ? memberNamed(parent.entry.shape, links.at(-1)!.step) : {};
  if (!parent || !element || !member) return [];
  return partsOfElement(parent, element)
    .filter(({ members }) => member === element || members.includes(member))
    .map((part) =>
      member === element
        ? part
        : { ...part, members: [member], cursors: part.cursors.filter(({ entry }) => entry.element === member) },
    )
    .filter((part) => !isHidden(scope, part));
}

/** How many steps of the path lead to a list that may have further rows. Zero if there is none on the way. */
function listDepth(links: readonly Link[]): number {
  return (
    links
      .slice(0, -1)
      .findIndex(({ element, member }) => element.repeats && member.max > 1 && !!member.shapes[0]?.children.length) + 1
  );
}

/** The first row of a list has its fields among the section's. Each further row repeats those fields in a box of its own. */
function furtherRowsView(
  scope: Scope,
  fields: readonly (readonly Link[])[],
  { fieldsView }: SectionTools,
  offersAdd: boolean,
): { rows?: unknown; actions?: unknown } {
  const { host } = scope;
  const depth = listDepth(fields[0]!);
  const [list] = partsAt(scope, host.draft.cursor, fields[0]!.slice(0, depth));
  if (!list) return {};
  const member = list.members[0]!;
  const isOpen = !host.readonly && !isLocked(list);
  const rowView = (row: Cursor, index: number): unknown => {
    const label = `${itemLabel(row.entry.element, host.lang)} ${index + 2}`;
    const slot = { part: list, label, position: index + 1, count: list.cursors.length, hasRoom: false };
    const remove = iconButton('remove', host.translate('remove', { label }), () => removeValue(scope, row, slot), {
      disabled: host.disabled,
    });
    return html`<div
      class="row"
      part="row"
      id=${idOf(scope, row.address)}
      role="group"
      aria-label=${label}
      data-path=${row.path}
    >
      <div class="row-head"><b class="row-title">${label}</b>${isOpen ? remove : ''}</div>
      <div class="row-body">
        ${fieldsView(
          scope,
          fields.flatMap((links) => partsAt(scope, row, links.slice(depth))),
        )}
      </div>
    </div>`;
  };
  const canAdd = offersAdd && isOpen && hasRoom(list, member) && list.cursors.some(({ entry }) => hasContent(entry));
  const add = textButton(
    addLabel(scope, member),
    () => addValue(scope, list, member),
    { id: `${idOf(scope, list.key)}-add`, disabled: host.disabled },
    'add',
  );
  return {
    rows: repeat(list.cursors.slice(1), ({ address }) => address, rowView),
    actions: [canAdd ? add : '', offersAdd && isOpen ? undoView(scope, list) : ''],
  };
}

function listKey(links: readonly Link[]): string {
  return links
    .slice(0, listDepth(links))
    .map(({ member }) => member.id)
    .join();
}

function sectionView(
  outer: Scope,
  { title, fields }: Section,
  index: number,
  earlier: readonly Section[],
  tools: SectionTools,
): unknown {
  const id = `${outer.prefix}-section${index}`;
  // A list's rows may be drawn in several sections, and their ids must differ.
  const scope = { ...outer, prefix: id };
  const { draft, lang, readonly } = scope.host;
  const parts = fields.flatMap((links) => partsAt(scope, draft.cursor, links));
  if (!(readonly ? parts.some(isFilled) : parts.length)) return nothing;
  const lists = [...new Set(fields.map(listKey))].filter(Boolean);
  const isFirstWith = (key: string): boolean =>
    !earlier.some((section) => section.fields.some((links) => listKey(links) === key));
  const further = lists.map((key) =>
    furtherRowsView(
      scope,
      fields.filter((links) => listKey(links) === key),
      tools,
      isFirstWith(key),
    ),
  );
  const takesScans = fields.some((links) =>
    /^Specimen\.container(\.(identifier|device))?$/.test(links.at(-1)!.element.basePath),
  );
  return html`<div class="section" part="section" role="group" aria-labelledby=${title ? `${id}-label` : nothing}>
    <div class="caption">
      ${title && captionView(scope, id, title(lang), false, true)}${takesScans ? tools.scanBox : ''}
    </div>
    ${tools.fieldsView(scope, parts)} ${further.map(({ rows }) => rows)}
    <div class="actions">${further.map(({ actions }) => actions)}</div>
  </div>`;
}

/** The config's sections. */
export function sectionsView(scope: Scope, tools: SectionTools): unknown {
  const { sections } = configOf(scope.host.state.profile)!;
  return sections.map((section, index) => sectionView(scope, section, index, sections.slice(0, index), tools));
}
