import { isValidPrimitive } from '../fhir/primitives.js';
import { plainText, type Reading } from './text.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const FHIR_MOMENT = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d:\d\d)(:[\d.]+)(Z|[+-]\d\d:\d\d))?)?)?$/;
const CLOCK =
  /^(\d\d?)(?:[:.h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?| ?(?=[ap]))(?: ?([ap])\.? ?m?\.?)? ?(?:(z|utc)|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?)?$/i;

interface DateLayout {
  /** Such as `mdy`. */
  readonly order: string;
  readonly separator: string;
}

const layouts = new Map<string, DateLayout>();

export function isMoment(type: string): boolean {
  return /^(date|dateTime|instant|time)$/.test(type);
}

export function dateLayoutOf(locale: string): DateLayout {
  if (!layouts.has(locale)) {
    const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0);
    const order = parts.flatMap(({ type }) => (/^(day|month|year)$/.test(type) ? type[0]! : [])).join('');
    const separator = /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0] ?? '/';
    layouts.set(locale, order[0] === 'y' ? { order: 'ymd', separator: '-' } : { order, separator });
  }
  return layouts.get(locale)!;
}

function pad(number: string | number, length = 2): string {
  return String(number).padStart(length, '0');
}

/** Year, month and day, or whatever stands for them, in the locale's order. */
export function arrangeDate(y: string, m: string, d: string, locale: string): string {
  const { order, separator } = dateLayoutOf(locale);
  return [...order].map((part) => (part === 'y' ? y : part === 'm' ? m : d)).join(separator);
}

export interface TimeZone {
  /** In minutes east of UTC. */
  offsetAt(instant: number): number;
  readonly isUtc?: boolean;
}

const LOCAL: TimeZone = { offsetAt: (instant) => -Math.round(new Date(instant).getTimezoneOffset()) };

function offsetText(minutes: number): string {
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(minutes) / 60))}:${pad(Math.abs(minutes) % 60)}`;
}

/** The offsets at which local clocks show this time: none if they skip it, two if they repeat it. */
function localOffsets(wallTime: string, { offsetAt, isUtc } = LOCAL): string[] {
  if (isUtc) return ['Z'];
  const wall = Date.parse(`${wallTime}:00Z`);
  const nearby = new Set([offsetAt(wall - DAY), offsetAt(wall + DAY)]);
  return [...nearby].filter((offset) => offsetAt(wall - offset * MINUTE) === offset).map(offsetText);
}

/** The present moment as a value of the type, by the local clock. */
export function now(type: string): string {
  const instant = Date.now();
  const offset = LOCAL.offsetAt(instant);
  const wall = new Date(instant + offset * MINUTE).toISOString();
  return type === 'date'
    ? wall.slice(0, 10)
    : type === 'time'
      ? wall.slice(11, 19)
      : wall.slice(0, 19) + offsetText(offset);
}

/** A value as the user would type it. Reading that text gives the same value again. */
export function showMoment(value: string, locale: string, timeZone?: TimeZone): string {
  const [, year, month, day, clock, seconds, zone] = FHIR_MOMENT.exec(value) ?? [];
  if (!day) return value;
  const date = arrangeDate(year!, month!, day, locale);
  if (!clock) return date;
  const isLocal = localOffsets(`${year}-${month}-${day}T${clock}`, timeZone).join() === zone;
  return `${date} ${clock}${seconds === ':00' ? '' : seconds}${isLocal ? '' : ` ${zone}`}`;
}

const spellers = new Map<string, Intl.DateTimeFormat>();

/** A value with its month in words and its own offset, so that it cannot be misread. */
export function spellMoment(value: string, locale: string): string {
  const [, year, month, day, clock, seconds, zone] = FHIR_MOMENT.exec(value) ?? [];
  const date = new Date(`${year}-${month}-${day ?? '01'}T00:00:00Z`);
  if (!month || !isValidPrimitive('dateTime', value, 'R4')) return value;
  const time = clock ? `, ${clock}${seconds === ':00' ? '' : seconds} UTC${/[1-9]/.test(zone!) ? zone : ''}` : '';
  const key = `${locale} ${!day}`;
  if (!spellers.has(key)) {
    const parts = day ? ({ day: 'numeric', month: 'short' } as const) : ({ month: 'long' } as const);
    spellers.set(
      key,
      new Intl.DateTimeFormat(locale, { ...parts, year: 'numeric', timeZone: 'UTC', calendar: 'gregory' }),
    );
  }
  return spellers.get(key)!.format(date) + time;
}

function readDate(text: string, locale: string): string | undefined {
  const parts = text.replace(/\.$/, '').split(/[./-] ?/);
  if (!parts.every((part) => /^\d{1,4}$/.test(part))) return undefined;
  const yearFirst = parts[0]!.length === 4;
  // Nobody writes the month first with dots.
  const monthFirst = dateLayoutOf(locale).order === 'mdy' && !text.includes('.');
  if (!yearFirst && parts.length === 3 && dateLayoutOf(locale).order === 'ymd' && !text.includes('.')) return undefined;
  const [year, ...rest] = yearFirst
    ? parts
    : monthFirst && parts.length === 3
      ? [parts[2]!, parts[0]!, parts[1]!]
      : parts.reverse();
  return year?.length === 4 ? [year, ...rest.map((part) => pad(part))].join('-') : undefined;
}

function readClock(text: string): { time: string; zone?: string } | undefined {
  const [, hour, minute = '00', second = '00', fraction, half, utc, sign, zoneHour, zoneMinute = '00'] =
    CLOCK.exec(text) ?? [];
  if (!hour || (half && (+hour < 1 || +hour > 12))) return undefined;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return {
    time: `${pad(hours)}:${minute}:${second}${fraction ? `.${fraction}` : ''}`,
    zone: utc ? 'Z' : sign && `${sign}${pad(zoneHour!)}:${zoneMinute}`,
  };
}

/** Reads a date, dateTime, instant or time, written in ISO's way or the locale's. */
export function readMoment(typed: string, type: string, locale: string, timeZone?: TimeZone): Reading {
  const text = plainText(typed);
  if (!text) return {};
  const wrong: Reading = {
    problem: { id: `typed.${type}`, args: { example: arrangeDate('2025', '03', '24', locale) } },
  };
  const checked = (value: string | undefined): Reading =>
    value && isValidPrimitive(type, value, 'R4') ? { value } : wrong;
  if (type === 'time') {
    const clock = readClock(text);
    return checked(clock?.zone ? undefined : clock?.time);
  }
  const [, datePart = '', clockPart] = /^((?:\d+[./-] ?){0,2}\d+\.?)(?:(?:T|,? )(.+))?$/i.exec(text) ?? [];
  const date = readDate(datePart, locale);
  if (!clockPart) return checked(date);
  const clock = readClock(clockPart);
  if (!date || !clock || !checked(`${date}T${clock.time}Z`).value) return wrong;
  const wall = `${date}T${clock.time}`;
  if (clock.zone) return checked(wall + clock.zone);

  const [first, second] = localOffsets(wall.slice(0, 16), timeZone);
  if (!first) return { problem: { id: 'typed.skippedHour' } };
  return {
    ...checked(wall + first),
    ...(second && { note: { id: 'typed.repeatedHour' }, alternatives: [wall + second] }),
  };
}
