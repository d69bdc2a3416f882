import { html, nothing } from 'lit';
import { absentReasonOf, type Cursor, hasContent, holdsProblem, isMalformed, mayBeAbsent } from '../../draft/index.js';
import { helpOf, labelOf } from '../../profile/labels.js';
import { isError, type Issue } from '../../validation/issue.js';
import { typeName } from '../describe.js';
import { editorOf } from '../editors/index.js';
import { containedTarget } from '../editors/reference.js';
import { type Editor, type Field, idOf, type Scope } from '../host.js';
import { iconButton, textButton } from '../buttons.js';
import { absenceSelect, variantSelect } from './selects.js';
import { lookAlikesIn } from './look-alikes.js';
import { isUnchecked } from './issue-kinds.js';
import { messagesView, ownIssues, straysView, uncheckedMark } from './messages.js';
import { isFilled, isPair, isRequired, type Part, partsOf, sortParts } from './parts.js';
import { addLabel, addValue, arrangeButtons, removeValue, type Slot } from './row-actions.js';
import { configured } from '../configured/lazy.js';

/** The pieces of a value on screen, for a field, a row or a section to arrange. */
export interface Body {
  readonly editor?: Editor;
  readonly variants: unknown;
  readonly control: unknown;
  /** The button that opens its help and further parts. The record itself has a link in `rest` instead. */
  readonly moreTool: unknown;
  /** Whether Tab passes its buttons by. */
  readonly skipped: boolean;
  /** A whole line, two cells for a pair, two for a field with its own parts beside it, or one. */
  readonly width: 'wide' | 'twin' | 'beside' | '';
  /** Messages, parts and further parts. */
  readonly rest: unknown;
  /** The parts that `isElsewhere` picked. */
  readonly elsewhere: readonly Part[];
}

export interface BodyOptions {
  /** Draws the value's own fields. It is handed in because that in turn draws values. */
  readonly partsView: (scope: Scope, parts: readonly Part[]) => unknown;
  readonly extra?: readonly Issue[];
  /** Parts that are drawn somewhere else on the page. */
  readonly isElsewhere?: (part: Part) => boolean;
}

/** Notes when the user leaves a value, after which its errors show. Coming back to a sound one hides new ones again. */
export function visitListener({ host, view }: Scope, { address, path }: Cursor): (event: FocusEvent) => void {
  return ({ type, currentTarget, relatedTarget }) => {
    const wrapper = currentTarget as Element;
    // Going from a control to one of its own buttons is leaving it too.
    const isOwnButton = wrapper.part.contains('field') && relatedTarget instanceof HTMLButtonElement;
    if (wrapper.contains(relatedTarget as Node) && !isOwnButton) return;
    if (type === 'focusin' && host.state.issues.under(path).some(isError)) return;
    // Focus also leaves when a render removes the field, and that render must end first.
    queueMicrotask(() => view.left.set(address, type === 'focusout' || undefined));
  };
}

export function captionView(
  { host }: Scope,
  id: string,
  label: string,
  required: boolean,
  heading: boolean,
  control?: string,
): unknown {
  // A control says "required" by itself. A group has only its name to say it with.
  const mark = required
    ? html` <span class="required" part="required" aria-hidden=${control ? 'true' : nothing}
        >${host.translate('required')}</span
      >`
    : nothing;
  if (heading)
    return html`<div class="heading" part="heading" id="${id}-label" role="heading" aria-level="2">
      ${label}${mark}
    </div>`;
  return html`<label id="${id}-label" part="label" for=${control ?? nothing}>${label}${mark}</label>`;
}

/** Most fields have none of their optional pieces, and even an empty one would take nodes. */
function drawn(pieces: readonly unknown[]): unknown {
  return pieces.some(Boolean) ? pieces : nothing;
}

function withPaths(chain: readonly Cursor[], content: unknown): unknown {
  return chain.reduceRight((inner, { path }) => html`<div data-path=${path}>${inner}</div>`, content);
}

