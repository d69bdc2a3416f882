import { Lazy } from '../../fhir/lazy.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';

const view = new Lazy(() => import('./aliquots-view.js'));

/**
 * Makes aliquots of the form's specimen. The form's value stays as it is.
 *
 * @tag specimen-aliquots
 * @event {CustomEvent<Aliquots>} specimen-aliquots - The aliquots, their parent, and a transaction that stores them.
 * @csspart aliquots - The panel.
 */
export class SpecimenAliquots extends FormPart {
  protected renderPart(form: FormController): unknown {
    return view.get()?.aliquotsView(this, form);
  }
}
