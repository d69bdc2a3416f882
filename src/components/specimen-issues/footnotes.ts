import { html, nothing } from 'lit';
import { isForMaintainer, isUnchecked } from '../../controls/layout/issue-kinds.js';
import type { Issue } from '../../validation/issue.js';
import type { FormController } from '../shared/form-controller.js';
import { lineOf, MAX_LISTED } from './summary.js';

function footnote(
  form: FormController,
  title: string,
  part: string,
  issues: readonly Issue[],
  isOpen = false,
): unknown {
  if (!issues.length) return nothing;
  return html`<details class="footnote" part=${part} ?open=${isOpen}>
    <summary class=${part === 'unchecked' ? 'icon icon-unchecked' : nothing}>${form.translate(title)}</summary>
    <ul>
      ${issues.slice(0, MAX_LISTED).map((issue) => lineOf(form, issue, !form.readonly))}
    </ul>
    ${issues.length > MAX_LISTED ? form.translate('moreErrors', { count: issues.length - MAX_LISTED }) : nothing}
  </details>`;
}

/** What the user can do nothing about, said once for the whole record, with the reasons a click away. */
export function footnotesView(form: FormController): unknown {
  const { all } = form.state.issues;
  const forMaintainer = all.filter((issue) => isForMaintainer(issue) && !isUnchecked(issue));
  // A file that could not be read may have held rules, so that is said without a click.
  const lacksFile = forMaintainer.some(({ messageId }) => messageId?.endsWith('.unreadableFile'));
  return html`<div class="footnotes">
    ${footnote(form, 'notChecked', 'unchecked', all.filter(isUnchecked))}
    ${footnote(form, 'forMaintainer', 'maintainer', forMaintainer, lacksFile)}
  </div>`;
}
