import type { FhirVersion } from '../fhir/version.js';
import { readNumber } from './numbers.js';
import { plainText, type Reading } from './text.js';

export type DecimalMark = '.' | ',';

/** What is known about the marks in `1,500` and `1.500`, which alone can be read in two ways. */
export interface NumberRules {
  readonly decimalMarks?: readonly DecimalMark[];
  readonly thousandsMark?: DecimalMark;
}

/** A locale in which `readNumber` takes neither mark for granted. */
const UNDECIDED = 'de';

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

/** What one number tells about the marks: `2,5` that a comma is decimal, and `1.234,5` also that a dot is not. */
export function marksShownBy(text: string): { decimal?: DecimalMark; thousands?: DecimalMark } {
  const digits = /[\d.,]*\d/.exec(text)?.[0] ?? '';
  const marks = (digits.match(/[.,]/g) ?? []) as DecimalMark[];
  if (marks.length > 1) {
    const isGrouped = /^\d{1,3}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/.test(digits);
    return isGrouped ? { decimal: otherMark(marks[0]!), thousands: marks[0] } : {};
  }
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? {} : { decimal: marks[0] };
}

export function readWrittenNumber(text: string, type: string, rules: NumberRules, fhirVersion: FhirVersion): Reading {
  // A spreadsheet may show a whole number as `5.00`.
  const bare = type === 'decimal' ? text : text.replace(/[.,]00?$/, '');
  const reading = readNumber(bare, type, UNDECIDED, fhirVersion);
  if (!reading.alternatives) return reading;
  const mark = /[.,]/.exec(plainText(bare))![0] as DecimalMark;
  if (mark === rules.thousandsMark) return readNumber(bare.replace(mark, ''), type, UNDECIDED, fhirVersion);
  if (rules.decimalMarks?.includes(mark)) return readNumber(bare.replace(mark, '.'), type, 'en', fhirVersion);
  return { problem: { id: 'sheet.decimalOrThousands', args: { text } } };
}
