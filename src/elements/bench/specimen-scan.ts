import { html, nothing } from 'lit';
import { Lazy } from '../../fhir/lazy.js';
import { benchShell } from '../../messages/en/bench-shell.js';
import { addEnglish } from '../../messages/wording.js';
import type { Session } from '../session.js';
import { BenchPart } from './bench-part.js';
import { noteView } from './note.js';
import type { ScanQueue } from './scan.js';

addEnglish(benchShell);

const scans = new Lazy(() => import('./scan.js'));
const BETWEEN_SCANS = /[\t\n\v\f\r\u0085\u2028\u2029]/;

/**
 * One input for a barcode scanner. Each scan identifies a container, or adds one.
 *
 * @tag specimen-scan
 * @csspart scan - The field.
 */
export class SpecimenScan extends BenchPart {
  /** Whether the user has left text in the box and gone on. */
  #isLeft = false;

  get #input(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  /** The box is emptied for a new value, not replaced, so that it keeps the focus. */
  get #queue(): ScanQueue {
    return this.viewState(() => {
      if (this.#input) this.#input.value = '';
      return { waiting: [], notes: [] };
    });
  }

  /** Moves the focus to the box. */
  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  override disconnectedCallback(): void {
    this.session?.setUnfinished(this);
    super.disconnectedCallback();
  }

  protected override updated(): void {
    this.#reportText();
  }

  #reportText(): void {
    const { session } = this;
    const hasText = !!this.#input?.value.trim();
    session?.setUnfinished(this, hasText ? 'bench.scan.unfinished' : undefined);
    if (!hasText) this.#setLeft(false);
  }

  #setLeft(isLeft: boolean): void {
    if (isLeft === this.#isLeft) return;
    this.#isLeft = isLeft;
    // Focus also leaves when a render removes the box, and that render must end first.
    queueMicrotask(() => this.requestUpdate());
  }

  #take(session: Session, texts: readonly string[]): void {
    const queue = this.#queue;
    const { view } = session;
    queue.waiting.push(...texts);
    this.#reportText();
    session.track(scans.load().then(({ takeScans }) => takeScans(this, session, queue, view)));
  }

  #takeTyped(session: Session): void {
    const text = this.#input!.value;
    this.#input!.value = '';
    this.#take(session, [text]);
  }

  #keydown(session: Session, event: KeyboardEvent): void {
    const input = this.#input!;
    const { key, ctrlKey, altKey, shiftKey } = event;
    if (event.isComposing) return;
    // A scanner types the GS1 separator as Ctrl+], which a browser would drop.
    if (key === '\x1d' || (key === ']' && ctrlKey && !altKey)) {
      event.preventDefault();
      if (input.value) input.setRangeText('\x1d', input.selectionStart!, input.selectionEnd!, 'end');
    } else if (key === 'Enter' || (key === 'Tab' && !shiftKey && input.value.trim())) {
      event.preventDefault();
      this.#takeTyped(session);
    }
  }

  /** Each line or cell that is put in at once is a scan. None of them joins what is in the box already. */
  #insert(session: Session, event: Event, text: string | null | undefined): void {
    if (!text || !BETWEEN_SCANS.test(text)) return;
    event.preventDefault();
    // Some scanners send their Tab or Enter as text, not as a key.
    if (!text.trim()) return this.#takeTyped(session);
    this.#input!.setRangeText('');
    this.#take(session, text.split(BETWEEN_SCANS));
  }

  protected renderPart(session: Session): unknown {
    if (session.settings.readonly) return '';
    const id = `${session.scope.prefix}-scan`;
    const queue = this.#queue;
    const isUnfinished = !!this.#input?.value.trim() && (this.#isLeft || session.view.submitted);
    return html`<div class="field" part="field scan">
      <div class="caption"><label part="label" for=${id}>${session.word('bench.scan')}</label></div>
      <input
        id=${id}
        part="input"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="notes"
        aria-invalid=${isUnfinished || nothing}
        ?disabled=${session.disabled}
        @keydown=${(event: KeyboardEvent) => this.#keydown(session, event)}
        @paste=${(event: ClipboardEvent) => this.#insert(session, event, event.clipboardData?.getData('text'))}
        @drop=${(event: DragEvent) => this.#insert(session, event, event.dataTransfer?.getData('text'))}
        @beforeinput=${(event: InputEvent) => event.cancelable && this.#insert(session, event, event.data)}
        @input=${() => (isUnfinished ? this.requestUpdate() : this.#reportText())}
        @blur=${() => this.#setLeft(!!this.#input?.value.trim())}
      />
      <div role="status" id="notes">
        ${isUnfinished ? noteView({ severity: 'error', text: session.word('bench.scan.unfinished') }) : ''}
        ${(queue.waiting.length ? scans.get() : scans.current)?.scanNotes(this, session, queue)}
      </div>
    </div>`;
  }
}
