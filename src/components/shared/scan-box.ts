import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { benchShell } from '../../messages/en/bench-shell.js';
import { addEnglish, translate } from '../../messages/wording.js';
import { noteView } from './note.js';

addEnglish(benchShell);

const BETWEEN_SCANS = /[\t\n\v\f\r\u0085\u2028\u2029]/;

export interface ScanBox {
  readonly id: string;
  readonly lang: string;
  /** What has been typed or scanned, and not yet ended. */
  readonly text: string;
  readonly disabled: boolean;
  /** Whether to say that the text has not been added. */
  readonly isUnfinished: boolean;
  readonly notes: unknown;
  onText(text: string): void;
  onScans(texts: readonly string[]): void;
  onLeave(): void;
}

function takeTyped(box: ScanBox, input: HTMLInputElement): void {
  const text = input.value;
  box.onText((input.value = ''));
  box.onScans([text]);
}

function keydown(box: ScanBox, event: KeyboardEvent): void {
  const input = event.target as HTMLInputElement;
  const { key, ctrlKey, altKey, shiftKey } = event;
  if (event.isComposing) return;
  // A scanner types the GS1 separator as Ctrl+], which a browser would drop.
  if (key === '\x1d' || (key === ']' && ctrlKey && !altKey)) {
    event.preventDefault();
    if (input.value) input.setRangeText('\x1d', input.selectionStart!, input.selectionEnd!, 'end');
    box.onText(input.value);
  } else if (key === 'Enter' || (key === 'Tab' && !shiftKey && input.value.trim())) {
    event.preventDefault();
    takeTyped(box, input);
  }
}

/** Each line or cell that is put in at once is a scan. None of them joins what is in the box already. */
function insert(box: ScanBox, event: Event, text: string | null | undefined): void {
  const input = event.target as HTMLInputElement;
  if (!text || !BETWEEN_SCANS.test(text)) return;
  event.preventDefault();
  // Some scanners send their Tab or Enter as text, not as a key.
  if (!text.trim()) return takeTyped(box, input);
  input.setRangeText('');
  box.onText(input.value);
  box.onScans(text.split(BETWEEN_SCANS));
}

/** The input that a barcode scanner types into, for the form and the table. */
export function scanBox(box: ScanBox): TemplateResult {
  const { id, lang, isUnfinished } = box;
  return html`<div class="field" part="field scan">
    <div class="caption"><label part="label" for=${id}>${translate('bench.scan', {}, lang)}</label></div>
    <input
      id=${id}
      part="input"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-describedby="${id}-notes"
      aria-invalid=${isUnfinished || nothing}
      ?disabled=${box.disabled}
      .value=${live(box.text)}
      @keydown=${(event: KeyboardEvent) => keydown(box, event)}
      @paste=${(event: ClipboardEvent) => insert(box, event, event.clipboardData?.getData('text'))}
      @drop=${(event: DragEvent) => insert(box, event, event.dataTransfer?.getData('text'))}
      @beforeinput=${(event: InputEvent) => event.cancelable && insert(box, event, event.data)}
      @input=${(event: Event) => box.onText((event.target as HTMLInputElement).value)}
      @blur=${box.onLeave}
    />
    <div role="status" id="${id}-notes">
      ${isUnfinished ? noteView({ severity: 'error', text: translate('bench.scan.unfinished', {}, lang) }) : ''}
      ${box.notes}
    </div>
  </div>`;
}
