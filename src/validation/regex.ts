import { Lazy } from '../fhir/lazy.js';

/** Loaded only for a profile that has a regular expression. */
export const regexEngine = new Lazy(() => import('./regex-engine.js'));
