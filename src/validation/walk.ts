import { isObject, type Json, type JsonObject } from '../fhir/json.js';
import { keepIfComplete, oncePer } from '../fhir/lazy.js';
import type { Shape } from '../profile/model.js';
import { type Check, type Node, pathOf, type Rule } from './node.js';
import { attachmentRule } from './rules/attachment.js';
import { bindingRule } from './rules/bindings.js';
import { bundleEntryRule } from './rules/bundle.js';
import { codingRule } from './rules/codings.js';
import { fixedRule } from './rules/fixed.js';
import { identifierRule } from './rules/identifier.js';
import { invariantRule, placeInvariantRule } from './rules/invariants.js';
import { primitiveRule } from './rules/primitive.js';
import { propertiesRule } from './rules/properties.js';
import { rangeRule } from './rules/range.js';
import { referenceRule } from './rules/references.js';
import { checkNestedResource, resourceRule } from './rules/resources.js';
import { sizeRule } from './rules/size.js';
import { alternativesRule, missingProfileRule } from './rules/type-profiles.js';
import { type Finding, Reach, type Run } from './run.js';
import { rootOf } from './scope.js';

const RULES: readonly Rule[] = [
  primitiveRule,
  propertiesRule,
  missingProfileRule,
  fixedRule,
  sizeRule,
  rangeRule,
  codingRule,
  bindingRule,
  identifierRule,
  attachmentRule,
  referenceRule,
  bundleEntryRule,
  resourceRule,
  invariantRule,
];

/** What was found in a frozen object, with paths that start at it. */
interface Outcome {
  readonly findings: readonly Finding[];
  readonly reach: number;
  /** The contained resources that its references were resolved in. */
  readonly contained?: Json;
}

interface Plan {
  readonly checks: readonly Check[];
  outcomes?: WeakMap<JsonObject, Outcome>;
  /** Of the terminology, when the outcomes were found. */
  revision?: number;
}

const CLEAN: Outcome = { findings: [], reach: Reach.node };

const planOf = oncePer((shape: Shape): Plan => {
  if (shape.kind === 'resource' && shape.element.id.includes('.')) {
    return { checks: [checkNestedResource, placeInvariantRule(shape) ?? []].flat() };
  }
  if (shape.kind === 'unknown') {
    return { checks: [(node, run) => run.notChecked(node, 'type', { type: shape.type })] };
  }
  const alternatives = alternativesRule(shape);
  return { checks: alternatives ? [alternatives] : RULES.flatMap((rule) => rule(shape) ?? []) };
});

function runChecks({ checks }: Plan, node: Node, run: Run): void {
  for (let index = 0; index < checks.length; index++) checks[index]!(node, run);
}

function replay(outcome: Outcome, node: Node, run: Run): void {
  run.looksAt(outcome.reach);
  const path = pathOf(node);
  for (const finding of outcome.findings) run.findings.push({ ...finding, path: path + finding.path });
}

function outcomeOf(node: Node, run: Run, start: number): Outcome {
  if (run.findings.length === start && run.reach === Reach.node) return CLEAN;
  const { length } = pathOf(node);
  return {
    findings: run.findings.slice(start).map((finding) => ({ ...finding, path: finding.path.slice(length) })),
    reach: run.reach,
    contained: run.reach ? rootOf(node.scope).resource.contained : undefined,
  };
}

function checkOrReuse(plan: Plan, node: Node, value: JsonObject, run: Run): void {
  if (!plan.outcomes || plan.revision !== run.terminology.revision) {
    plan.outcomes = new WeakMap();
    plan.revision = run.terminology.revision;
  }
  const { outcomes } = plan;
  const known = outcomes.get(value);
  if (known === CLEAN) return;
  if (known && (!known.reach || known.contained === rootOf(node.scope).resource.contained))
    return replay(known, node, run);

  const start = run.findings.length;
  const outerReach = run.reach;
  run.reach = Reach.node;
  try {
    keepIfComplete(
      () => runChecks(plan, node, run),
      () => run.reach < Reach.anything && outcomes.set(value, outcomeOf(node, run, start)),
    );
  } finally {
    run.looksAt(outerReach);
  }
}

/** Holds a node, and all below it, to its shape. A frozen object that was seen before is not looked at again. */
export function checkNode(node: Node, run: Run): void {
  const { value, scope } = node;
  const plan = planOf(node.shape);
  // In a Bundle any reference may lead to another entry, so nothing there stands by itself.
  if (run.frozen && isObject(value) && node.parent && !scope.bundle) checkOrReuse(plan, node, value, run);
  else runChecks(plan, node, run);
}
