export { fetchProfileClosure, findCanonical } from './canonicals.js';
export { FhirClient, type ClientOptions } from './client.js';
export { encounterReferences } from './encounter.js';
export { ServerError, type ServerErrorKind } from './errors.js';
export { issuesFromOutcome } from './outcome.js';
export type { Page } from './page.js';
export type { ReferenceMatch } from './reference-match.js';
export { searchReferences } from './references.js';
export { expandValueSet, validateCode } from './terminology.js';
