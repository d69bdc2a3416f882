import { html, type TemplateResult } from 'lit';
import { translatorFor } from '../import/words.js';
import type { ExportFormat, ExportKind } from './export-sheet.js';

export interface ExportMenuSetup {
  readonly rows: number;
  readonly faultyRows: number;
  readonly lang: string;
  readonly onChoose: (kind: ExportKind, format: ExportFormat) => void;
}

export function exportMenu({ rows, faultyRows, lang, onChoose }: ExportMenuSetup): TemplateResult {
  const translate = translatorFor(lang);
  const item = (kind: ExportKind, count?: number): TemplateResult => {
    const label = translate(`export.${kind}`);
    return html`<div class="export">
      <span>${label} <small>${count === undefined ? '' : translate('import.rows', { count })}</small></span>
      ${(['xlsx', 'csv'] as const).map(
        (format) =>
          html`<button
            type="button"
            class="action"
            part="button"
            aria-label="${label}, ${format.toUpperCase()}"
            ?disabled=${count === 0}
            @click=${() => onChoose(kind, format)}
          >
            ${format.toUpperCase()}
          </button>`,
      )}
    </div>`;
  };
  return html`<div class="exports" role="group" aria-label=${translate('export.open')}>
    ${item('template')}${item('rows', rows)}${item('faulty', faultyRows)}
  </div>`;
}
