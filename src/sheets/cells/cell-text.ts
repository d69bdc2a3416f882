import { clear, emit, type Entry, hasContent, holdsProblem } from '../../draft/index.js';
import { digitsOf, rememberDigits } from '../../fhir/digits.js';
import { deepEqual, type Json, type JsonObject, matchesPattern, objectOf, objectsOf } from '../../fhir/json.js';
import { keepIfComplete } from '../../fhir/lazy.js';
import { serializeResource } from '../../fhir/serialize.js';
import { isQuantity } from '../../profile/types.js';
import { isMoment, showMoment } from '../../typing/dates.js';
import { showNumber } from '../../typing/numbers.js';
import type { Column } from '../columns.js';
import { conceptsNamed, isCoded, sourceOf, textOfConcept } from './codes.js';
import { optionNames } from './options.js';
import { entryOf } from './place.js';
import { readCell } from './read-cell.js';

// A value as the text of a cell. All of it is lazy: see `whenLoaded`.

export interface TextOptions {
  readonly lang?: string;
  /** For dates and numbers as a person types them. Without it, they are as FHIR writes them. */
  readonly locale?: string;
}

/** Whatever is no text is passed over. */
type Texts = (Json | undefined)[];

function textsIn(texts: Texts): string[] {
  return texts.filter((text): text is string => typeof text === 'string' && text !== '');
}

function unfinishedText(entry: Entry): string | undefined {
  if (entry.problem) return entry.typed;
  const holder = [...(entry.changed?.values() ?? [])].flat().find(holdsProblem);
  return holder && unfinishedText(holder);
}

function tokenOf({ system = '', value }: JsonObject): string | undefined {
  return value ? `${system}|${value}` : undefined;
}

function codeTexts(column: Column, entry: Entry, value: Json, lang: string): Texts {
  const { text, coding = value } = objectOf(value) ?? {};
  const { system, code, display } = objectsOf(coding)[0] ?? { code: value };
  const { concepts } = sourceOf(column, column.shapes.find(({ type }) => type === entry.shape.type) ?? entry.shape);
  const listed = conceptsNamed(concepts, String(code)).find(
    (item) => item.code === code && (system ?? item.system) === item.system,
  );
  const token = system && code && [system, code, display].filter(Boolean).join('|');
  return [listed && textOfConcept(listed, concepts, lang), text, display, code, token, text && `"${text}"`];
}

/** The ways to write a value, the most readable first. */
function textsOf(column: Column, entry: Entry, { lang = 'en', locale }: TextOptions): Texts {
  const { value = null, digits } = emit(entry);
  const { type } = entry.shape;
  const json = objectOf(value) ?? {};
  const moment = (text: Json | undefined): string =>
    locale ? showMoment(String(text ?? ''), locale) : String(text ?? '');
  const number = (text: string): string => (locale ? showNumber(text, locale) : text);
  if (isCoded(entry.shape)) return codeTexts(column, entry, value, lang);
  if (isMoment(type)) return [moment(value)];
  if (typeof value === 'number') return [number(digits ?? String(value))];
  if (entry.shape.kind === 'primitive') return [String(value)];
  if (type === 'Identifier') return [json.value, tokenOf(json)];
  if (type === 'Period') return [`${moment(json.start)} – ${moment(json.end)}`.trim()];
  if (isQuantity(type)) {
    const amount = `${json.comparator ?? ''}${number(digitsOf(json, 'value') ?? '')}`;
    return [json.unit ?? json.code, json.code].map((unit) => [amount, unit].filter(Boolean).join(' '));
  }
  if (type !== 'Reference') return [];
  const { reference, display } = json;
  const identifier = objectOf(json.identifier) ?? {};
  const target = reference ?? tokenOf(identifier);
  return [
    display,
    reference,
    identifier.value,
    target,
    target && `${display ?? ''} <${target}>`.trim(),
    display && `"${display}"`,
  ];
}

function jsonText(entry: Entry): string {
  const { value, digits } = emit(entry);
  const { element, key, kind } = entry.shape;
  if (!element.choice) return kind === 'primitive' ? String(value) : serializeResource(value as JsonObject);
  const wrapped = { [key]: value };
  if (digits) rememberDigits(wrapped, key, digits);
  return serializeResource(wrapped);
}

function hasValue(entry: Entry): boolean {
  return !holdsProblem(entry) && hasContent(entry) && emit(entry).value !== undefined;
}

function textOf(entry: Entry | undefined, column: Column, options: TextOptions): string {
  if (!entry || !hasValue(entry)) return (entry && unfinishedText(entry)) ?? '';
  return textsIn(textsOf(column, entry, options))[0] ?? jsonText(entry);
}

/** What a cell shows: the value's most readable text, or the text that could not be read. */
export function cellText(root: Entry, column: Column, options: TextOptions = {}): string {
  return textOf(entryOf(root, column), column, options);
}

/** The most readable text that is read back as the same value, for a file. `known` spares a column's rows the same work. */
export function exactText(root: Entry, column: Column, lang?: string, known = new Map<string, string>()): string {
  const entry = entryOf(root, column);
  if (
    !entry ||
    !hasValue(entry) ||
    (entry.shape.kind === 'primitive' && column.shapes.length === 1 && !isCoded(entry.shape))
  )
    return textOf(entry, column, { lang });
  const json = jsonText(entry);
  const { value } = emit(entry);
  return (
    known.get(json) ??
    keepIfComplete(
      () => {
        const fits = (text: string, isSame: typeof deepEqual): boolean => {
          const read = readCell(column, text, { decimalMarks: ['.'] }).edit(clear(entry));
          return read.shape.type === entry.shape.type && isSame(emit(read).value, value);
        };
        // A unit that gains its code is still the same unit.
        const isSame = isQuantity(entry.shape.type) ? matchesPattern : deepEqual;
        return textsIn(textsOf(column, entry, { lang })).find((text) => fits(text, isSame)) ?? json;
      },
      (text) => known.set(json, text),
    )
  );
}

/** The texts that a column offers in a list. Empty if it has none. */
export function optionsOf(column: Column, lang = 'en'): string[] {
  return column.shapes.flatMap((shape) => {
    if (!isCoded(shape)) return optionNames(shape);
    const { concepts } = sourceOf(column, shape);
    return concepts.map((concept) => textOfConcept(concept, concepts, lang));
  });
}
