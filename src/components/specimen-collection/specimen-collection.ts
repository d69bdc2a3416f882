import { FormPart } from '../shared/form-part.js';
import { rootParts, sectionView } from '../shared/sections.js';

/**
 * How the specimen was collected.
 *
 * @tag specimen-collection
 */
export class SpecimenCollection extends FormPart {
  protected renderPart(): unknown {
    const scope = this.scope();
    return sectionView(scope, rootParts(scope, 'collection'));
  }
}
