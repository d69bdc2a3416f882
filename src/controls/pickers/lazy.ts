import { Lazy } from '../../fhir/lazy.js';

export type Pickers = typeof import('./index.js');

/** The lists of the comboboxes, and the names of codes. The form is first drawn without them. */
export const pickers = new Lazy<Pickers>(() => import('./index.js'));
