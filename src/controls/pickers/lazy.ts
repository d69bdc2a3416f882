import { Lazy } from '../../fhir/lazy.js';

export type Pickers = typeof import('./index.js');

/** What the comboboxes offer, and the names of codes. The form is first drawn without them. */
export const pickers = new Lazy<Pickers>(() => import('./index.js'));

/** The list that drops down, with the library that places it. It loads when a combobox is approached. */
export const dropDown = new Lazy(() => import('./listbox.js'));
