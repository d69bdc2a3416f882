import { InputError } from '../../fhir/errors.js';
import { stringOf } from '../../fhir/json.js';
import { jsonTypeOf } from '../../fhir/primitives.js';
import { settingsOf } from '../../profile/field-settings.js';
import { isQuantity } from '../../profile/types.js';
import { childOf } from '../../typing/code-source.js';
import { showNumber } from '../../typing/numbers.js';
import { plainText } from '../../typing/text.js';
import { timeZoneNamed } from '../../typing/time-zones.js';
import { type DateOrder, dateOrderOf, type DateRules, orderShownBy } from '../../typing/written-dates.js';
import { type DecimalMark, marksShownBy, type NumberRules, otherMark } from '../../typing/written-numbers.js';
import type { Column } from '../columns.js';
import type { ColumnMapping } from '../model.js';
import type { CellRules } from './cell.js';
import { unitNamed } from './quantities.js';

export interface RuleOptions extends Omit<ColumnMapping, 'path' | 'values'> {
  readonly header?: string;
  readonly locale?: string;
  readonly timeZone?: string;
  /** Whether the file's format says that a dot is a decimal mark. */
  readonly hasDecimalDots?: boolean;
}

export function holdsDates({ shapes }: Column): boolean {
  return shapes.some(({ type }) => /^(date|dateTime|instant|Period)$/.test(type));
}

export function holdsAmounts({ shapes }: Column): boolean {
  return shapes.some(({ type }) => isQuantity(type));
}

/** The unit in a header such as `VOLUME (ul)`, `Weight [g]` or `volume_ml`. */
export function unitInHeader(written: string): string | undefined {
  const header = plainText(written);
  const bracketed = [...header.matchAll(/[([](?:(?:in|en) )?(.+?)[)\]]/g)].map(([, inner]) => inner!.trim());
  const last = /(?:[\s_/,.-]|(?<=\p{Ll})(?=\p{Lu}))([^\s_/,.()[\]-]{2,}|[gL%])\W*$/u.exec(header)?.[1];
  return [...bracketed, ...(last && !/\/\S+$/.test(header.replace(/^\S+ ?\/ ?/, '')) ? [last] : [])].find((text) =>
    unitNamed(text),
  );
}

function orderInHeader(header: string): DateOrder | undefined {
  return /\b(dd|tt|jj)\W?mm/i.test(header) && !/(yy|aa)\W?(dd|jj)/i.test(header)
    ? 'dmy'
    : /(?<!y\W?)mm\W?dd/i.test(header)
      ? 'mdy'
      : undefined;
}

function dateRules(texts: Iterable<string>, { dateOrder, header = '', locale, timeZone }: RuleOptions): DateRules {
  const shown = new Set<DateOrder>();
  let hasDots = false;
  for (const text of dateOrder ? [] : texts) {
    const order = orderShownBy(text);
    if (order === 'open') hasDots ||= /^\d+\./.test(text);
    else if (order) shown.add(order);
  }
  const byValues = shown.size > 1 ? 'mixed' : [...shown][0];
  return {
    dateOrder: dateOrder ?? byValues ?? orderInHeader(header) ?? (locale && !hasDots ? dateOrderOf(locale) : undefined),
    hasShortMonths: /(?<![dtj]\W?)\bmm\W?(yy|jj|aa)\b/i.test(header),
    timeZone: timeZone ? timeZoneNamed(timeZone) : undefined,
  };
}

function numberRules(texts: Iterable<string>, { decimalMark, locale, hasDecimalDots }: RuleOptions): NumberRules {
  if (decimalMark) return { decimalMarks: [decimalMark], thousandsMark: otherMark(decimalMark) };
  const [decimal, thousands] = [new Set<DecimalMark>(), new Set<DecimalMark>()];
  for (const text of texts) {
    const shown = marksShownBy(text);
    if (shown.decimal) decimal.add(shown.decimal);
    if (shown.thousands) thousands.add(shown.thousands);
  }
  if (!decimal.size && locale) decimal.add(showNumber('.', locale) as DecimalMark);
  if (hasDecimalDots && !thousands.has('.')) decimal.add('.');
  return {
    decimalMarks: [...decimal].filter((mark) => !thousands.has(mark)),
    thousandsMark: [...thousands].find((mark) => !decimal.has(mark) && !(mark === '.' && hasDecimalDots)),
  };
}

/** The system that a config gives the column's codes. */
function codingSystemOf({ shapes }: Column): string | undefined {
  const shape = shapes.find(({ type }) => /^(Coding|CodeableConcept)$/.test(type));
  return shape && stringOf(settingsOf(childOf(shape, 'coding') ?? shape.element).implied?.system);
}

/**
 * Decides for a whole column what one cell leaves open, such as whether the day or the month comes first: by the
 * options, then by the texts, the header and the locale. For a typed cell, give no texts.
 */
export function columnRules(column: Column, texts: Iterable<string>, options: RuleOptions = {}): CellRules {
  const { locale, unit, system = codingSystemOf(column), header = '' } = options;
  try {
    if (locale !== undefined) new Intl.Locale(locale);
  } catch {
    throw new InputError(`The locale "${locale}" is unknown. Use a tag such as en-GB or de.`);
  }
  const hasNumbers = holdsAmounts(column) || column.shapes.some(({ type }) => jsonTypeOf(type) === 'number');
  return {
    ...(holdsDates(column) && dateRules(texts, options)),
    ...(hasNumbers && numberRules(texts, options)),
    unit: holdsAmounts(column) ? (unit ?? unitInHeader(header)) : undefined,
    system,
    locale,
  };
}
