import { html } from 'lit';
import { textButton } from '../controls/buttons.js';
import { InputError } from '../fhir/errors.js';
import type { Session } from './session.js';

function notice(kind: string, part: string, ...content: unknown[]): unknown {
  return html`<div class="notice ${kind} icon icon-alert" part=${part} role="alert">${content}</div>`;
}

/** What stands in for the form while it loads, or when it cannot. */
export function statusView(session: Session, reload: () => void): unknown {
  const { status, error } = session;
  if (status === 'loading')
    return html`<div class="loading" part="loading" role="status">${session.word('loading')}</div>`;
  const cause = error instanceof InputError ? error.message : `${session.word('loadFailed')} ${error?.message}`;
  return notice(
    'error',
    'load-error',
    html`<b>${session.word('cannotShow')}</b> ${cause} `,
    textButton(session.word('retry'), reload, {}),
  );
}

/** What must be seen whatever the layout: missing parts, and extensions that may change the record's meaning. */
export function noticesView(session: Session): unknown {
  const { issues } = session;
  const failure = issues.all.findLast(
    ({ messageId }) => messageId === 'notValidated' || messageId === 'loadFailed',
  )?.message;
  const modifiers = new Set(
    issues.all.filter(({ messageId }) => messageId?.endsWith('.modifierExtension')).map(({ message }) => message),
  );
  return [
    failure
      ? notice(
          'error',
          'load-error',
          failure,
          ' ',
          textButton(session.word('retry'), () => session.retry(), {}),
        )
      : '',
    [...modifiers].map((message) => notice('warning', 'modifier', message)),
  ];
}
