import { isError } from '../validation/issue.js';
import { serializeResource } from '../fhir/serialize.js';
import type { Session } from './session.js';

function obstacleOf(session: Session): string {
  if (session.status === 'failed') return session.word('cannotShow');
  // A server's refusal must not keep the user from trying again.
  const error = session.checker.issues.find((issue) => isError(issue) && issue.source !== 'server');
  return error?.message ?? (session.busy ? session.word('checking') : '');
}

/** Hands the value and its validity to the host's `<form>`. */
export function tellHostForm(internals: ElementInternals, session: Session): void {
  // With no state, the browser keeps nothing of the record in its history.
  if (internals.form)
    internals.setFormValue(session.status === 'ready' ? serializeResource(session.draft.resource) : null, null);
  const message = obstacleOf(session);
  if (!message && internals.validity.valid) return;
  const anchor = session.element.shadowRoot?.querySelector<HTMLElement>('.anchor') ?? undefined;
  internals.setValidity({ customError: !!message }, message, anchor);
}
