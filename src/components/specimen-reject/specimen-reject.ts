import { Lazy } from '../../fhir/lazy.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';

const view = new Lazy(() => import('./reject-view.js'));

/**
 * Rejects the specimen with a reason. `<specimen-requirements>` already has this.
 *
 * @tag specimen-reject
 * @csspart reject - The button, or the panel that it opens.
 */
export class SpecimenReject extends FormPart {
  protected renderPart(form: FormController): unknown {
    return view.get()?.rejectView(this, form);
  }
}
