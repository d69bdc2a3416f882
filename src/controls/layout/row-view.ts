import { html } from 'lit';
import { type Cursor, emit, hasContent } from '../../draft/index.js';
import { describe } from '../describe.js';
import { idOf, type Scope } from '../host.js';
import { iconButton } from '../buttons.js';
import { isError } from '../../validation/issue.js';
import { onePerFault } from './issue-kinds.js';
import { arrangeButtons, removeValue, type Slot } from './row-actions.js';
import { type Body, visitListener } from './value-view.js';

/** A loaded list this short opens unfolded. Inside a row, only a single one does. */
const SHORT_LIST = 2;

/** One row of a list. Folded, it is a single line, and its fields are not drawn at all. */
export function rowView(scope: Scope, cursor: Cursor, slot: Slot, bodyOf: () => Body): unknown {
  const { host, view } = scope;
  const { entry, address, path } = cursor;
  const id = idOf(scope, address);
  if (view.seeking?.startsWith(path)) view.unfolded.set(address, true);
  const isShort = slot.part.cursors.length <= (slot.part.parent.path.includes('[') ? 1 : SHORT_LIST);
  const unfolded = view.unfolded.get(address, !!entry.made || isShort)!;
  const toggle = (): void => {
    view.unfolded.set(address, !unfolded);
    if (unfolded) view.left.set(address, true);
  };
  const issues = unfolded
    ? []
    : onePerFault(host.state.issues.under(path)).filter(
        ({ notChecked, severity }) => !notChecked && severity !== 'information',
      );
  const errors = issues.filter(isError).length;
  const badge =
    issues.length > 0 &&
    html`<span class="badge icon icon-alert ${errors ? 'error' : 'warning'}"
      >${host.translate(errors ? 'errorCount' : 'warningCount', { count: errors || issues.length })}</span
    >`;
  // A slice's fixed value is often its name again, and `#id` is no name.
  const told = hasContent(entry) ? describe(host, entry.shape, emit(entry)).split(' · ') : [];
  const summary = [...new Set(told)].filter((piece) => piece !== slot.label && !piece.startsWith('#')).join(' · ');
  const visit = visitListener(scope, cursor);
  const body = unfolded ? bodyOf() : undefined;

  return html`<div
    class="row ${unfolded ? '' : 'folded'}"
    part="row"
    id=${id}
    role="group"
    aria-label=${slot.label}
    data-path=${path}
    @focusin=${visit}
    @focusout=${visit}
  >
    <div class="row-head">
      <button
        type="button"
        class="toggle icon icon-chevron"
        part="row-toggle"
        id="${id}-toggle"
        aria-expanded=${unfolded}
        @click=${toggle}
      >
        <b>${slot.label}</b><span class="summary"><bdi>${summary}</bdi></span
        >${badge || ''}
      </button>
      ${body?.moreTool}${arrangeButtons(scope, cursor, slot)}${
        entry.placeholder
          ? ''
          : iconButton(
              'remove',
              host.translate('remove', { label: slot.label }),
              () => removeValue(scope, cursor, slot),
              {
                disabled: host.disabled,
              },
            )
      }
    </div>
    ${body && html`<div class="row-body">${body.variants}${body.control}${body.rest}</div>`}
  </div>`;
}