export function bodyOf(
  outer: Scope,
  cursor: Cursor,
  slot: Slot | undefined,
  { partsView, extra, isElsewhere }: BodyOptions,
): Body {
  const { host, view } = outer;
  const { disabled } = host;
  const { address, entry } = cursor;
  const scope = view.left.get(address) ? { ...outer, revealed: true } : outer;
  const id = idOf(scope, address);
  const label = slot?.label ?? '';
  const { chain, editor } = editorOf(cursor);
  const leaf = chain.at(-1)!;
  const expanded = !!view.expanded.get(address);
  const config = configured(scope);
  const offered = isMalformed(leaf.entry) ? [] : partsOf(chain, editor, expanded);
  const places = offered.map((part) => config?.placeOf(scope, part));
  const inSections = offered.filter((_, index) => places[index] === 'elsewhere');
  const all = offered.filter((_, index) => places[index] !== 'elsewhere' && places[index] !== 'hidden');
  const elsewhere = all.filter((part) => isElsewhere?.(part));
  const [inSight, stepAway] = sortParts(
    scope,
    all.filter((part) => !elsewhere.includes(part)),
    editor,
    expanded,
  );
  const own = ownIssues(scope, cursor, [...inSections, ...elsewhere, ...inSight, ...(expanded ? stepAway : [])], extra);
  const issues = own.filter((issue) => !isUnchecked(issue));
  const lookAlike = entry.element.sliceName && lookAlikesIn(host.state.profile.root).get(entry.element);
  const required = isRequired(entry.element);
  const help = slot && helpOf(entry.element, host.lang);
  const toggle = (): void => view.expanded.set(address, !expanded);

  const field: Field = {
    ...{ scope, host, label, required },
    cursor: leaf,
    outer: cursor,
    id: `${id}-input`,
    invalid: issues.some(isError),
    describedBy: `${id}-input-hint ${id}-messages ${id}-mark ${id}-alike ${id}-help`,
    opened: expanded,
    edit: (edit, typing) => host.edit(leaf, edit, typing),
    showParts: () => {
      view.expanded.set(address, true);
      host.focus(`${id}-more`);
    },
  };
  const hasReason = !!slot && !!absentReasonOf(leaf.entry);
  const absence =
    hasReason || (expanded && slot && required && mayBeAbsent(leaf.entry)) ? absenceSelect(scope, leaf) : '';
  const mustClear = isMalformed(leaf.entry) || !entry.element.max;
  const canClear =
    (expanded || mustClear) &&
    slot &&
    cursor.parent &&
    !slot.part.folds &&
    (hasContent(entry) || holdsProblem(entry) || slot.count > 1);
  const clearButton = canClear
    ? textButton(host.translate('remove', { label }), () => removeValue(scope, cursor, slot), { disabled }, 'remove')
    : '';
  const hasLink = !editor && !(slot && cursor.parent);
  const panel =
    expanded &&
    html`<div class="further" part="further">
      ${help && html`<p class="help" part="help" id="${id}-help">${help}</p>`}
      ${hasLink ? '' : own.filter(isUnchecked).map(({ message }) => html`<p class="help hint">${message}</p>`)}
      <div class="grid" id="${id}-more">${partsView(scope, stepAway)}</div>
      <div class="actions">
        ${slot && !slot.part.folds && entry.element.repeats ? arrangeButtons(scope, cursor, slot) : ''}${mustClear ? '' : clearButton}
      </div>
    </div>`;
  const uncounted = ['id', 'meta', 'contained', ...(editor?.fills ?? (hasLink ? ['text'] : []))];
  const filled = stepAway.filter((part) => !uncounted.includes(part.element.name) && isFilled(part)).length;
  const moreText = host.translate(expanded ? 'fewerFields' : filled ? 'moreFilled' : 'moreFields', { count: filled });
  const target = containedTarget(host, leaf);
  const strays = chain.flatMap((link) => straysView(scope, link));
  const hasMore = !!editor || !config?.isPruned(scope, cursor);
  const skipped = !!editor && !expanded;
  const hasGrid = inSight.length > 0 || strays.length > 0 || !!absence;
  const isWide = !!target || inSight.some(({ folds }) => folds) || !(editor || isPair(leaf.entry.shape));
  const pieces = [
    lookAlike &&
      html`<div class="hint" part="hint" id="${id}-alike">
        ${host.translate('lookAlike', { label: labelOf(lookAlike, host.lang) })}
      </div>`,
    issues.length ? messagesView(scope, issues, `${id}-messages`) : '',
    mustClear ? clearButton : '',
    target && containedView(scope, target, id, partsView),
    hasGrid ? html`<div class="grid">${partsView(scope, inSight)}${strays}${absence}</div>` : '',
    hasMore && hasLink ? html`<div class="actions">${textButton(moreText, toggle, { expanded }, 'chevron')}</div>` : '',
    panel || '',
  ];
  const moreButton = iconButton(
    help ? 'help' : 'more',
    host.translate(help ? 'helpFor' : 'moreFor', { label }),
    toggle,
    {
      expanded,
      marked: filled > 0,
      skipped: !expanded,
      shortcut: editor ? 'F1' : 'Shift+F1',
    },
  );
  // A screen reader reads the help at the input, also while it is not on screen.
  const moreTool =
    help && editor && !expanded ? [moreButton, html`<span hidden id="${id}-help">${help}</span>`] : [moreButton];

  return {
    editor,
    elsewhere,
    skipped,
    width: isWide ? 'wide' : !editor ? 'twin' : inSight.length ? 'beside' : '',
    variants: slot ? drawn(chain.map((link) => variantSelect(scope, link, slot, skipped))) : nothing,
    control: editor && withPaths(chain.slice(1), editor.render(field)),
    moreTool: hasLink ? nothing : [uncheckedMark(scope, own, `${id}-mark`), ...(hasMore ? moreTool : [])],
    rest: drawn(pieces),
  };
}

