import { FormPart } from '../shared/form-part.js';
import { rootParts, sectionView } from '../shared/sections.js';

/**
 * The containers.
 *
 * @tag specimen-container
 */
export class SpecimenContainer extends FormPart {
  protected renderPart(): unknown {
    const scope = this.scope();
    return sectionView(scope, rootParts(scope, 'container'));
  }
}
