import { isFilled } from '../controls/layout/parts.js';
import { FormPart } from './form-part.js';
import { fieldsView, rootParts, sectionView } from './sections.js';
import type { Session } from './session.js';
import { summaryView } from './summary.js';

/**
 * How the specimen was collected.
 *
 * @tag specimen-collection
 */
export class SpecimenCollection extends FormPart {
  protected renderPart(session: Session): unknown {
    return sectionView(session, rootParts(session, 'collection'));
  }
}

/**
 * The processing steps, with their slices.
 *
 * @tag specimen-processing
 */
export class SpecimenProcessing extends FormPart {
  protected renderPart(session: Session): unknown {
    return sectionView(session, rootParts(session, 'processing'));
  }
}

/**
 * The containers.
 *
 * @tag specimen-container
 */
export class SpecimenContainer extends FormPart {
  protected renderPart(session: Session): unknown {
    return sectionView(session, rootParts(session, 'container'));
  }
}

/**
 * The resource's own extensions: the profile's slices, and any others that it has.
 *
 * @tag specimen-extensions
 */
export class SpecimenExtensions extends FormPart {
  protected renderPart(session: Session): unknown {
    const { inSight } = session.view;
    const parts = ['extension', 'modifierExtension'].flatMap((name) => rootParts(session, name));
    for (const part of parts) if (part.members[0]!.sliceName || isFilled(part)) inSight.set(part.key, true);
    return fieldsView(
      session,
      parts.filter(({ key }) => inSight.get(key)),
    );
  }
}

/**
 * The summary of errors, and the warnings. Without one, the form shows the summary above its children.
 *
 * @tag specimen-issues
 * @csspart summary - The errors.
 * @csspart warnings - The warnings.
 */
export class SpecimenIssues extends FormPart {
  protected renderPart(session: Session): unknown {
    return summaryView(session, true);
  }
}
