import { Lazy } from './lazy.js';

/** Loaded only for a profile or value set that has a regular expression. */
export const regexEngine = new Lazy(() => import('./regex-engine.js'));
