import { Lazy } from '../fhir/lazy.js';

/**
 * What tells slices apart, which the base resources have no use for. A library gives out no definition with slices
 * until this has loaded, so it is there for every element that has any.
 */
export const sliceMatcher = new Lazy(() => import('./slicing.js'));
