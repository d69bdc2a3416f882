import { UCUM } from '../../fhir/canonical.js';
import { digitsOf } from '../../fhir/digits.js';
import { choiceKey, isObject, type Json, type JsonObject, stringOf } from '../../fhir/json.js';
import { addToMoment, compareMoments } from '../../fhir/moments.js';
import { isQuantity } from '../../profile/types.js';
import { ObstacleError } from './obstacle.js';

// The `fhirpath` package reads times in the machine's zone, misreads fractions of a second, and takes all quantities
// without a UCUM code for equal. The methods here replace its own on each value as that appears in an evaluation.
// Its classes stay untouched, since a host may use the same package.

interface Context {
  getDecimal(value: number | string): Decimal;
}

interface Decimal {
  compare(other: Decimal): number;
  equivalentTo(other: Decimal): boolean;
}

/** A value with its type, as the engine passes it around. */
export interface TypedValue {
  data: unknown;
  readonly ctx: Context;
  readonly fhirNodeDataType: string | null;
  readonly parentResNode?: TypedValue | null;
  readonly propName?: string | null;
  readonly index?: number | null;
  /** The date, time or quantity that the data stands for. */
  convertData(): unknown;
}

interface Moment {
  readonly ctx: Context;
  readonly asStr: string;
}

interface Quantity {
  readonly value?: Decimal;
  /** A quoted UCUM code, or a calendar unit such as `days`. */
  readonly unit?: string;
  /** Set in place of `unit` on a quantity that the engine cannot convert. */
  readonly json?: JsonObject;
}

const isMoment = (item: unknown): item is Moment => isObject(item) && typeof item._getDateObj === 'function';
const isUcumQuantity = (item: unknown): item is Quantity => isObject(item) && typeof item.getBaseUnits === 'function';
const inherited = (item: object, name: string, ...args: unknown[]): unknown =>
  Object.getPrototypeOf(item)[name].apply(item, args);

const CALENDAR_UNITS = new Map(
  Object.entries({
    a: 'year',
    mo: 'month',
    wk: 'week',
    d: 'day',
    h: 'hour',
    min: 'minute',
    s: 'second',
    ms: 'millisecond',
  }),
);

function ucumCodeOf({ unit = '' }: Quantity): string {
  return [...CALENDAR_UNITS].find(([, name]) => unit.startsWith(name))?.[0] ?? unit.slice(1, -1);
}

const MOMENT_METHODS = {
  compare(this: Moment, other: unknown): number | null {
    const order = isMoment(other) ? compareMoments(this.asStr, other.asStr) : NaN;
    if (Number.isNaN(order)) throw new ObstacleError('failed');
    return order;
  },
  equals(this: Moment, other: unknown): boolean | undefined {
    const order = isMoment(other) ? compareMoments(this.asStr, other.asStr) : NaN;
    return order === null ? undefined : order === 0;
  },
  equivalentTo(this: Moment, other: unknown): boolean {
    return MOMENT_METHODS.equals.call(this, other) === true;
  },
  plus(this: Moment, duration: Quantity): unknown {
    const text = addToMoment(this.asStr, Number(duration.value), CALENDAR_UNITS.get(ucumCodeOf(duration)) ?? '');
    return Reflect.construct(this.constructor, [this.ctx, text]);
  },
};

/** The numbers of two quantities whose units are written alike. No other unit is read from text: `ML` is no `mL`. */
function numbersOf(a: Quantity, b: Quantity): [Decimal, Decimal] {
  const [first, second] = [a, b].map((item) => item.json ?? { system: UCUM, code: ucumCodeOf(item) }) as [
    JsonObject,
    JsonObject,
  ];
  const sameUnit =
    first.code && second.code
      ? first.code === second.code && (first.system ?? second.system) === (second.system ?? first.system)
      : (first.code ?? first.unit) === (second.code ?? second.unit) || (!!first.unit && first.unit === second.unit);
  if (!sameUnit || !a.value || !b.value || first.comparator || second.comparator) throw new ObstacleError('units');
  return [a.value, b.value];
}

