import type { Shape } from '../../profile/model.js';
import type { Check, Node, Rule } from '../node.js';
import { isError } from '../issue.js';
import type { Finding, Run } from '../run.js';

/** Takes the findings of the profile that fits best. That none fits is an error only if all of them are known. */
export function reportBestFit(node: Node, attempts: readonly Finding[][], run: Run): void {
  const { profiles, missingProfiles } = node.shape;
  const errors = attempts.map((findings) => findings.filter(isError).length);
  const fewest = Math.min(...errors);
  if (fewest && missingProfiles.length)
    return run.notChecked(node, 'profile', { profile: missingProfiles.join(', ') }, run.whyUnusable(missingProfiles));
  if (fewest && profiles.length > 1) run.error(node, 'structure', 'noProfileFits', { profiles: profiles.join(', ') });
  run.addFindings(attempts[errors.indexOf(fewest)] ?? []);
}

function tryEach(alternatives: readonly Shape[]): Check {
  return (node, run) =>
    reportBestFit(
      node,
      alternatives.map((shape) => run.dryRun(() => run.check({ ...node, shape }))),
      run,
    );
}

/** With several profiles on its type, a value must fit one. This takes the place of the shape's other rules. */
export const alternativesRule: Rule = ({ alternatives, missingProfiles }) =>
  alternatives.length && !missingProfiles.length ? tryEach(alternatives) : undefined;

/** A profile with no definition cannot be checked, which matters unless another of the alternatives fits. */
export const missingProfileRule: Rule = ({ alternatives, missingProfiles, type }) =>
  missingProfiles.length && type !== 'Extension' ? tryEach(alternatives) : undefined;
