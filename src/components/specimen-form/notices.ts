import { html } from 'lit';
import { textButton } from '../../controls/buttons.js';
import { InputError } from '../../fhir/errors.js';
import { translateError } from '../../messages/languages.js';
import { translate } from '../../messages/wording.js';
import type { FormController } from '../shared/form-controller.js';

function notice(kind: string, part: string, ...content: unknown[]): unknown {
  return html`<div class="notice ${kind} icon icon-alert" part=${part} role="alert">${content}</div>`;
}

/** Says why a form or a table cannot be shown, and offers to try again. */
export function failureView(error: Error, headingId: string, lang: string, reload: () => void): unknown {
  const say = (id: string): string => translate(id, {}, lang);
  const cause =
    error instanceof InputError ? translateError(error.message, lang) : `${say('loadFailed')} ${error.message}`;
  return notice('error', 'load-error', html`<b>${say(headingId)}</b> ${cause} `, textButton(say('retry'), reload));
}

/** What stands in for the form while it loads, or when it cannot. */
export function statusView(error: Error | undefined, lang: string, reload: () => void): unknown {
  return error
    ? failureView(error, 'cannotShow', lang, reload)
    : html`<div class="loading" part="loading" role="status">${translate('loading', {}, lang)}</div>`;
}

/** What must be seen whatever the layout: missing parts, and extensions that may change the record's meaning. */
export function noticesView(form: FormController): unknown {
  const { all } = form.state.issues;
  const failure = all.findLast(({ messageId }) => messageId === 'notValidated' || messageId === 'loadFailed');
  const modifiers = all.filter(({ messageId }) => messageId?.endsWith('.modifierExtension'));
  const retry = textButton(form.translate('retry'), () => form.dispatch({ type: 'retry' }));
  return [
    failure ? notice('error', 'load-error', failure.message, ' ', retry) : '',
    [...new Set(modifiers.map(({ message }) => message))].map((message) => notice('warning', 'modifier', message)),
  ];
}
