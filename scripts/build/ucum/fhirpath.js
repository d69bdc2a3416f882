import { Lazy } from '../../../src/fhir/lazy.js';
import { source } from './stand-in.js';

export * from 'fhirpath/src/fhirpath.mjs';
export { default } from 'fhirpath/src/fhirpath.mjs';

source.library = new Lazy(() => import('./library.js'));
