import { type Entry, setProblem, setText } from '../draft/index.js';
import { isValidPrimitive, jsonTypeOf } from '../fhir/primitives.js';
import type { Shape } from '../profile/model.js';
import { isMoment, readMoment } from './dates.js';
import { readNumber } from './numbers.js';
import { cellsOf, cleanText, plainText, type Reading } from './text.js';

/** What a person means by the text, as a value of a primitive type. */
export function readTyped(typed: string, { type, element, library }: Shape, locale: string): Reading {
  const isProse = /^(string|markdown|xhtml)$/.test(type) && element.basePath !== 'Identifier.value';
  if (!isProse && type !== 'base64Binary' && cellsOf(typed).length > 1) return { problem: { id: 'typed.several' } };
  if (isMoment(type)) return readMoment(typed, type, locale);
  if (jsonTypeOf(type) === 'number') return readNumber(typed, type, locale, library.fhirVersion);
  const value = isProse ? cleanText(typed) : plainText(typed);
  return !value || isValidPrimitive(type, value, library.fhirVersion)
    ? { value }
    : { problem: { id: `typed.${type}` } };
}

/** Sets a primitive from typed text. Text that is not yet a value stays on screen and out of the resource. */
export function typeInto(entry: Entry, typed: string, locale: string): Entry {
  const { value, problem } = readTyped(typed, entry.shape, locale);
  return problem ? setProblem(entry, typed, problem) : setText(entry, value, typed);
}
