import { html, type TemplateResult } from 'lit';
import type { Severity } from '../../validation/issue.js';

export interface Note {
  readonly severity: Severity;
  readonly text: string;
}

/** Looks like a message at a field. */
export function noteView({ severity, text }: Note): TemplateResult {
  return html`<div
    class="message ${severity} ${severity === 'information' ? '' : 'icon icon-alert'}"
    part="message ${severity}"
  >
    <span>${text}</span>
  </div>`;
}
