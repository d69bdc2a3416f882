import { Lazy } from '../fhir/lazy.js';

/** The FHIR REST calls. They load only for a host that names a server. */
export const serverCalls = new Lazy(() => import('../server/index.js'));
