import { html, type TemplateResult } from 'lit';
import { icon } from '../../controls/icons.js';
import type { Severity } from '../../validation/issue.js';

export interface Note {
  readonly severity: Severity;
  readonly text: string;
}

/** Looks like a message at a field. */
export function noteView({ severity, text }: Note): TemplateResult {
  return html`<div class="message ${severity}" part="message ${severity}">
    ${severity === 'information' ? '' : icon('alert')}<span>${text}</span>
  </div>`;
}
