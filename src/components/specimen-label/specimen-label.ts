import { html } from 'lit';
import type { GivenResource, JsonObject } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { translate } from '../../messages/wording.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';

const labels = new Lazy(() => import('./label-view.js'));

/** The lines that a host adds to a label. */
export type LabelLines =
  readonly string[] | ((specimen: JsonObject, label: { code: string; patient?: JsonObject }) => readonly string[]);

/**
 * Labels with barcodes, for the specimen of the form around it or for its own `resource`.
 *
 * @tag specimen-label
 * @csspart sticker - One label.
 * @csspart button - The button that prints.
 */
export class SpecimenLabel extends FormPart {
  static override properties = {
    resource: { attribute: false },
    patient: { attribute: false },
    lines: { attribute: false },
    per: {},
    symbology: {},
    width: {},
    height: {},
  };

  /** A Specimen, an array of them, or a Bundle. */
  declare resource?: GivenResource | readonly GivenResource[] | null;
  /** A Patient, an array of them, or a Bundle. Each is used only for specimens whose `subject` names it. Default: the form's. */
  declare patient?: GivenResource | readonly GivenResource[] | null;
  /** More lines of text: the same for every label, or from a function that is called for each. */
  declare lines?: LabelLines | null;
  /** Default: the specimen if it has an identifier, else each container. */
  declare per?: 'specimen' | 'container';
  /** Default: Code 128 where it fits, else Data Matrix. */
  declare symbology?: 'code128' | 'datamatrix';
  /** In millimetres. Default: 50. */
  declare width?: number | string;
  /** In millimetres. Default: 25. */
  declare height?: number | string;
  #failed = false;

  /** Opens the browser's print dialog, with one label to a page and nothing else. */
  async print(): Promise<void> {
    await (labels.current ?? (await labels.load())).labelPanel(this).print(this.controller);
  }

  protected renderPart(form?: FormController): unknown {
    return labels.get()?.labelPanel(this).render(form);
  }

  protected override render(): unknown {
    if (!this.resource) return super.render();
    // With no form around it, nothing else loads the view.
    if (!labels.current && !this.#failed) {
      void labels
        .load()
        .catch(() => (this.#failed = true))
        .then(() => this.requestUpdate());
    }
    const content =
      labels.current?.labelPanel(this).render(this.controller) ?? (this.#failed ? translate('loadFailed') : '');
    this.#failed = false;
    return html`<div class="root">${content}</div>`;
  }
}
