import { CORE_PREFIX } from '../../fhir/canonical.js';
import { isObject, objectOf, stringOf } from '../../fhir/json.js';
import { targetTypesOf, typeOfTarget } from '../../profile/discriminator.js';
import { referencedType } from '../../profile/discriminator-path.js';
import type { Shape } from '../../profile/model.js';
import { findingsAgainst } from '../conformance.js';
import type { Node, Rule } from '../node.js';
import { isError } from '../issue.js';
import { at, excerpt, type Run } from '../run.js';
import { resolve, type Scope } from '../scope.js';

/** A resource that is at hand must conform to one of the target profiles of its type. */
function checkTargetProfiles(node: Node, target: Scope, urls: readonly string[], run: Run): void {
  // The resource is held to its base definition where it stands.
  if (urls.some((url) => url.split('|')[0] === CORE_PREFIX + target.resource.resourceType)) return;
  const results = urls.map((url) => {
    const profile = run.library.profile(url);
    return profile && findingsAgainst(target.resource, profile.root, node.scope, run);
  });
  const args = { profiles: urls.join(', ') };
  const fitting = results.find((findings) => findings && !findings.some(isError));
  if (!fitting && results.includes(undefined)) return run.notChecked(node, 'target', args, run.whyUnusable(urls));
  if (!fitting) run.error(node, 'structure', 'targetProfile', args);
  const shown = fitting ?? (results.length === 1 ? results[0]! : []);
  // A target's findings are reported once. From deeper in a chain, only the warning that it was cut short is kept.
  if (run.profileDepth)
    return run.addFindings(shown.filter(({ messageId }) => messageId.endsWith('notChecked.target')).slice(0, 1));
  const reported = run.memo<object, true>(checkTargetProfiles);
  if (!reported.has(shown)) run.addFindings(shown);
  reported.set(shown, true);
}

function checkTarget(node: Node, rules: Shape, type: string, target: Scope | undefined, run: Run): void {
  const { targets } = rules;
  const types = targets.map((url) => typeOfTarget(rules, url));
  const candidates = targets.filter((_, index) => types[index] === type || types[index] === undefined);
  if (!targets.length || types.includes('DomainResource')) return;
  const allowed = targetTypesOf(rules);
  if (allowed.length && !allowed.includes(type)) {
    // As in the reference validator, a type with no address behind it does not block.
    const severity = objectOf(node.value)?.reference ? 'error' : 'warning';
    run.report(severity, node, 'structure', 'targetType', {
      args: { found: type, expected: allowed.join(', ') },
    });
  } else if (target) checkTargetProfiles(node, target, candidates, run);
  else if (!types.includes(type)) run.notChecked(node, 'target', { profiles: candidates.join(', ') });
}

function checkAggregation(
  node: Node,
  modes: readonly string[],
  reference: string,
  target: Scope | undefined,
  run: Run,
): void {
  const met = reference.startsWith('#') ? ['contained'] : target ? ['referenced', 'bundled'] : ['referenced'];
  if (modes.length && !modes.some((mode) => met.includes(mode)))
    run.error(node, 'structure', `aggregation.${modes[0]}`);
}

/** A document or a message must hold what its first resource refers to. */
function checkBundled(node: Node, reference: string, run: Run): void {
  const { bundle, resource } = node.scope;
  const args = { reference: excerpt(reference) };
  if (bundle?.resource.type === 'document' && resource.resourceType === 'Composition')
    run.error(node, 'not-found', 'notInBundle', args);
  else if (bundle && reference.startsWith('urn:')) run.warn(node, 'not-found', 'notInBundle', args);
}

function checkReference(node: Node, rules: Shape, run: Run): void {
  if (!isObject(node.value)) return;
  const known = (type: string | undefined): string | undefined =>
    run.library.release.resourceTypes.has(type!) ? type : undefined;
  const reference = stringOf(node.value.reference);
  if (reference && /\s/.test(reference))
    return run.error(node, 'value', 'referenceSpaces', undefined, at(node, 'reference'));
  if (reference && /^[A-Z]\w+\?(?![^=&]+=)/.test(reference))
    run.error(node, 'value', 'referenceSearch', undefined, at(node, 'reference'));
  const target = reference ? resolve(reference, node.scope, run) : undefined;
  const actual = target?.resource.resourceType ?? known(referencedType({ reference }));
  const stated = stringOf(node.value.type);
  // Only a logical model is named by its URL.
  if (stated && !known(stated) && (!stated.includes(':') || stated.startsWith(CORE_PREFIX)))
    run.error(node, 'code-invalid', 'unknownResourceType', { found: excerpt(stated) }, at(node, 'type'));
  else if (actual && stated && actual !== stated)
    run.error(node, 'structure', 'referenceType', { stated: excerpt(stated), found: actual });
  const type = actual ?? known(stated);
  if (type) checkTarget(node, rules, type, target, run);
  if (!reference) return;
  checkAggregation(node, rules.aggregation, reference, target, run);
  if (!target && !reference.startsWith('#')) checkBundled(node, reference, run);
}

/** What a reference may point to, and where that may be. */
export const referenceRule: Rule = (shape) => {
  if (shape.type !== 'Reference') return undefined;
  // A CodeableReference names the targets of the Reference in it.
  const inherits = shape.element.basePath === 'CodeableReference.reference' && !shape.targets.length;
  return (node, run) => checkReference(node, (inherits && node.parent?.shape) || shape, run);
};
