import type { FhirVersion } from '../fhir/version.js';
import { isValidPrimitive } from '../fhir/primitives.js';
import { plainText, type Reading } from './text.js';

const decimalMarks = new Map<string, string>();

function decimalMark(locale: string): string {
  if (!decimalMarks.has(locale)) decimalMarks.set(locale, (1.5).toLocaleString(locale).includes(',') ? ',' : '.');
  return decimalMarks.get(locale)!;
}

export function showNumber(digits: string, locale: string): string {
  return digits.replace('.', decimalMark(locale));
}

/** Takes either decimal mark. Where a mark could as well part thousands, as in `1,500`, it asks. */
export function readNumber(typed: string, type: string, locale: string, fhirVersion: FhirVersion): Reading {
  const text = plainText(typed).replace('\u066b', '.').replace('’', "'");
  if (!text) return {};
  const wrong: Reading = { problem: { id: `typed.${type}` } };
  const [, sign = '', body, exponent = ''] =
    /^(?:\+|(-)) ?([\d.,' ]*\d)(e[+-]?\d{1,3})?$/i.exec(/^[+-]/.test(text) ? text : `+${text}`) ?? [];
  if (!body) return wrong;

  const accept = (whole: string, fraction?: string): string | undefined => {
    const value =
      sign + (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '') + exponent;
    const signed = /[1-9]/.test(body) ? value : value.replace(/^-/, '');
    return isValidPrimitive(type, signed, fhirVersion) && Number.isFinite(Number(signed)) ? signed : undefined;
  };
  const plain = /^(\d*)(?:([.,])(\d+))?$/.exec(body);
  const grouped = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(body);
  const asDecimal = plain ? accept(plain[1]!, plain[3]) : undefined;
  const asGrouped = grouped ? accept(grouped[1]!, grouped[3]) : undefined;

  if (plain && grouped) {
    if (plain[2] === '.' && decimalMark(locale) === '.') return asDecimal ? { value: asDecimal } : wrong;
    const alternatives = [asDecimal, asGrouped].filter((value) => value !== undefined);
    return alternatives.length ? { problem: { id: 'typed.ambiguous', args: { text } }, alternatives } : wrong;
  }
  const value = asDecimal ?? asGrouped;
  return value ? { value } : wrong;
}
