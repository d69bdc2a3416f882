import { SpecimenCombobox } from '../controls/combobox.js';
import type { Aliquots } from '../specimen/aliquots.js';
import { SpecimenAliquots } from './specimen-aliquots/specimen-aliquots.js';
import { SpecimenCollection } from './specimen-collection/specimen-collection.js';
import { SpecimenContainer } from './specimen-container/specimen-container.js';
import { SpecimenExtensions } from './specimen-extensions/specimen-extensions.js';
import { SpecimenField } from './specimen-field/specimen-field.js';
import { SpecimenForm } from './specimen-form/specimen-form.js';
import { SpecimenIssues } from './specimen-issues/specimen-issues.js';
import { SpecimenLabel } from './specimen-label/specimen-label.js';
import { SpecimenProcessing } from './specimen-processing/specimen-processing.js';
import { SpecimenReject } from './specimen-reject/specimen-reject.js';
import { SpecimenRequirements } from './specimen-requirements/specimen-requirements.js';
import { SpecimenScan } from './specimen-scan/specimen-scan.js';
import { SpecimenTable } from './specimen-table/specimen-table.js';

declare global {
  interface HTMLElementTagNameMap {
    'specimen-form': SpecimenForm;
    'specimen-field': SpecimenField;
    'specimen-collection': SpecimenCollection;
    'specimen-processing': SpecimenProcessing;
    'specimen-container': SpecimenContainer;
    'specimen-extensions': SpecimenExtensions;
    'specimen-issues': SpecimenIssues;
    'specimen-requirements': SpecimenRequirements;
    'specimen-reject': SpecimenReject;
    'specimen-aliquots': SpecimenAliquots;
    'specimen-scan': SpecimenScan;
    'specimen-label': SpecimenLabel;
    'specimen-table': SpecimenTable;
  }
  interface GlobalEventHandlersEventMap {
    'specimen-aliquots': CustomEvent<Aliquots>;
  }
}

// The form comes before its parts, so that it is there when they look for it.
const ELEMENTS = {
  'specimen-combobox': SpecimenCombobox,
  'specimen-form': SpecimenForm,
  'specimen-field': SpecimenField,
  'specimen-collection': SpecimenCollection,
  'specimen-processing': SpecimenProcessing,
  'specimen-container': SpecimenContainer,
  'specimen-extensions': SpecimenExtensions,
  'specimen-issues': SpecimenIssues,
  'specimen-requirements': SpecimenRequirements,
  'specimen-reject': SpecimenReject,
  'specimen-aliquots': SpecimenAliquots,
  'specimen-scan': SpecimenScan,
  'specimen-label': SpecimenLabel,
  'specimen-table': SpecimenTable,
};

/** Does nothing on a server, or for tags that another copy of the package has defined. */
export function defineElements(): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  for (const [tag, element] of Object.entries(ELEMENTS))
    if (registry && !registry.get(tag)) registry.define(tag, element);
}
