import { invariants } from '../messages/en/invariants.js';
import { validation } from '../messages/en/validation.js';
import { addEnglish, translate } from '../messages/wording.js';
import { labelOf } from '../profile/labels.js';
import type { ElementNode } from '../profile/model.js';
import type { Issue } from './issue.js';
import type { Finding } from './run.js';

addEnglish(validation);
addEnglish(invariants);

/** Puts findings into words. Several profiles may find the same thing, which is then said once. */
export function wordFindings(findings: readonly Finding[], lang: string): Issue[] {
  const labels = new Map<ElementNode, string>();
  const issues = new Map<string, Issue>();
  for (const { field, args: ownArgs, cause, ...finding } of findings) {
    const { severity, path, messageId, key, elementId } = finding;
    const identity = [severity, path, messageId, key, elementId, JSON.stringify(ownArgs)].join(' ');
    if (issues.has(identity)) continue;
    if (!labels.has(field)) labels.set(field, labelOf(field, lang));
    const args = { field: labels.get(field)!, ...ownArgs };
    issues.set(identity, { ...finding, message: translate(messageId, args, lang) + (cause ? ` ${cause}` : ''), args });
  }
  return [...issues.values()];
}
