import { html } from 'lit';
import { type Part, partsOfElement } from '../../controls/layout/parts.js';
import { locate } from '../../draft/index.js';
import type { FormController } from '../shared/form-controller.js';
import { FormPart } from '../shared/form-part.js';
import { fieldsView } from '../shared/sections.js';

/**
 * One field, group or list. An element that the profile prohibits draws nothing.
 *
 * @tag specimen-field
 */
export class SpecimenField extends FormPart {
  static override properties = { path: {} };

  /** Such as `Specimen.type`, `collection.collected[x]`, `container[0].description`, `extension:sliceName` or `extension('url')`. */
  declare path: string | undefined;

  protected renderPart(form: FormController): unknown {
    const path = this.path ?? '';
    const location = locate(form.draft.cursor, path);
    if (!location?.exact) {
      // A row that is not there yet, or no longer, is no fault of the host's.
      return /\[\d+\]/.test(path) && location && !location.cursor
        ? ''
        : html`<div class="notice error" role="alert">${form.translate('unknownField', { path })}</div>`;
    }
    const { parent, element, member, cursor } = location;
    const parts = partsOfElement(parent, element).filter(
      ({ members }) => member === element || members.includes(member),
    );
    const narrow = (part: Part): Part => {
      if (member === element) return part;
      return { ...part, members: [member], cursors: part.cursors.filter(({ entry }) => entry.element === member) };
    };
    const holder = parts.find(({ members }) => cursor && members.includes(cursor.entry.element));
    return fieldsView(
      this.scope(),
      holder && element.repeats ? [{ ...holder, cursors: [cursor!], folds: false }] : parts.map(narrow),
    );
  }
}
