import { html, nothing } from 'lit';
import { identityOf } from '../controls/issue-index.js';
import { itemLabel } from '../controls/layout/row-actions.js';
import { type Cursor, locate } from '../draft/index.js';
import { isError, type Issue } from '../validation/issue.js';
import type { Session } from './session.js';
import { focusWithin } from './views.js';

const MAX_LISTED = 30;

/** "Container 2", for an issue inside one. Typed text has no label in its message, so its field is named too. */
function placeOf({ draft, lang }: Session, issue: Issue): string {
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

async function goTo(session: Session, issue: Issue): Promise<void> {
  const { view, views } = session;
  view.seeking = issue.path;
  session.refresh();
  await views.drawn();
  view.seeking = undefined;
  const message = views.find('[data-issue]').find(({ dataset }) => dataset.issue === identityOf(issue));
  const field = message?.closest<HTMLElement>('[data-path]');
  if (field) focusWithin(field);
  message?.scrollIntoView({ block: 'nearest' });
}

function lineOf(session: Session, issue: Issue): unknown {
  const place = placeOf(session, issue);
  return html`<li>
    <button type="button" class="link" @click=${() => goTo(session, issue)}>
      ${place && `${place} › `}${issue.message}
    </button>
  </li>`;
}

/** The errors that are due to be seen, each leading to its field. With `withWarnings`, those too. */
export function summaryView(session: Session, withWarnings: boolean): unknown {
  const { issues, view, scope } = session;
  const errors = issues.all.filter((issue) => isError(issue) && view.shows(issue, false));
  const warnings = withWarnings ? issues.all.filter((issue) => !isError(issue)).slice(0, MAX_LISTED) : [];
  const id = `${scope.prefix}-summary`;
  return html`${
    errors.length
      ? html`<div class="notice error" part="summary" id=${id} role="group" aria-labelledby="${id}-label" tabindex="-1">
          <b class="icon icon-alert" id="${id}-label">${session.word('summary')}</b>
          <ul>
            ${errors.slice(0, MAX_LISTED).map((issue) => lineOf(session, issue))}
          </ul>
          ${errors.length > MAX_LISTED ? session.word('moreErrors', { count: errors.length - MAX_LISTED }) : nothing}
        </div>`
      : nothing
  }${
    warnings.length
      ? html`<ul class="notice warning" part="warnings">
          ${warnings.map((issue) => lineOf(session, issue))}
        </ul>`
      : nothing
  }`;
}

/** Shows every error, and moves focus to their summary. */
export function showErrors(session: Session): void {
  session.view.submitted = true;
  session.refresh();
  session.focus(`${session.scope.prefix}-summary`);
}
