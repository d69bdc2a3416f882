import { html, nothing, type TemplateResult } from 'lit';
import { type Cursor, dropKey, holderOf, strayKeys } from '../../draft/index.js';
import { isError, type Issue } from '../../validation/issue.js';
import type { Scope } from '../host.js';
import { textButton } from '../buttons.js';
import { identityOf } from '../../state/issue-index.js';
import { issuesOf, type Part } from './parts.js';

const MAX_SHOWN_LENGTH = 200;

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
  const { severity, code, source, message } = issue;
  // After a submit the summary speaks, and a loaded value's errors are not news.
  const isNews = (isError(issue) || source === 'bench') && !host.state.showsAllErrors && !host.state.cameWith(issue);
  const retry =
    code === 'transient' && !source ? textButton(host.translate('retry'), () => host.dispatch({ type: 'retry' })) : '';
  return html`<div
    class="message ${severity} icon icon-${severity === 'information' ? 'help' : 'alert'}"
    part="message ${severity}"
    data-issue=${identityOf(issue)}
    role=${isNews ? 'alert' : nothing}
  >
    <span>${message} ${retry}</span>
  </div>`;
}

export function messagesView(scope: Scope, issues: readonly Issue[], id?: string): TemplateResult {
  const distinct = [...new Map(issues.map((issue) => [issue.message, issue])).values()];
  // The user can do nothing about a check that could not be made, so the reason is a click away.
  const unchecked = distinct.filter(({ notChecked, code }) => notChecked && code !== 'transient');
  const reasons =
    unchecked.length > 0 &&
    html`<details class="hint" part="unchecked">
      <summary>${scope.host.translate('notChecked')}</summary>
      ${unchecked.map((issue) => html`<div data-issue=${identityOf(issue)}>${issue.message}</div>`)}
    </details>`;
  return html`<div class="messages" id=${id ?? nothing}>
    ${distinct.filter((issue) => !unchecked.includes(issue)).map((issue) => messageView(scope, issue))}${reasons || ''}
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
