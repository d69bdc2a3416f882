import { Lazy } from '../../fhir/lazy.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';

const view = new Lazy(() => import('./requirements-view.js'));

/**
 * What the form's `specimenDefinition` asks for, with the choice of tube and the way to reject a specimen.
 *
 * @tag specimen-requirements
 * @csspart requirements - The panel.
 * @csspart tube - One of the tubes to choose from.
 * @csspart fact - One requirement.
 */
export class SpecimenRequirements extends FormPart {
  protected renderPart(form: FormController): unknown {
    return form.state.definition && view.get()?.requirementsView(this, form, form.state.definition);
  }
}
