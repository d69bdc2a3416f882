import type { Profile } from '../profile/model.js';
import { checkPlausibility } from '../specimen/plausibility.js';
import type { Issue } from '../validation/issue.js';
import { validateNow, warmUp } from '../validation/validate.js';
import type { Session } from './session.js';

export { rehearseTyping } from './rehearsal.js';

// All that judges a draft without a server. It loads after the first paint.

const warming = new WeakMap<Profile, Promise<void>>();

export function warmUpOnce(profile: Profile): Promise<void> {
  if (!warming.has(profile)) {
    const work = warmUp(profile);
    warming.set(profile, work);
    work.catch(() => warming.delete(profile));
  }
  return warming.get(profile)!;
}

export function checkDraft(session: Session): readonly Issue[] {
  const { draft, lang, outcome, bench, settings } = session;
  const { resource, profile } = draft;
  return [
    ...validateNow(resource, profile, { lang }).issues,
    ...checkPlausibility(resource, { lang, levels: settings.checks }),
    ...(bench?.issues(draft, settings.checks) ?? []),
    ...(outcome?.issuesFor(resource) ?? []),
  ];
}
