import type { Json } from '../../fhir/json.js';
import type { Node } from '../node.js';
import { Reads, type Run } from '../run.js';
import { compileExpression, dataOf, execute, typedValue } from './engine.js';
import { type Attempt, withEnvironment } from './environment.js';
import { modelPathOf } from './model.js';
import { type Obstacle, ObstacleError } from './obstacle.js';
import { jsonOf, type TypedValue } from './values.js';

export interface Evaluation {
  /** Undefined if it cannot be told. */
  readonly holds: boolean | undefined;
  readonly obstacle?: Obstacle;
  /** The value set, profile, reference or pattern that is the obstacle. */
  readonly subject?: string;
}

const READS_CLOCK = /\b(now|today)\s*\(/;
/** How the engine words that a function or an operator was given several values. */
const SEVERAL_VALUES = /singleton|multiple items|one element/i;

/** The hours from UTC of the time zones whose date is furthest behind and ahead. */
export const FURTHEST_ZONES = { west: -12, east: 14 };

function attemptAt(node: Node, run: Run, zoneHours = 0, extension?: Node): Attempt {
  return { node, run, extension, now: Date.now(), zoneHours, guess: true, openQuestions: [] };
}

function focusOn({ value, shape, extras, digits }: Node): () => TypedValue {
  return () => typedValue(value, modelPathOf(shape), shape.type, extras, digits);
}

function resultOf(expression: string, focus: () => TypedValue, attempt: Attempt): unknown[] | Obstacle {
  const compiled = compileExpression(expression);
  if (!compiled) return 'syntax';
  if (READS_CLOCK.test(expression)) attempt.run.noteRead(Reads.anything);
  try {
    return withEnvironment(attempt, (environment) => execute(compiled, focus(), environment));
  } catch (error) {
    if (error instanceof ObstacleError) return error.obstacle;
    // The engine's message quotes the record, so it goes no further.
    return error instanceof RangeError ? 'tooLong' : SEVERAL_VALUES.test(String(error)) ? 'several' : 'failed';
  }
}

/** As in the reference validator, an empty result is false, and any other that is not one boolean is true. */
function isTrue(result: readonly unknown[]): boolean {
  return result.length === 1 ? dataOf(result[0]) !== false : result.length > 0;
}

/** Whether an expression is true of a node. `today()` may be any date that it is somewhere on earth. */
export function evaluateCondition(expression: string, node: Node, run: Run, extension?: Node): Evaluation {
  const inZone = (hours: number): Evaluation => evaluate(expression, attemptAt(node, run, hours, extension));
  const inUtc = inZone(0);
  if (inUtc.holds !== false || !/\btoday\s*\(/.test(expression)) return inUtc;
  return (
    Object.values(FURTHEST_ZONES)
      .map(inZone)
      .find(({ holds }) => holds !== false) ?? inUtc
  );
}

/** The one value that an expression gives for a node, if it gives one for certain. */
export function evaluateValue(expression: string, node: Node, run: Run, zoneHours: number): Json | undefined {
  const attempt = attemptAt(node, run, zoneHours);
  const result = resultOf(expression, focusOn(node), attempt);
  return typeof result === 'string' || result.length !== 1 || attempt.openQuestions.length
    ? undefined
    : jsonOf(result[0]);
}

function evaluate(expression: string, attempt: Attempt): Evaluation {
  const focus = focusOn(attempt.node);
  const result = resultOf(expression, focus, attempt);
  if (typeof result === 'string') return { holds: undefined, obstacle: result };
  if (result.length > 1 && result.some((item) => dataOf(item) === false))
    return { holds: undefined, obstacle: 'several' };
  const holds = isTrue(result);
  const [question, ...others] = attempt.openQuestions;
  if (!question) return { holds };

  // An open yes-or-no question is no obstacle if the result is the same with either answer.
  const guessable =
    attempt.openQuestions.every(({ obstacle }) => obstacle !== 'reference') && (holds || !others.length);
  const otherwise = guessable ? resultOf(expression, focus, { ...attempt, guess: false, openQuestions: [] }) : 'failed';
  return typeof otherwise !== 'string' && isTrue(otherwise) === holds ? { holds } : { holds: undefined, ...question };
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
  run.noteRead(Reads.anything);
  const attempt = attemptAt(node, run);
  const result = resultOf(expression, () => typedValue(node.scope.resource), attempt);
  if (typeof result === 'string' || attempt.openQuestions.length) return undefined;
  return result.some((item) => isAt(item as TypedValue, node));
}
