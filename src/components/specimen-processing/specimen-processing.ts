import { FormPart } from '../shared/form-part.js';
import { rootParts, sectionView } from '../shared/sections.js';

/**
 * The processing steps, with their slices.
 *
 * @tag specimen-processing
 */
export class SpecimenProcessing extends FormPart {
  protected renderPart(): unknown {
    const scope = this.scope();
    return sectionView(scope, rootParts(scope, 'processing'));
  }
}
