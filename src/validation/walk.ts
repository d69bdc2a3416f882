import { Lazy, oncePer } from '../fhir/lazy.js';
import type { Shape } from '../profile/model.js';
import { type Check, type Node, pathOf, type Rule } from './node.js';
import { isCacheable, ResultCache } from './result-cache.js';
import { bindingRule } from './rules/bindings.js';
import { codingRule } from './rules/codings.js';
import { displayRule } from './rules/display.js';
import { fixedRule } from './rules/fixed.js';
import { identifierRule } from './rules/identifier.js';
import { invariantRule, placeInvariantRule } from './rules/invariants.js';
import { localLinkRule } from './rules/local-links.js';
import { primitiveRule } from './rules/primitive.js';
import { propertiesRule } from './rules/properties.js';
import { referenceRule } from './rules/references.js';
import { checkNestedResource, resourceRule } from './rules/resources.js';
import { alternativesRule, missingProfileRule } from './rules/type-profiles.js';
import { versionRule } from './rules/versions.js';
import { type Finding, Reads, type Run } from './run.js';

const RULES: readonly Rule[] = [
  primitiveRule,
  propertiesRule,
  missingProfileRule,
  versionRule,
  fixedRule,
  codingRule,
  displayRule,
  bindingRule,
  identifierRule,
  referenceRule,
  localLinkRule,
  resourceRule,
  invariantRule,
];

interface Plan {
  readonly checks: readonly Check[];
  /** What was found in each frozen object, with paths that start at it. */
  readonly found: ResultCache<readonly Finding[]>;
}

const NOTHING: readonly Finding[] = [];

const onDemandRules = new Lazy(() => import('./rules/on-demand.js'));

function rulesFor({ type, element, limits }: Shape): readonly Rule[] {
  const hasLimits = Object.values(limits).some((limit) => limit !== undefined);
  if (!hasLimits && type !== 'Attachment' && element.basePath !== 'Bundle.entry') return RULES;
  return [...RULES, ...(onDemandRules.get()?.ON_DEMAND_RULES ?? [])];
}

function checksOf(shape: Shape): Check[] {
  if (shape.kind === 'resource' && shape.element.id.includes('.')) {
    return [checkNestedResource, placeInvariantRule(shape) ?? []].flat();
  }
  if (shape.kind === 'unknown') return [(node, run) => run.notChecked(node, 'type', { type: shape.type })];
  const alternatives = alternativesRule(shape);
  return alternatives ? [alternatives] : rulesFor(shape).flatMap((rule) => rule(shape) ?? []);
}

const planOf = oncePer((shape: Shape): Plan => ({ checks: checksOf(shape), found: new ResultCache() }));

function runChecks({ checks }: Plan, node: Node, run: Run): void {
  for (let index = 0; index < checks.length; index++) checks[index]!(node, run);
}

function findUncached(plan: Plan, node: Node, run: Run): readonly Finding[] {
  const start = run.findings.length;
  runChecks(plan, node, run);
  if (run.findings.length === start || run.reads === Reads.anything) return NOTHING;
  const { length } = pathOf(node);
  return run.findings.slice(start).map((finding) => ({ ...finding, path: finding.path.slice(length) }));
}

/** Holds a node, and all below it, to its shape. A frozen object that was seen before is not looked at again. */
export function checkNode(node: Node, run: Run): void {
  const plan = planOf(node.shape);
  if (!isCacheable(node, run)) return runChecks(plan, node, run);
  const known = plan.found.get(node, run);
  if (!known) plan.found.compute(node, run, () => findUncached(plan, node, run));
  else if (known !== NOTHING) {
    const path = pathOf(node);
    run.addFindings(known.map((finding) => ({ ...finding, path: path + finding.path })));
  }
}
