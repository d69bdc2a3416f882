import { isValidPrimitive } from '../fhir/primitives.js';
import { arrangeDate, readMoment, type TimeZone } from './dates.js';
import { plainText, type Reading } from './text.js';
import { foldWords } from './words.js';

// Dates as spreadsheets and other programs write them. Each is put in ISO's order, and then read as a typed one is.

/** Whether the day or the month comes first in `01/02/2024`. */
export type DateOrder = 'dmy' | 'mdy';

export interface DateRules {
  /** Absent while it is open, and `mixed` for a column that has both. */
  readonly dateOrder?: DateOrder | 'mixed';
  /** Whether `12/22` is a month and a year, as a header with `MM/YY` says. */
  readonly hasShortMonths?: boolean;
  /** For a time with no offset. Default: the local one. */
  readonly timeZone?: TimeZone;
  readonly locale?: string;
}

const TIME = String.raw`(?:(?:T|,? |:)(\d.*))?$`;
const NUMERIC = new RegExp(String.raw`^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?${TIME}`, 'i');
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d):?(\d\d):?(\d\d)?(Z|[+-][\d:]+)?)?$/i;
const DAY_FIRST = new RegExp(
  String.raw`^(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(\p{L}{3,})\.?,?[ /-]?(\d{4}|\d\d)${TIME}`,
  'iu',
);
const MONTH_FIRST = new RegExp(
  String.raw`^(\p{L}{3,})\.?[ /-](?:(\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-]))?(\d{4})${TIME}`,
  'iu',
);

let monthNames: string[][] | undefined;

/** The month whose name begins so, in English, German, French or Spanish. */
function monthNamed(word: string): string | undefined {
  monthNames ??= ['en', 'de', 'fr', 'es'].map((lang) => {
    const format = new Intl.DateTimeFormat(lang, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => foldWords(format.format(Date.UTC(2000, month))));
  });
  const start = foldWords(word).replace(/^mrz$/, 'marz');
  const months = new Set(
    monthNames.flatMap((names) => names.flatMap((name, at) => (name.startsWith(start) ? at + 1 : []))),
  );
  return months.size === 1 ? String([...months][0]) : undefined;
}

/** Of the years that end in these two digits, the latest that is at most ten years ahead. */
function fullYear(year: string): string {
  const latest = new Date().getFullYear() + 10;
  return year.length > 2 ? year : String(latest - ((latest - +year) % 100));
}

/** The order that a locale writes dates in. Undefined where the year comes first. */
export function dateOrderOf(locale: string): DateOrder | undefined {
  return (['dmy', 'mdy'] as const).find((order) => arrangeDate('y', 'm', 'd', locale).replace(/\W/g, '') === order);
}

/** What one date tells about the order: `open` if it can be read both ways, nothing if the order does not matter. */
export function orderShownBy(text: string): DateOrder | 'open' | undefined {
  const [, first, , second] = NUMERIC.exec(plainText(text)) ?? [];
  if (!first || +first === +second! || (+first > 12 && +second! > 12)) return undefined;
  return +first > 12 ? 'dmy' : +second! > 12 ? 'mdy' : 'open';
}

export function hasShortYear(text: string): boolean {
  return NUMERIC.exec(plainText(text))?.[4]!.length === 2;
}

function inIsoOrder(text: string, order: DateOrder, hasShortMonths = false): string {
  const join = (year: string, month: string | undefined, day?: string, time?: string): string =>
    month ? [[fullYear(year), month, day].filter(Boolean).join('-'), time].filter(Boolean).join(' ') : text;
  let match: RegExpExecArray | null;
  if ((match = NUMERIC.exec(text))) {
    const [, first, , second, year, time] = match;
    return order === 'dmy' ? join(year!, second, first, time) : join(year!, first, second, time);
  }
  if ((match = COMPACT.exec(text))) {
    const [, year, month, day, hour, minute, second = '00', zone = ''] = match;
    return join(year!, month, day, hour && `${hour}:${minute}:${second}${zone}`);
  }
  const bare = text.replace(/ de /gi, ' ').replace(/^\p{L}+\.?, /u, '');
  if ((match = DAY_FIRST.exec(bare))) return join(match[3]!, monthNamed(match[2]!), match[1], match[4]);
  if ((match = MONTH_FIRST.exec(bare))) return join(match[3]!, monthNamed(match[1]!), match[2], match[4]);
  if (hasShortMonths && (match = /^(?:(\d\d?)[./-]|(\p{L}{3,})[ -])(\d\d)$/u.exec(text)))
    return join(match[3]!, match[1] ?? monthNamed(match[2]!));
  return text;
}

/** Reads a date, dateTime, instant or time from a cell. A date that can be read in two ways is never guessed. */
export function readWrittenMoment(written: string, type: string, rules: DateRules): Reading {
  const text = plainText(written);
  const { dateOrder, locale = 'en' } = rules;
  const problem = (id: string): Reading => ({ problem: { id, args: { text } } });
  if (type === 'time') return readMoment(text, type, locale);
  if (isValidPrimitive(type, text, 'R4')) return { value: text };
  if (/^\d{5}([.,]\d+)?( |$)/.test(text)) return problem('sheet.dayCount');
  const shown = orderShownBy(text);
  if (shown && dateOrder === 'mixed') return problem('sheet.mixedDates');
  // Nobody writes the month first with dots.
  if (shown === 'open' && !dateOrder && !/^\d+\./.test(text)) return problem('sheet.dayOrMonth');
  const order = (dateOrder ?? shown) === 'mdy' ? 'mdy' : 'dmy';
  const ordered = inIsoOrder(text, order, rules.hasShortMonths);
  // A spreadsheet may add midnight to a plain date.
  const reading = readMoment(
    type === 'date' ? ordered.replace(/[T ]0?0:00(:00)?$/, '') : ordered,
    type,
    locale,
    rules.timeZone,
  );
  return reading.problem?.args ? { problem: { ...reading.problem, args: { example: '2025-03-24' } } } : reading;
}
