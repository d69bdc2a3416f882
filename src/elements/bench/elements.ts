import { html } from 'lit';
import type { GivenResource, JsonObject } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { word } from '../../messages/wording.js';
import type { Aliquots } from '../../specimen/aliquots.js';
import type { Session } from '../session.js';
import { BenchPart } from './bench-part.js';
import { SpecimenScan } from './specimen-scan.js';

// These load with the form, so each is only a shell around a view that loads when it is drawn.

const aliquots = new Lazy(() => import('./aliquots-view.js'));
const labels = new Lazy(() => import('./label-view.js'));
const rejection = new Lazy(() => import('./reject-view.js'));

/**
 * What the form's `specimenDefinition` asks for, with the choice of tube and the way to reject a specimen.
 *
 * @tag specimen-requirements
 * @csspart requirements - The panel.
 * @csspart tube - One of the tubes to choose from.
 * @csspart fact - One requirement.
 */
export class SpecimenRequirements extends BenchPart {
  protected renderPart(session: Session): unknown {
    return session.bench?.view(this);
  }
}

/**
 * Rejects the specimen with a reason. `<specimen-requirements>` already has this.
 *
 * @tag specimen-reject
 * @csspart reject - The button, or the panel that it opens.
 */
export class SpecimenReject extends BenchPart {
  protected renderPart(session: Session): unknown {
    return rejection.get()?.rejectView(this, session);
  }
}

/**
 * Makes aliquots of the form's specimen. The form's value stays as it is.
 *
 * @tag specimen-aliquots
 * @event {CustomEvent<Aliquots>} specimen-aliquots - The aliquots, their parent, and a transaction that stores them.
 * @csspart aliquots - The panel.
 */
export class SpecimenAliquots extends BenchPart {
  protected renderPart(session: Session): unknown {
    return aliquots.get()?.aliquotsView(this, session);
  }
}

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
export class SpecimenLabel extends BenchPart {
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
    await (labels.current ?? (await labels.load())).labelPanel(this).print(this.session);
  }

  protected renderPart(session?: Session): unknown {
    return labels.get()?.labelPanel(this).render(session);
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
    const content = labels.current?.labelPanel(this).render(this.session) ?? (this.#failed ? word('loadFailed') : '');
    this.#failed = false;
    return html`<div class="root">${content}</div>`;
  }
}

export const BENCH_ELEMENTS = {
  'specimen-requirements': SpecimenRequirements,
  'specimen-reject': SpecimenReject,
  'specimen-aliquots': SpecimenAliquots,
  'specimen-scan': SpecimenScan,
  'specimen-label': SpecimenLabel,
};

declare global {
  interface HTMLElementTagNameMap {
    'specimen-requirements': SpecimenRequirements;
    'specimen-reject': SpecimenReject;
    'specimen-aliquots': SpecimenAliquots;
    'specimen-scan': SpecimenScan;
    'specimen-label': SpecimenLabel;
  }
  interface GlobalEventHandlersEventMap {
    'specimen-aliquots': CustomEvent<Aliquots>;
  }
}
