import { html } from 'lit';
import { hasContent } from '../../draft/index.js';
import { helpOf, labelOf } from '../../profile/labels.js';
import { describeWithServer } from '../editors/reference.js';
import { idOf, type Scope } from '../host.js';
import { messagesView } from '../layout/messages.js';
import { issuesOf, type Part } from '../layout/parts.js';
import { captionView } from '../layout/value-view.js';

/** A field, group or list that the user may read and not change. */
export function lockedView(scope: Scope, part: Part): unknown {
  const { host } = scope;
  const id = idOf(scope, part.key);
  const member = part.members[0]!;
  const texts = part.cursors.filter(({ entry }) => hasContent(entry)).map((cursor) => describeWithServer(host, cursor));
  const issues = issuesOf(scope, part).filter((issue) => host.state.shows(issue));
  return html`<div
    class="field"
    part="field"
    data-path=${part.cursors[0]?.path ?? `${part.parent.path}.${member.name}`}
  >
    <div class="caption">${captionView(scope, id, labelOf(member, host.lang), false, false, `${id}-input`)}</div>
    <output
      class="fixed icon icon-lock"
      id="${id}-input"
      aria-live="off"
      title=${helpOf(member, host.lang) ?? host.translate('fixed')}
      >${texts.join('; ') || '–'}</output
    >
    ${issues.length ? messagesView(scope, issues) : ''}
  </div>`;
}
