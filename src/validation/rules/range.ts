import { UCUM } from '../../fhir/canonical.js';
import { isObject, type Json, type JsonObject, stringOf } from '../../fhir/json.js';
import { isQuantity } from '../../profile/types.js';
import { convertUnits } from '../../terminology/ucum.js';
import type { Node, Rule } from '../node.js';
import { Reach, type Run } from '../run.js';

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
function compareMoments(a: string, b: string): number {
  if (a.includes('T') && b.includes('T')) return Date.parse(a) - Date.parse(b);
  const length = Math.min(a.length, b.length);
  return a.slice(0, length).localeCompare(b.slice(0, length), 'en');
}

/** Negative if the value is below the limit, positive if above; undefined or NaN if they cannot be compared. */
function compare({ value, shape }: Node, limit: Json, side: number, run: Run): number | undefined {
  if (isObject(value)) {
    const bound = isObject(limit) ? limit : { value: limit };
    return (amountIn(value, bound) ?? NaN) - Number(bound.value);
  }
  if (shape.type === 'time') return compareMoments(String(value), String(limit));
  if (!MOMENT_TYPES.test(shape.type)) return Number(value) - Number(isObject(limit) ? limit.value : limit);
  if (!isObject(limit)) return compareMoments(String(value), String(limit));
  // A duration as the limit of a date counts from now: back for a minimum, forward for a maximum.
  run.looksAt(Reach.anything);
  const moment = new Date(Date.now() + side * (amountIn(limit, { system: UCUM, code: 'ms' }) ?? NaN));
  return Number.isNaN(moment.getTime()) ? undefined : compareMoments(String(value), moment.toISOString());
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
    { limit: minValue, side: -1, id: isMoment ? 'tooEarly' : 'tooLow', relativeId: 'tooLongAgo' },
    { limit: maxValue, side: 1, id: isMoment ? 'tooLate' : 'tooHigh', relativeId: 'tooFarAhead' },
  ];

  return (node, run) => {
    if ((isObject(node.value) ? node.value.value : node.value) === undefined) return;
    for (const { limit, side, id, relativeId } of bounds) {
      if (limit === undefined) continue;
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
