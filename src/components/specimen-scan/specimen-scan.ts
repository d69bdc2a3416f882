import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { Lazy } from '../../fhir/lazy.js';
import { benchShell } from '../../messages/en/bench-shell.js';
import { addEnglish } from '../../messages/wording.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';
import { noteView } from '../shared/note.js';
import type { ScanQueue } from './scan-queue.js';

addEnglish(benchShell);

const scans = new Lazy(() => import('./scan-queue.js'));
const BETWEEN_SCANS = /[\t\n\v\f\r\u0085\u2028\u2029]/;

/**
 * One input for a barcode scanner. Each scan identifies a container, or adds one.
 *
 * @tag specimen-scan
 * @csspart scan - The field.
 */
export class SpecimenScan extends FormPart {
  get #input(): HTMLInputElement {
    return this.shadowRoot?.querySelector('input') as HTMLInputElement;
  }

  /** `isLeft` says that the user has left text in the box and gone on. */
  get #view(): ScanQueue & { isLeft?: boolean } {
    return this.viewState(() => ({ waiting: [], notes: [] }));
  }

  /** Moves the focus to the box. */
  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  override disconnectedCallback(): void {
    // Text that can no longer be seen must not block a submit.
    if (this.controller?.element.isConnected) this.controller.dispatch({ type: 'typeScan', text: '' });
    super.disconnectedCallback();
  }

  #noteText(form: FormController): void {
    const text = this.#input.value;
    if (!text.trim()) this.#view.isLeft = false;
    form.dispatch({ type: 'typeScan', text });
  }

  #leave = (): void => {
    this.#view.isLeft = !!this.#input?.value.trim();
    // Focus also leaves when a render removes the box, and that render must end first.
    queueMicrotask(() => this.requestUpdate());
  };

  #take(form: FormController, texts: readonly string[]): void {
    const queue = this.#view;
    queue.waiting.push(...texts);
    this.#noteText(form);
    form.track(scans.load().then(({ takeScans }) => takeScans(this, form, queue)));
  }

  #takeTyped(form: FormController): void {
    const text = this.#input.value;
    this.#input.value = '';
    this.#take(form, [text]);
  }

  #keydown(form: FormController, event: KeyboardEvent): void {
    const input = this.#input;
    const { key, ctrlKey, altKey, shiftKey } = event;
    if (event.isComposing) return;
    // A scanner types the GS1 separator as Ctrl+], which a browser would drop.
    if (key === '\x1d' || (key === ']' && ctrlKey && !altKey)) {
      event.preventDefault();
      if (input.value) input.setRangeText('\x1d', input.selectionStart!, input.selectionEnd!, 'end');
      this.#noteText(form);
    } else if (key === 'Enter' || (key === 'Tab' && !shiftKey && input.value.trim())) {
      event.preventDefault();
      this.#takeTyped(form);
    }
  }

  /** Each line or cell that is put in at once is a scan. None of them joins what is in the box already. */
  #insert(form: FormController, event: Event, text: string | null | undefined): void {
    if (!text || !BETWEEN_SCANS.test(text)) return;
    event.preventDefault();
    // Some scanners send their Tab or Enter as text, not as a key.
    if (!text.trim()) return this.#takeTyped(form);
    this.#input.setRangeText('');
    this.#take(form, text.split(BETWEEN_SCANS));
  }

  protected renderPart(form: FormController): unknown {
    if (form.readonly) return '';
    const id = `${this.scope().prefix}-scan`;
    const queue = this.#view;
    const { scanText, showsAllErrors } = form.state;
    const isUnfinished = !!scanText.trim() && (queue.isLeft || showsAllErrors);
    return html`<div class="field" part="field scan">
      <div class="caption"><label part="label" for=${id}>${form.translate('bench.scan')}</label></div>
      <input
        id=${id}
        part="input"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="${id}-notes"
        aria-invalid=${isUnfinished || nothing}
        ?disabled=${form.disabled}
        .value=${live(scanText)}
        @keydown=${(event: KeyboardEvent) => this.#keydown(form, event)}
        @paste=${(event: ClipboardEvent) => this.#insert(form, event, event.clipboardData?.getData('text'))}
        @drop=${(event: DragEvent) => this.#insert(form, event, event.dataTransfer?.getData('text'))}
        @beforeinput=${(event: InputEvent) => event.cancelable && this.#insert(form, event, event.data)}
        @input=${() => this.#noteText(form)}
        @blur=${this.#leave}
      />
      <div role="status" id="${id}-notes">
        ${isUnfinished ? noteView({ severity: 'error', text: form.translate('bench.scan.unfinished') }) : ''}
        ${(queue.waiting.length ? scans.get() : scans.current)?.scanNotes(this, form, queue)}
      </div>
    </div>`;
  }
}
