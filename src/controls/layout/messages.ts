import { html, nothing, type TemplateResult } from 'lit';
import { type Cursor, dropKey, holderOf, strayKeys } from '../../draft/index.js';
import { Lazy } from '../../fhir/lazy.js';
import { isError, type Issue } from '../../validation/issue.js';
import type { Scope } from '../host.js';
import { textButton } from '../buttons.js';
import { identityOf } from '../../state/issue-index.js';
import { issuesOf, type Part } from './parts.js';
import { isForMaintainer, isUnchecked, onePerFault } from './issue-kinds.js';

const MAX_SHOWN_LENGTH = 200;

/** What only the validator's issues need. It loads with the validator. */
export const remedies = new Lazy(() => import('./remedies.js'));

/** The issues at or below a value that show now, and that none of the parts on screen shows. */
export function ownIssues(
  scope: Scope,
  cursor: Cursor,
  onScreen: readonly Part[],
  extra: readonly Issue[] = [],
): Issue[] {
  const { state } = scope.host;
  const all = [...extra, ...state.issues.under(cursor.path)];
  if (!all.length) return all;
  const claimed = new Set(onScreen.flatMap((part) => issuesOf(scope, part)));
  const own = all.filter((issue) => !claimed.has(issue) && state.shows(issue, scope.revealed));
  // Text that is not yet a value also leaves the field empty, which need not be said as well.
  return own.some(({ source, severity }) => source === 'entry' && severity === 'error')
    ? own.filter(({ code }) => code !== 'required')
    : own;
}

function messageView({ host }: Scope, issue: Issue): TemplateResult {
  const { severity, source, code, message } = issue;
  const remedy =
    code === 'transient' && !source
      ? textButton(host.translate('retry'), () => host.dispatch({ type: 'retry' }))
      : remedies.current?.remedyFor(host, issue);
  // After a submit the summary speaks, and a loaded value's errors are not news.
  const isNews = (isError(issue) || source === 'bench') && !host.state.showsAllErrors && !host.state.cameWith(issue);
  return html`<div
    class="message ${severity} icon icon-${severity === 'information' ? 'help' : 'alert'}"
    part="message ${severity}"
    data-issue=${identityOf(issue)}
    role=${isNews ? 'alert' : nothing}
  >
    <span>${remedies.current?.wordsFor(host, issue) ?? message} ${remedy}</span>
  </div>`;
}

/** The quiet mark of a value that was not fully checked. The form says so in words only once, at its foot. */
export function uncheckedMark({ host }: Scope, issues: readonly Issue[], id?: string): unknown {
  const unchecked = issues.filter(isUnchecked);
  if (!unchecked.length) return '';
  return html`<span
    class="mark icon icon-unchecked"
    part="mark"
    id=${id ?? nothing}
    role="img"
    aria-label=${host.translate('notChecked')}
    title=${unchecked.map(({ message }) => message).join('\n')}
    >${unchecked.map((issue) => html`<i data-issue=${identityOf(issue)}></i>`)}</span
  >`;
}

export function messagesView(scope: Scope, issues: readonly Issue[], id?: string): TemplateResult {
  const told = onePerFault(issues.filter((issue) => !isUnchecked(issue) && !isForMaintainer(issue)));
  const distinct = [...new Map(told.map((issue) => [issue.message, issue])).values()];
  return html`<div class="messages" id=${id ?? nothing}>
    ${uncheckedMark(scope, issues)}${distinct.map((issue) => messageView(scope, issue))}
  </div>`;
}

/** Properties that no field stands for. They are kept until the user removes them. */
export function straysView({ host }: Scope, cursor: Cursor): TemplateResult[] {
  return strayKeys(cursor.entry).map((key) => {
    const content = JSON.stringify(holderOf(cursor.entry)![key]).slice(0, MAX_SHOWN_LENGTH);
    const remove = (): void => host.edit(cursor, (entry) => dropKey(entry, key));
    return html`<div class="stray wide" data-path="${cursor.path}.${key}">
      <span>${host.translate('stray', { name: key, content })}</span>
      ${textButton(host.translate('remove', { label: key }), remove, { disabled: host.disabled }, 'remove')}
    </div>`;
  });
}
