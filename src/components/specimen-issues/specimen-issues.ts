import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';
import { summaryView } from './summary.js';

/**
 * The summary of errors, and the warnings. Without one, the form shows the summary above its children.
 *
 * @tag specimen-issues
 * @csspart summary - The errors.
 * @csspart warnings - The warnings.
 */
export class SpecimenIssues extends FormPart {
  protected override join(form: FormController | undefined): void {
    // The form draws the summary itself unless this element is there.
    (form ?? this.controller)?.views.requestUpdate();
    super.join(form);
  }

  protected renderPart(form: FormController): unknown {
    return summaryView(form, this.scope().prefix, true);
  }
}
