import { html } from 'lit';
import { noticesView, statusView } from './notices.js';
import { defaultLayout } from './sections.js';
import type { Session } from './session.js';
import { showErrors, summaryView } from './summary.js';

export interface FrameOptions {
  /** Whether the host has laid the form out with children. */
  readonly hasChildren: boolean;
  readonly hideSubmit: boolean;
  readonly onSubmit: () => void;
  readonly onReload: () => void;
}

/** All that `<specimen-form>` itself draws. */
export function frameView(session: Session, { hasChildren, hideSubmit, onSubmit, onReload }: FrameOptions): unknown {
  const { readonly } = session.settings;
  const isReady = session.status === 'ready';
  const laysOut = isReady && !hasChildren;
  const needsSummary =
    !readonly && ![...session.views.elements].some(({ localName }) => localName === 'specimen-issues');
  const top = isReady
    ? [noticesView(session), needsSummary ? summaryView(session, false) : '']
    : statusView(session, onReload);
  const submit = html`<div class="actions footer">
    <button type="button" class="submit" part="button submit" ?disabled=${session.disabled} @click=${onSubmit}>
      ${session.word('submit')}
    </button>
  </div>`;
  // The browser focuses the anchor when it refuses to submit the host's `<form>`.
  return html`<div class="root">
    <div class="anchor" tabindex="-1" @focus=${() => showErrors(session)}></div>
    ${top}${laysOut ? defaultLayout(session) : ''}${laysOut && !readonly && !hideSubmit ? submit : ''}
    <div class="announcer" role="status"></div>
  </div>`;
}
