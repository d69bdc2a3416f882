import { html, nothing } from 'lit';
import { identityOf } from '../../state/issue-index.js';
import { onePerFault } from '../../controls/layout/issue-kinds.js';
import { remedies } from '../../controls/layout/messages.js';
import { itemLabel } from '../../controls/layout/row-actions.js';
import { type Cursor, locate } from '../../draft/index.js';
import { isError, type Issue } from '../../validation/issue.js';
import type { FormController } from '../shared/form-controller.js';
import { focusWithin } from '../shared/views.js';

export const MAX_LISTED = 30;

/** "Container 2", for an issue inside one. Typed text has no label in its message, so its field is named too. */
function placeOf({ draft, lang }: FormController, issue: Issue): string {
  const location = locate(draft.cursor, issue.path);
  const names: string[] = [];
  const namesField = issue.source === 'entry' || issue.source === 'server' || issue.key;
  for (let at: Cursor | undefined = (namesField && location?.cursor) || location?.parent; at?.parent; at = at.parent) {
    const { element } = at.entry;
    const index = element.max > 1 && !element.sliceName ? /\[(\d+)\]$/.exec(at.path)?.[1] : undefined;
    names.unshift(itemLabel(element, lang) + (index ? ` ${Number(index) + 1}` : ''));
  }
  return names
    .slice(0, 2)
    .filter((name) => !issue.message.startsWith(name))
    .join(' › ');
}

async function goTo(form: FormController, issue: Issue): Promise<void> {
  const { views } = form;
  for (const view of views) view.seek(issue.path);
  await views.drawn();
  for (const view of views) view.seek(undefined);
  const message = views.find('[data-issue]').find(({ dataset }) => dataset.issue === identityOf(issue));
  // A fault in the record as a whole may have a button that mends it.
  focusWithin(message?.querySelector('button') ?? message?.closest('[data-path]'));
  message?.scrollIntoView({ block: 'nearest' });
}

export function lineOf(form: FormController, issue: Issue, isLink = true): unknown {
  const place = placeOf(form, issue);
  const text = `${place && `${place} › `}${remedies.current?.wordsFor(form, issue) ?? issue.message}`;
  return html`<li>
    ${isLink ? html`<button type="button" class="link" @click=${() => goTo(form, issue)}>${text}</button>` : text}
  </li>`;
}

/** The errors that are due to be seen, each leading to its field. With `withWarnings`, those too. */
export function summaryView(form: FormController, prefix: string, withWarnings: boolean): unknown {
  const { issues } = form.state;
  const errors = onePerFault(issues.all.filter((issue) => isError(issue) && form.state.shows(issue)));
  const warnings = withWarnings
    ? onePerFault(issues.all)
        .filter((issue) => !isError(issue))
        .slice(0, MAX_LISTED)
    : [];
  const id = `${prefix}-summary`;
  return html`${
    errors.length
      ? html`<div class="notice error" part="summary" id=${id} role="group" aria-labelledby="${id}-label" tabindex="-1">
          <b class="icon icon-alert" id="${id}-label">${form.translate('summary')}</b>
          <ul>
            ${errors.slice(0, MAX_LISTED).map((issue) => lineOf(form, issue))}
          </ul>
          ${errors.length > MAX_LISTED ? form.translate('moreErrors', { count: errors.length - MAX_LISTED }) : nothing}
        </div>`
      : nothing
  }${
    warnings.length
      ? html`<ul class="notice warning" part="warnings">
          ${warnings.map((issue) => lineOf(form, issue))}
        </ul>`
      : nothing
  }`;
}
