import type { Model, Options } from 'fhirpath';
import type { Json, JsonObject } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import type { Library } from '../../profile/library.js';
import { modelOf } from './model.js';

// All that depends on the inner workings of the `fhirpath` package is in this file.

export const fhirpath = new Lazy(() => import('fhirpath'));

/** A value with its type, as the engine passes it around. */
export interface TypedValue {
  readonly data: unknown;

  readonly parentResNode?: TypedValue | null;
  readonly propName?: string | null;
  readonly index?: number | null;
}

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

type Compiled = (focus: unknown, variables: object, options: Options) => unknown[];
type TypedValueClass = new (
  context: unknown,
  data: unknown,
  parent: null,
  path: string | null,
  extras: unknown,
  type: string | null,
) => TypedValue;

// The engine binds an expression to a model as it compiles it. With a model that stands for that of the evaluation
// under way, an expression is compiled once for all profiles and releases.
let currentModel: object = {};
const model = new Proxy({}, { get: (_, key) => Reflect.get(currentModel, key) }) as Model;
const OPTIONS: Options = { resolveInternalTypes: false, traceFn: () => undefined };

/** Enough for an expression that visits each element of a very large resource, and a second or so of work. */
const MAX_STEPS = 1_000_000;

const compiled = new Map<string, Compiled | undefined>();
let sampleValue: (TypedValue & { ctx: unknown }) | undefined;

/** Undefined if the expression is not FHIRPath, or the engine has not loaded yet. */
export function compileExpression(expression: string): Compiled | undefined {
  const engine = fhirpath.get();
  if (engine && !compiled.has(expression)) {
    // The engine does not export the class of its typed values, so we take it from one.
    sampleValue ??= (engine.compile('%context', model, OPTIONS) as Compiled)(
      { resourceType: 'Basic' },
      {},
      {},
    )[0] as typeof sampleValue;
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
): TypedValue {
  const { constructor, ctx } = sampleValue!;
  return new (constructor as TypedValueClass)(ctx, data ?? null, null, path, extras, type);
}

/** The JSON behind an item of a result. */
export function dataOf(item: unknown): unknown {
  return item instanceof sampleValue!.constructor ? (item as TypedValue).data : item;
}

/** Throws whatever the engine throws, and a RangeError if the expression takes too many steps. */
export function execute(
  expression: Compiled,
  focus: TypedValue,
  { library, variables, functions }: Environment,
): unknown[] {
  let steps = 0;
  const countStep = (): void => {
    if (++steps > MAX_STEPS) throw new RangeError('Too many steps.');
  };
  const outerModel = currentModel;
  currentModel = modelOf(library);
  try {
    return expression(focus, variables, {
      userInvocationTable: functions as Options['userInvocationTable'],
      debugger: countStep,
    });
  } finally {
    currentModel = outerModel;
  }
}
