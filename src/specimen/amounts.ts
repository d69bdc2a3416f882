import { UCUM } from '../fhir/canonical.js';
import { digitsOf } from '../fhir/digits.js';
import { isObject, type Json, type JsonObject, stringOf } from '../fhir/json.js';
import { convertUnits } from '../terminology/ucum.js';

/** A Quantity that has a number. */
export interface Amount extends JsonObject {
  value: number;
}

// The library parses both units on every call, and a rack has hundreds of tubes in the same one.
const factors = new Map<string, number>();

export function amountOf(quantity: Json | undefined): Amount | undefined {
  return isObject(quantity) && Number.isFinite(quantity.value) ? (quantity as Amount) : undefined;
}

/** Without the noise of binary fractions, which would put three times 0.1 mL beyond 0.3 mL. */
export function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

/** Many records have `mL` as text alone, which is read as the UCUM code that it spells. */
function ucumOf({ system = UCUM, code, unit }: JsonObject): string | undefined {
  return system === UCUM ? stringOf(code ?? unit)?.replace(/[µμ]/g, 'u') : undefined;
}

/** The amount's number in another quantity's unit. Undefined if the two cannot be compared. Lazy. */
export function valueIn(amount: Amount, target: JsonObject): number | undefined {
  if (amount.comparator || target.comparator) return undefined;
  if (amount.system === target.system && (amount.code ?? amount.unit) === (target.code ?? target.unit))
    return amount.value;
  const [from, to] = [ucumOf(amount), ucumOf(target)];
  if (!from || !to) return undefined;
  const factor = factors.get(`${from} ${to}`) ?? convertUnits(1, from, to);
  if (factor === undefined) return undefined;
  factors.set(`${from} ${to}`, factor);
  return rounded(amount.value * factor);
}

export function inUnitOf({ unit, system, code }: JsonObject, value: number): Amount {
  return JSON.parse(JSON.stringify({ value: rounded(value), unit, system, code })) as Amount;
}

/** The sum, in the unit of the first. Undefined if there are none, or they cannot be added. Lazy. */
export function totalOf(amounts: readonly Amount[]): Amount | undefined {
  const [first] = amounts;
  const sum = amounts.reduce((total, amount) => total + (valueIn(amount, first!) ?? NaN), 0);
  return first && !Number.isNaN(sum) ? inUnitOf(first, sum) : undefined;
}

export function amountText(amount: Amount): string {
  const unit = stringOf(amount.unit ?? amount.code) ?? '';
  return `${stringOf(amount.comparator) ?? ''}${digitsOf(amount, 'value')} ${unit}`.trim();
}
