import { isObject, objectOf } from '../../fhir/json.js';
import { keepIfComplete } from '../../fhir/lazy.js';
import { invariants as wording } from '../../messages/en/invariants.js';
import type { Invariant, Shape } from '../../profile/model.js';
import { correctedExpression } from '../expressions/corrections.js';
import { type Evaluation, evaluateCondition } from '../expressions/evaluate.js';
import { inputReaderOf } from '../expressions/input-signature.js';
import { type Check, type Node, pathOf, type Rule } from '../node.js';
import { isError } from '../issue.js';
import type { Run } from '../run.js';
import { DIRECT_CHECKS } from './direct-invariants.js';

/** A release's advice on best practice, such as having a narrative, is for implementers and not for a form's user. */
function invariantsOf(shape: Shape): Invariant[] {
  return shape.invariants.filter(({ core, bestPractice, key }) => !(core && (bestPractice || key === 'dom-6')));
}

/** The expressions that validating a value of this shape may evaluate. */
export function expressionsOf(shape: Shape): string[] {
  return invariantsOf(shape).flatMap((invariant) =>
    DIRECT_CHECKS.has(invariant.key) ? [] : (correctedExpression(invariant) ?? []),
  );
}

/** The core invariants that put two ends in order, by type and key. */
const ORDERED_ENDS = new Map([
  ['Range.rng-2', ['low', 'high']],
  ['RatioRange.inv-2', ['lowNumerator', 'highNumerator']],
  ['RatioRange.ratrng-2', ['lowNumerator', 'highNumerator']],
  ['Period.per-1', ['start', 'end']],
]);

function hasEndWithoutValue({ shape, value }: Node, key: string): boolean {
  return !!ORDERED_ENDS.get(`${shape.type}.${key}`)?.some((name) => {
    const end = objectOf(value)?.[name];
    return (isObject(end) ? end.value : end) === undefined;
  });
}

function reportFailure(invariant: Invariant, node: Node, run: Run): void {
  const { key, human, core } = invariant;
  if (core && hasEndWithoutValue(node, key)) return run.error(node, 'invariant', 'endWithoutValue', undefined, { key });
  // Keys such as inv-1 mean one thing on a datatype and another on an extension.
  const ours = [`invariant.${node.shape.type}.${key}`, `invariant.${key}`].find(
    (id) => core && Object.hasOwn(wording, id),
  );
  const messageId = ours ?? (human ? 'invariant.authored' : 'invariant.other');
  const args = ours ? undefined : { key, ...(human && { rule: human }) };
  run.report(invariant.bestPractice ? 'information' : invariant.severity, node, 'invariant', '', {
    messageId,
    key,
    args,
  });
}

/** Evaluates an expression once for all values that look the same to it. */
function evaluator(expression: string, shape: Shape): (node: Node, run: Run) => Evaluation {
  const readInput = inputReaderOf(expression, shape);
  const lasting = new Map<string, Evaluation>();
  return (node, run) => {
    const seen = readInput?.(objectOf(node.value));
    if (!seen) return evaluateCondition(expression, node, run);
    const memo = seen.hasContent ? run.memo<string, Evaluation>(lasting) : lasting;
    return (
      memo.get(seen.signature) ??
      keepIfComplete(
        () => evaluateCondition(expression, node, run),
        (result) => result.holds !== undefined && memo.set(seen.signature, result),
      )
    );
  };
}

function hasErrorWithin(node: Node, run: Run): boolean {
  const path = pathOf(node);
  // Findings come in the order of the walk, so those of this node are the last ones.
  for (let index = run.findings.length - 1; run.findings[index]?.path.startsWith(path); index--) {
    const finding = run.findings[index]!;
    if (isError(finding) && finding.code !== 'invariant' && /^(\.|$)/.test(finding.path.slice(path.length)))
      return true;
  }
  return false;
}

function checkOf(invariant: Invariant, shape: Shape): Check {
  const { key } = invariant;
  const direct = DIRECT_CHECKS.get(key);
  if (direct) return (node, run) => direct(node, run, (culprit) => reportFailure(invariant, culprit, run));
  const expression = correctedExpression(invariant);
  if (!expression) return (node, run) => run.notChecked(node, 'invariant.noExpression', { key }, { key });
  const evaluate = evaluator(expression, shape);
  const isAboutLocalReferences = invariant.core && key === 'ref-1';

  return (node, run) => {
    if (isAboutLocalReferences && !String(objectOf(node.value)?.reference).startsWith('#')) return;
    const { holds, obstacle, subject = '' } = evaluate(node, run);
    if (holds === false) reportFailure(invariant, node, run);
    // A malformed value stops an expression too, and has its own error.
    else if (!holds && !(/^(failed|several|units)$/.test(obstacle!) && hasErrorWithin(node, run))) {
      run.notChecked(node, `invariant.${obstacle}`, { key, subject }, { key });
    }
  };
}

function checkOfAll(invariants: readonly Invariant[], shape: Shape): Check | undefined {
  const checks = invariants.map((invariant) => checkOf(invariant, shape));
  if (checks.length < 2) return checks[0];
  return (node, run) => {
    for (const check of checks) check(node, run);
  };
}

/** Every invariant of the element, its type and its type's profile. */
export const invariantRule: Rule = (shape) => checkOfAll(invariantsOf(shape), shape);

/** The invariants of the element that holds a nested resource. Those of its type are checked with the resource. */
export const placeInvariantRule: Rule = (shape) => {
  const ofType = new Set([
    'ele-1',
    ...(shape.library.profile(shape.type)?.root.invariants ?? []).map(({ key }) => key),
  ]);
  return checkOfAll(
    invariantsOf(shape).filter(({ key }) => !ofType.has(key)),
    shape,
  );
};
