export { fetchProfileClosure, findCanonical } from './canonicals.js';
export { FhirClient, sharedClient } from './client.js';
export { encounterReferences } from './encounter.js';
export { ServerError } from './errors.js';
export { issuesFromOutcome } from './outcome.js';
export type { Gap, Page } from './page.js';
export type { ReferenceMatch } from './reference-match.js';
export { searchReferences } from './references.js';
export { expandValueSet, validateCode } from './terminology.js';
