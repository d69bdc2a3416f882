import type * as describing from './describe-fields.js';
import type * as reading from './read-config.js';

// For tools that write configs. Each function loads its code when it is first called.

export type { FieldDescription } from './describe-fields.js';

/** Reads a config and checks its form, but not whether it fits a profile. Rejects with an InputError that names a faulty entry. */
export const readConfig: typeof reading.readConfig = async (...args) =>
  (await import('./read-config.js')).readConfig(...args);

/** The fields that a config can name in a profile, in the profile's order. A group is listed field by field. */
export const listFields: typeof describing.listFields = async (...args) =>
  (await import('./describe-fields.js')).listFields(...args);

/** The field that a config's path names, however it is written. Undefined if the profile has no such field. */
export const findField: typeof describing.findField = async (...args) =>
  (await import('./describe-fields.js')).findField(...args);

/** What a resource holds in a field, written as a config's `default` and `options` take it. */
export const fieldValues: typeof describing.fieldValues = async (...args) =>
  (await import('./describe-fields.js')).fieldValues(...args);
