import { Lazy } from '../../fhir/lazy.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';
import { scanBox } from '../shared/scan-box.js';
import type { ScanQueue } from './scan-queue.js';

const scans = new Lazy(() => import('./scan-queue.js'));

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

  #leave = (): void => {
    this.#view.isLeft = !!this.#input?.value.trim();
    // Focus also leaves when a render removes the box, and that render must end first.
    queueMicrotask(() => this.requestUpdate());
  };

  protected renderPart(form: FormController): unknown {
    if (form.readonly) return '';
    const queue = this.#view;
    const { scanText, showsAllErrors } = form.state;
    return scanBox({
      id: `${this.scope().prefix}-scan`,
      lang: form.lang,
      text: scanText,
      disabled: form.disabled,
      isUnfinished: !!scanText.trim() && (queue.isLeft || showsAllErrors),
      notes: (queue.waiting.length ? scans.get() : scans.current)?.scanNotes(this, form, queue),
      onText(text) {
        if (!text.trim()) queue.isLeft = false;
        form.dispatch({ type: 'typeScan', text });
      },
      onScans: (texts) => {
        queue.waiting.push(...texts);
        form.track(scans.load().then(({ takeScans }) => takeScans(this, form, queue)));
      },
      onLeave: this.#leave,
    });
  }
}
