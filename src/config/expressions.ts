import type { JsonObject, Resource } from '../fhir/json.js';
import type { Profile } from '../profile/model.js';
import { compileExpression } from '../validation/expressions/engine.js';
import { type Evaluation, evaluateCondition } from '../validation/expressions/evaluate.js';
import { Run } from '../validation/run.js';
import { checkNode } from '../validation/walk.js';

export { fhirpath } from '../validation/expressions/engine.js';

export function isExpression(expression: string): boolean {
  return !!compileExpression(expression);
}

/** Whether the expression is true of the resource, as the validator evaluates an invariant. */
export function evaluate(expression: string, resource: JsonObject, { root, type, library }: Profile): Evaluation {
  const node = { shape: root, value: resource, scope: { resource: resource as Resource, path: type } };
  return evaluateCondition(expression, node, new Run(library, checkNode));
}
