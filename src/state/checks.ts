import { configOf } from '../config/index.js';
import type { CheckLevels } from '../specimen/levels.js';
import { checkPlausibility } from '../specimen/plausibility.js';
import type { Issue } from '../validation/issue.js';
import { validateNow } from '../validation/validate.js';
import type { FormState } from './form-state.js';

export { warmUp } from '../validation/validate.js';

/** All that can be checked with no server. It may meet tables that have not loaded, so call it inside `whenLoaded`. */
export function checkState(state: FormState, levels?: CheckLevels | null): readonly Issue[] {
  const { resource, profile, lang, definition, tube, outcome } = state;
  const { issues } = validateNow(resource, profile, { lang });
  return [
    ...(configOf(profile)?.check(state.draft, state.concealed, issues, lang) ?? issues),
    ...checkPlausibility(resource, { lang, levels }),
    ...(definition?.issues(resource, tube, { lang, levels }) ?? []),
    ...(outcome?.issuesFor(resource) ?? []),
  ];
}
