import { CORE_PREFIX, UCUM } from '../../fhir/canonical.js';
import { extensionValue, isObject, type Json, type JsonObject, objectOf, stringOf } from '../../fhir/json.js';
import { compareMoments } from '../../fhir/moments.js';
import { isQuantity } from '../../profile/types.js';
import { convertUnits } from '../../terminology/ucum.js';
import { evaluateValue, FURTHEST_ZONES } from '../expressions/evaluate.js';
import type { Node, Rule } from '../node.js';
import { Reads, type Run } from '../run.js';

const MOMENT_TYPES = /^(date|dateTime|instant)$/;

function amountIn(quantity: JsonObject, unit: JsonObject): number | undefined {
  const { value, system, code } = quantity;
  if (typeof value !== 'number') return undefined;
  if (unit.code === undefined) return unit.unit === undefined || unit.unit === quantity.unit ? value : undefined;
  if (code === unit.code && system === unit.system) return value;
  if (system !== UCUM || unit.system !== UCUM || typeof code !== 'string') return undefined;
  return convertUnits(value, code, String(unit.code));
}

/** Moments with a time are compared as instants; others as far as both go, so that 2020 is not before 2020-06. */
function compareAsWritten(a: string, b: string): number {
  const length = a.includes('T') === b.includes('T') ? undefined : 'yyyy-mm-dd'.length;
  return compareMoments(a.slice(0, length), b.slice(0, length)) ?? 0;
}

/** What a limit with no value of its own works out to, from the FHIRPath in its extension. */
function computedLimit(limit: JsonObject, node: Node, side: number, run: Run): Json | undefined {
  const expressionIn = (holder: Json | undefined): Json | undefined =>
    extensionValue(holder, `${CORE_PREFIX}cqf-expression`) ??
    extensionValue(holder, `${CORE_PREFIX}cqf-calculatedValue`);
  const { language, expression } = objectOf(expressionIn(limit) ?? expressionIn(limit._value)) ?? {};
  if (language !== 'text/fhirpath' || typeof expression !== 'string') return undefined;
  const result = evaluateValue(expression, node, run, side > 0 ? FURTHEST_ZONES.east : FURTHEST_ZONES.west);
  return typeof result === 'number' && (limit.code ?? limit.unit) ? { ...limit, value: result } : (result ?? undefined);
}

/** Negative if the value is below the limit, positive if above; undefined or NaN if they cannot be compared. */
function compare({ value, shape }: Node, limit: Json, side: number, run: Run): number | undefined {
  if (isObject(value)) {
    const bound = isObject(limit) ? limit : { value: limit };
    return (amountIn(value, bound) ?? NaN) - Number(bound.value);
  }
  if (shape.type === 'time') return compareAsWritten(String(value), String(limit));
  if (!MOMENT_TYPES.test(shape.type)) return Number(value) - Number(isObject(limit) ? limit.value : limit);
  if (!isObject(limit)) return compareAsWritten(String(value), String(limit));
  // A duration as the limit of a date counts from now: back for a minimum, forward for a maximum.
  run.noteRead(Reads.anything);
  const moment = new Date(Date.now() + side * (amountIn(limit, { system: UCUM, code: 'ms' }) ?? NaN));
  return Number.isNaN(moment.getTime()) ? undefined : compareAsWritten(String(value), moment.toISOString());
}

function describe(limit: Json): string {
  return isObject(limit)
    ? `${limit.value} ${stringOf(limit.unit) ?? stringOf(limit.code) ?? ''}`.trim()
    : String(limit);
}

/** `minValue` and `maxValue`, for numbers, dates, times and quantities. */
export const rangeRule: Rule = ({ limits: { minValue, maxValue }, type }) => {
  if (minValue === undefined && maxValue === undefined) return undefined;
  const isMoment = type === 'time' || MOMENT_TYPES.test(type);
  if (!isMoment && !isQuantity(type) && !/^(decimal|integer|integer64|\w+Int)$/.test(type)) return undefined;
  const bounds = [
    { stated: minValue, side: -1, id: isMoment ? 'tooEarly' : 'tooLow', relativeId: 'tooLongAgo' },
    { stated: maxValue, side: 1, id: isMoment ? 'tooLate' : 'tooHigh', relativeId: 'tooFarAhead' },
  ];

  return (node, run) => {
    if ((isObject(node.value) ? node.value.value : node.value) === undefined) return;
    for (const { stated, side, id, relativeId } of bounds) {
      if (stated === undefined) continue;
      const limit = isObject(stated) && stated.value === undefined ? computedLimit(stated, node, side, run) : stated;
      if (limit === undefined) {
        run.notChecked(node, 'limitExpression');
        continue;
      }
      const difference = compare(node, limit, side, run) ?? NaN;
      const args = { limit: describe(limit) };
      if (difference * side > 0) run.error(node, 'value', isMoment && isObject(limit) ? relativeId : id, args);
      else if (!Number.isNaN(difference)) continue;
      else if (isOtherDimension(node.value, limit)) return run.error(node, 'value', 'unitKind', args);
      else return run.notChecked(node, 'limit', args);
    }
  };
};

/** Two UCUM quantities that cannot be compared measure different things. */
function isOtherDimension(value: Json | undefined, limit: Json): boolean {
  return [value, limit].every(
    (item) => isObject(item) && item.system === UCUM && item.code && typeof item.value === 'number',
  );
}