function quantityMethod(name: string, byNumbers: (a: Decimal, b: Decimal) => unknown) {
  return function (this: Quantity, other: Quantity): unknown {
    if (!this.json && !other.json) return inherited(this, name, other);
    const isEquality = name !== 'compare';
    if (isEquality && !(this.value && other.value && (other.json || isUcumQuantity(other)))) return false;
    return byNumbers(...numbersOf(this, other));
  };
}

const QUANTITY_METHODS = {
  compare: quantityMethod('compare', (a, b) => a.compare(b)),
  equals: quantityMethod('equals', (a, b) => a.compare(b) === 0),
  equivalentTo: quantityMethod('equivalentTo', (a, b) => a.equivalentTo(b)),
};

/** FHIRPath's `comparable()`. The engine's own says no to every quantity without a UCUM code. */
export function areComparable(items: readonly unknown[]): boolean {
  const [a, b] = items.map((item) => (isTypedValue(item) ? item.convertData() : item)) as [Quantity, Quantity];
  if (a.json || b.json) return !!numbersOf(a, b);
  if (isUcumQuantity(b)) return inherited(b, 'comparable', a) as boolean;
  return isUcumQuantity(a) ? areComparable([b, a]) : [a, b].every((item) => typeof jsonOf(item) === 'number');
}

function convertData(this: TypedValue): unknown {
  const converted = inherited(this, 'convertData');
  if (converted !== this.data || !isObject(converted)) return correctValue(converted);
  const value = typeof converted.value === 'number' ? this.ctx.getDecimal(converted.value) : undefined;
  const asStr = `${converted.value} ${stringOf(converted.code ?? converted.unit) ?? ''}`;
  // The base class of the engine's values, three steps above a decimal, refuses arithmetic.
  const base = [1, 2, 3].reduce<object>((item) => Object.getPrototypeOf(item), this.ctx.getDecimal(0));
  return Object.assign(Object.create(base), QUANTITY_METHODS, { json: converted, value, asStr });
}

function correctValue(item: unknown): unknown {
  if (isMoment(item)) return Object.assign(item, MOMENT_METHODS);
  return isUcumQuantity(item) ? Object.assign(item, QUANTITY_METHODS) : item;
}

/** A decimal keeps its digits: the boundaries of `2.50` are not those of `2.5`. */
function restoreDigits(item: TypedValue): void {
  const { parentResNode, propName, index } = item;
  const parent = parentResNode?.data;
  if (!isObject(parent) || !propName) return;
  const key = propName in parent ? propName : choiceKey(propName, 'decimal');
  const digits = Array.isArray(parent[key]) ? digitsOf(parent[key], index!) : digitsOf(parent, key);
  if (digits) item.data = item.ctx.getDecimal(digits);
}

export function isTypedValue(item: unknown): item is TypedValue {
  return isObject(item) && typeof item.convertData === 'function';
}

/** Corrects one item of a result, in place. */
export function correctItem(item: unknown): void {
  if (!isTypedValue(item)) return void correctValue(item);
  const type = item.fhirNodeDataType ?? '';
  if (type === 'decimal') restoreDigits(item);
  else if (/^(date|dateTime|instant|time)$/.test(type) || isQuantity(type)) item.convertData = convertData;
}

/** An item of a result as FHIR writes it in JSON. */
export function jsonOf(item: unknown): Json {
  const data = isTypedValue(item) ? item.data : item;
  if (isUcumQuantity(data)) return { value: Number(data.value), system: UCUM, code: ucumCodeOf(data) };
  if (typeof data === 'bigint') return String(data);
  return (data as { toJSON?(): Json } | null)?.toJSON?.() ?? (data as Json);
}

/** Whether an item is of a type such as Period or Money, which has no order. The engine takes any two for equal. */
export function isUnordered(item: unknown): boolean {
  return isTypedValue(item) && isObject(jsonOf(item)) && item.convertData() === item.data;
}
