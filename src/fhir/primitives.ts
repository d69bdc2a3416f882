import type { FhirVersion } from './version.js';

const INTEGER_MINIMUMS = new Map([
  ['integer', -(2 ** 31)],
  ['unsignedInt', 0],
  ['positiveInt', 1],
]);

const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?`;
const ZONE = String.raw`(Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))`;
const URI = /^[^ \t\r\n]+$/;

const FORMATS = new Map([
  ['boolean', /^(true|false)$/],
  ['decimal', /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/],
  ['date', /^\d{4}(-\d\d(-\d\d)?)?$/],
  ['dateTime', new RegExp(String.raw`^\d{4}(-\d\d(-\d\d(T${TIME}${ZONE})?)?)?$`)],
  ['instant', new RegExp(String.raw`^\d{4}-\d\d-\d\dT${TIME}${ZONE}$`)],
  ['time', new RegExp(`^${TIME}$`)],
  ['id', /^[A-Za-z0-9.-]{1,64}$/],
  ['oid', /^urn:oid:[0-2](\.(0|[1-9]\d*))+$/],
  ['uuid', /^urn:uuid:[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/],
  ['uri', URI],
  ['url', URI],
  ['canonical', URI],
]);

/** The printable ASCII characters that RFC 3986 keeps out of a URI, except for the `|` of a canonical. */
export const NOT_IN_URI = /["<>\\^`{}]/;

/** How JSON writes a value of this primitive type. */
export function jsonTypeOf(type: string): 'string' | 'number' | 'boolean' {
  return type === 'boolean' ? type : type === 'decimal' || INTEGER_MINIMUMS.has(type) ? 'number' : 'string';
}

/** Whether the text, as it is written, is a value of the type. */
export function isValidPrimitive(type: string, text: string, fhirVersion: FhirVersion): boolean {
  if (!text || FORMATS.get(type)?.test(text) === false) return false;
  const minimum = INTEGER_MINIMUMS.get(type);
  if (minimum !== undefined) return WHOLE_NUMBER.test(text) && +text >= minimum && +text < 2 ** 31;
  switch (type) {
    case 'integer64':
      return /^(0|[+-]?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    case 'decimal':
      if (fhirVersion === 'STU3') return !/e/i.test(text);
      return fhirVersion !== 'R5' || !/^-?\d{19}|\.\d{18}/.test(text);
    case 'date':
    case 'dateTime':
    case 'instant':
      return isCalendarDate(text) && !(fhirVersion === 'R5' && /\.\d{10}/.test(text));
    case 'code':
      return !/^\s|\s$|\s\s|[^\S ]/.test(text);
    case 'base64Binary':
      return isBase64(fhirVersion === 'R5' ? text : text.replace(/\s/g, ''));
    default:
      return true;
  }
}

function isCalendarDate(text: string): boolean {
  const [year, month, day] = [+text.slice(0, 4), +(text.slice(5, 7) || 1), +(text.slice(8, 10) || 1)];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (leap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= days;
}

function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z0-9+/]+={0,2}$/.test(text);
}