/** A contained resource, edited where it is referred to. */
function containedView(scope: Scope, target: Cursor, prefix: string, partsView: BodyOptions['partsView']): unknown {
  const label = typeName(target.entry.shape.type, scope.host.lang);
  const inner = { ...scope, prefix };
  return html`<div
    class="field group contained"
    id=${idOf(inner, target.address)}
    role="group"
    aria-label=${label}
    data-path=${target.path}
  >
    <div class="caption">${label}</div>
    ${bodyOf(inner, target, undefined, { partsView }).rest}
  </div>`;
}

/** A value that does not fold: a labelled control, or a group of fields. */
export function valueView(scope: Scope, cursor: Cursor, slot: Slot, body: Body, section: boolean): unknown {
  const { host } = scope;
  const { disabled } = host;
  const { part, label, position, count } = slot;
  const { element } = cursor.entry;
  const id = idOf(scope, cursor.address);
  const { editor, variants, control, moreTool, rest, skipped } = body;
  const isSection = section && !editor;
  const canAdd =
    element.repeats && slot.hasRoom && element.max > 1 && position === count - 1 && hasContent(cursor.entry);
  const tools = [
    canAdd
      ? iconButton('add', addLabel(scope, element), () => addValue(scope, part, element), { disabled, skipped })
      : '',
    count > 1
      ? iconButton('remove', host.translate('remove', { label }), () => removeValue(scope, cursor, slot), {
          disabled,
          skipped,
        })
      : '',
  ];
  // Leaving the root's section is no reason to show every error.
  const visit = cursor.parent && visitListener(scope, cursor);
  return html`<div
    class="field ${isSection ? 'section' : editor ? '' : 'group'} ${section ? 'wide' : body.width}"
    part=${isSection ? 'section' : editor ? 'field' : 'group'}
    id=${id}
    role=${editor ? nothing : 'group'}
    aria-labelledby=${editor ? nothing : `${id}-label`}
    data-path=${cursor.path}
    data-slice=${element.sliceName ?? nothing}
    @focusin=${visit}
    @focusout=${visit}
  >
    <div class="caption">
      ${captionView(scope, id, label, isRequired(element) && !position, isSection, editor && `${id}-input`)}${variants}
    </div>
    <div class="control">${control}</div>
    <div class="tools">${drawn(tools)}${moreTool}</div>
    ${rest === nothing ? rest : html`<div class="rest">${rest}</div>`}
  </div>`;
}
