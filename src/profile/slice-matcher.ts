import { Lazy } from '../fhir/lazy.js';

/**
 * Slice matching loads on demand, since the base resources have no slices. A library returns a definition with slices
 * only after this has loaded, so code that meets a slice can rely on it.
 */
export const sliceMatcher = new Lazy(() => import('./slicing.js'));
