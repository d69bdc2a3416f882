import type { Node } from '../node.js';
import { Reach, type Run } from '../run.js';
import { compileExpression, dataOf, execute, typedValue, type TypedValue } from './engine.js';
import { type Attempt, type Obstacle, withEnvironment } from './environment.js';
import { modelPathOf } from './model.js';

export interface Evaluation {
  /** Undefined if it cannot be told. */
  readonly holds: boolean | undefined;
  readonly obstacle?: Obstacle;
  /** The value set, profile, reference or pattern that is the obstacle. */
  readonly subject?: string;
}

const READS_CLOCK = /\b(now|today|timeOfDay)\s*\(/;

function resultOf(expression: string, focus: () => TypedValue, attempt: Attempt): unknown[] | Obstacle {
  const compiled = compileExpression(expression);
  if (!compiled) return 'syntax';
  if (READS_CLOCK.test(expression)) attempt.run.looksAt(Reach.anything);
  try {
    return withEnvironment(attempt, (environment) => execute(compiled, focus(), environment));
  } catch (error) {
    // The engine's message quotes the record, so it goes no further.
    return error instanceof RangeError ? 'tooLong' : 'failed';
  }
}

/** As in the reference validator, an empty result is false, and any other that is not one boolean is true. */
function isTrue(result: readonly unknown[]): boolean {
  return result.length === 1 ? dataOf(result[0]) !== false : result.length > 0;
}

/** Whether an expression is true of a node. */
export function evaluateCondition(expression: string, node: Node, run: Run, extension?: Node): Evaluation {
  const focus = (): TypedValue => typedValue(node.value, modelPathOf(node.shape), node.shape.type, node.extras);
  const attempt: Attempt = { node, run, extension, guess: true, doubts: [] };
  const result = resultOf(expression, focus, attempt);
  if (typeof result === 'string') return { holds: undefined, obstacle: result };
  const holds = isTrue(result);
  const [doubt, ...others] = attempt.doubts;
  if (!doubt) return { holds };

  // An open yes-or-no question is no obstacle if the result is the same with either answer.
  const guessable = attempt.doubts.every(({ obstacle }) => obstacle !== 'reference') && (holds || !others.length);
  const otherwise = guessable ? resultOf(expression, focus, { ...attempt, guess: false, doubts: [] }) : 'failed';
  return typeof otherwise !== 'string' && isTrue(otherwise) === holds ? { holds } : { holds: undefined, ...doubt };
}

/** By place, as one object may stand in several. */
function isAt({ data, parentResNode, propName, index }: TypedValue, node: Node): boolean {
  if (!node.parent) return data === node.value;
  const sameStep =
    (propName === node.key || propName === node.shape.element.name) && (index ?? undefined) === node.index;
  return sameStep && !!parentResNode && isAt(parentResNode, node.parent);
}

/** Whether an expression on the node's resource selects the node. */
export function selects(expression: string, node: Node, run: Run): boolean | undefined {
  run.looksAt(Reach.anything);
  const attempt: Attempt = { node, run, guess: true, doubts: [] };
  const result = resultOf(expression, () => typedValue(node.scope.resource), attempt);
  if (typeof result === 'string' || attempt.doubts.length) return undefined;
  return result.some((item) => isAt(item as TypedValue, node));
}
