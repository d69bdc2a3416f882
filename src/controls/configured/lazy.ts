import { configOf } from '../../config/index.js';
import { Lazy } from '../../fhir/lazy.js';
import type { Scope } from '../host.js';

export const configuredControls = new Lazy(() => import('./index.js'));

/** The controls and the layout that a config brings. Undefined for a form that has none. */
export function configured({ host }: Scope): typeof import('./index.js') | undefined {
  return configOf(host.state.profile) && configuredControls.get();
}
