import { translate } from '../../messages/wording.js';
import { isError } from '../../validation/issue.js';
import { languageOf } from '../shared/language.js';
import type { Loader } from './loader.js';

/** Hands the value and its validity to the host's `<form>`. */
export function tellHostForm(element: HTMLElement, internals: ElementInternals, { current, error }: Loader): void {
  // With no state, the browser keeps nothing of the record in its history.
  if (internals.form) internals.setFormValue(current?.state.json ?? null, null);
  // A server's refusal must not keep the user from trying again.
  const first = current?.state.verdict.issues.find((issue) => isError(issue) && issue.source !== 'server');
  const obstacle = error ? 'cannotShow' : !current || current.busy ? 'checking' : undefined;
  const message =
    first?.message ?? (obstacle ? translate(obstacle, {}, current?.lang ?? languageOf(element).lang) : '');
  if (!message && internals.validity.valid) return;
  const anchor = element.shadowRoot?.querySelector<HTMLElement>('.anchor') ?? undefined;
  internals.setValidity({ customError: !!message }, message, anchor);
}
