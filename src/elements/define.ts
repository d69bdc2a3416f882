import { SpecimenCombobox } from '../controls/combobox.js';
import { BENCH_ELEMENTS } from './bench/elements.js';
import {
  SpecimenCollection,
  SpecimenContainer,
  SpecimenExtensions,
  SpecimenIssues,
  SpecimenProcessing,
} from './section-parts.js';
import { SpecimenField } from './specimen-field.js';
import { SpecimenForm } from './specimen-form.js';

declare global {
  interface HTMLElementTagNameMap {
    'specimen-form': SpecimenForm;
    'specimen-field': SpecimenField;
    'specimen-collection': SpecimenCollection;
    'specimen-processing': SpecimenProcessing;
    'specimen-container': SpecimenContainer;
    'specimen-extensions': SpecimenExtensions;
    'specimen-issues': SpecimenIssues;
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
  ...BENCH_ELEMENTS,
};

/** Does nothing on a server, or for tags that another copy of the package has defined. */
export function defineElements(): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  for (const [tag, element] of Object.entries(ELEMENTS))
    if (registry && !registry.get(tag)) registry.define(tag, element);
}
