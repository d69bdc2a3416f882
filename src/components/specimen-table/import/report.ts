import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from '../../../controls/buttons.js';
import type { SheetIssue } from '../../../sheets/model.js';
import { isError, type Severity } from '../../../validation/issue.js';
import { noteView } from '../../shared/note.js';
import { firstOf, type Translate, translatorFor } from './words.js';

const SHOWN_NOTES = 4;
const KEPT_NOTES = 200;
const LISTED = 12;

/** What an import leaves to say. It outlasts the sheet, which may be large. */
export interface Report {
  readonly count: number;
  readonly unmapped: readonly string[];
  /** The issues that say the same of several rows are one note. Errors come first. */
  readonly notes: readonly (readonly SheetIssue[])[];
  readonly headerRow: number;
}

export function notesOf(remarks: readonly SheetIssue[]): Report['notes'] {
  const notes = new Map<string, SheetIssue[]>();
  for (const remark of remarks) {
    const key = JSON.stringify([remark.messageId, remark.column, remark.args?.text]);
    if (!notes.get(key)?.push(remark)) notes.set(key, [remark]);
  }
  return [...notes.values()].sort((a, b) => +isError(b[0]!) - +isError(a[0]!));
}

function remarkView(issues: readonly SheetIssue[], headerRow: number, translate: Translate): TemplateResult {
  const { severity, messageId = '', args, column, row } = issues[0]!;
  const isPlaces = !!args?.place;
  const listed = firstOf(
    issues.map((issue) => (isPlaces ? issue.args!.place! : issue.row)),
    LISTED,
  );
  const rows = row !== headerRow && translate(issues.length > 1 ? 'import.inRows' : 'import.inRow', { rows: listed });
  const where = isPlaces ? '' : [rows, column].filter(Boolean).join(', ');
  return html`<div class="message ${severity} icon icon-alert">
    <span>${translate(messageId, { ...args, place: listed })} ${where ? html`<small>${where}</small>` : nothing}</span>
  </div>`;
}

function frame(content: unknown, role: 'status' | 'alert', lang: string, dismiss: () => void): TemplateResult {
  return html`<div class="report" part="report">
    <div role=${role}>${content}</div>
    ${iconButton('remove', translatorFor(lang)('import.dismiss'), dismiss, {})}
  </div>`;
}

export function reportView(report: Report, lang: string, dismiss: () => void): TemplateResult {
  const { count, unmapped, notes, headerRow } = report;
  const translate = translatorFor(lang);
  const shown = notes.slice(0, KEPT_NOTES).map((issues) => remarkView(issues, headerRow, translate));
  const more = shown.splice(SHOWN_NOTES);
  const content = html`<b>${translate('import.done', { count })}</b>
    ${unmapped.length ? html`<small>${translate('import.unmapped', { headers: firstOf(unmapped, LISTED) })}</small>` : nothing}
    ${shown}
    ${
      more.length
        ? html`<details>
            <summary>${translate('import.moreNotes', { count: more.length })}</summary>
            ${more}
          </details>`
        : nothing
    }`;
  return frame(content, 'status', lang, dismiss);
}

/** Says why a file was not read, or not written. */
export function refusalView(messageId: string, cause: string, lang: string, dismiss: () => void): TemplateResult {
  const content = html`<div class="message error icon icon-alert">
    <span><b>${translatorFor(lang)(messageId)}</b> ${cause}</span>
  </div>`;
  return frame(content, 'alert', lang, dismiss);
}

/** A report of one sentence. */
export function messageReport(severity: Severity, text: string, lang: string): (dismiss: () => void) => TemplateResult {
  return (dismiss) => frame(noteView({ severity, text }), 'alert', lang, dismiss);
}
