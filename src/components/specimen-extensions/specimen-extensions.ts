import { isFilled } from '../../controls/layout/parts.js';
import { FormPart } from '../shared/form-part.js';
import { fieldsView, rootParts } from '../shared/sections.js';

/**
 * The resource's own extensions: the profile's slices, and any others that it has.
 *
 * @tag specimen-extensions
 */
export class SpecimenExtensions extends FormPart {
  protected renderPart(): unknown {
    const scope = this.scope();
    const { inSight } = scope.view;
    const parts = ['extension', 'modifierExtension'].flatMap((name) => rootParts(scope, name));
    for (const part of parts) if (part.members[0]!.sliceName || isFilled(part)) inSight.set(part.key, true);
    const shown = parts.filter(({ key }) => inSight.get(key));
    return fieldsView(scope, shown);
  }
}
