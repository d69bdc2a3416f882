import type { Model, Options } from 'fhirpath';
import type { Json, JsonObject } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import type { Library } from '../../profile/library.js';
import { modelOf } from './model.js';
import { ObstacleError } from './obstacle.js';
import { correctItem, isTypedValue, isUnordered, type TypedValue } from './values.js';

// All that depends on the inner workings of the `fhirpath` package is in this file and in `values.ts`.

export const fhirpath = new Lazy(() => import('fhirpath'));

/** A function that the engine lacks, or that we replace. It gets the engine's own items. */
export interface EngineFunction {
  readonly fn: (items: unknown[], ...args: never[]) => unknown;
  readonly arity: Record<number, string[]>;
  readonly internalStructures: true;
}

export interface Environment {
  readonly library: Library;
  readonly variables: object;
  readonly functions: Record<string, EngineFunction>;
}

interface SyntaxNode {
  readonly type: string;
  readonly text?: string;
  readonly children?: readonly SyntaxNode[];
}

type Compiled = (focus: unknown, variables: object, options: Options) => unknown[];
type TypedValueClass = new (
  context: unknown,
  data: unknown,
  parent: null,
  path: string | null,
  extras: unknown,
  type: string | null,
) => TypedValue;

// The engine binds an expression to a model as it compiles it. This proxy forwards to the model of the running
// evaluation, so that an expression is compiled once for all profiles and releases.
let currentModel: object = {};
const model = new Proxy({}, { get: (_, key) => Reflect.get(currentModel, key) }) as Model;
const OPTIONS: Options = { resolveInternalTypes: false, preciseMath: true, traceFn: () => undefined };

/** Enough for an expression that visits each element of a very large resource, and a second or so of work. */
const MAX_STEPS = 1_000_000;
/** Arithmetic can make `repeat()` endless, and each new value is compared with all earlier ones. */
const STEPS_PER_REPEATED_SUM = 1000;

const compiled = new Map<string, Compiled | undefined>();
let sampleValue: TypedValue | undefined;

/** Undefined if the expression is not FHIRPath, or the engine has not loaded yet. */
export function compileExpression(expression: string): Compiled | undefined {
  const engine = fhirpath.get();
  if (engine && !compiled.has(expression)) {
    // The engine does not export the class of its typed values, so we take it from one.
    sampleValue ??= (engine.compile('%context', model, OPTIONS) as Compiled)(
      { resourceType: 'Basic' },
      {},
      {},
    )[0] as TypedValue;
    try {
      compiled.set(expression, engine.compile(expression, model, OPTIONS) as Compiled);
    } catch {
      compiled.set(expression, undefined);
    }
  }
  return compiled.get(expression);
}

/** Only once an expression has been compiled. A resource needs no path or type. */
export function typedValue(
  data: Json | undefined,
  path: string | null = null,
  type: string | null = null,
  extras?: JsonObject,
  digits?: string,
): TypedValue {
  const { constructor, ctx } = sampleValue!;
  const exact = digits && type === 'decimal' ? ctx.getDecimal(digits) : data;
  return new (constructor as TypedValueClass)(ctx, exact ?? null, null, path, extras, type);
}

/** The JSON behind an item of a result. */
export function dataOf(item: unknown): unknown {
  return isTypedValue(item) ? item.data : item;
}

/** Throws an ObstacleError, or whatever the engine throws. */
export function execute(
  expression: Compiled,
  focus: TypedValue,
  { library, variables, functions }: Environment,
): unknown[] {
  let steps = 0;
  let repeats = false;
  const results = new Map<SyntaxNode, unknown[]>();
  const afterStep = (_context: unknown, input: unknown[], result: unknown, node: SyntaxNode): void => {
    if (node.type === 'Identifier' && node.text === 'repeat') repeats = true;
    steps += repeats && /^(Additive|Multiplicative)/.test(node.type) ? STEPS_PER_REPEATED_SUM : 1;
    if (steps > MAX_STEPS) throw new ObstacleError('tooLong');
    if (!Array.isArray(result)) return;
    results.set(node, result);
    result.forEach(correctItem);
    // Given several values, these functions of the engine answer with nothing, which an `implies` would let pass.
    if (node.type === 'Identifier' && input.length > 1 && node.text?.startsWith('convertsTo'))
      throw new ObstacleError('several');
    if (node.type === 'InequalityExpression' && node.children!.every((side) => results.get(side)?.some(isUnordered)))
      throw new ObstacleError('failed');
  };
  correctItem(focus);
  const outerModel = currentModel;
  currentModel = modelOf(library);
  try {
    return expression(focus, variables, {
      userInvocationTable: functions as Options['userInvocationTable'],
      debugger: afterStep as Options['debugger'],
    });
  } finally {
    currentModel = outerModel;
  }
}
