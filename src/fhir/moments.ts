// Dates and times, compared and moved without the machine's time zone, so that a verdict is the same everywhere.

interface Moment {
  /** Year, month, day, hour, minute and second with its fraction, as far as they are given. */
  readonly fields: readonly number[];
  readonly zone?: string;
  readonly isTimeOfDay: boolean;
}

const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const SECONDS_IN = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];
const [MONTH, HOUR, MINUTE, SECOND] = [1, 3, 4, 5];

function parse(text: string): Moment {
  const isTimeOfDay = /^\d\d(:|$)/.test(text);
  const zone = /T.*(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  const local = (isTimeOfDay ? '2000-01-01T' : '') + text.slice(0, text.length - (zone?.length ?? 0));
  return { fields: local.replace(/T$/, '').split(/[-T:]/).map(Number), zone, isTimeOfDay };
}

/** Carries fields that are out of range into the larger ones. The seconds stay as they are, with all their digits. */
function normalized(fields: readonly number[], addedMinutes = 0): number[] {
  const [year = NaN, month = 1, day = 1, hour = 0, minute = 0, second = 0] = fields;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute + addedMinutes);
  const days = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return [...days, date.getUTCHours(), date.getUTCMinutes(), second].slice(0, fields.length);
}

function inUtc({ fields, zone }: Moment, otherZone = 'Z'): readonly number[] {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(zone ?? otherZone) ?? [];
  return fields.length > HOUR ? normalized(fields, (sign === '+' ? -1 : 1) * (+hours * 60 + +minutes)) : fields;
}

/**
 * Negative if the first is earlier, positive if it is later, and null if the two agree as far as the less precise one
 * goes. NaN if they cannot be compared. A time with no zone is in that of the other, and a date is one in UTC.
 */
export function compareMoments(first: string, second: string): number | null {
  const [a, b] = [parse(first), parse(second)];
  const [left, right] = [inUtc(a, b.zone), inUtc(b, a.zone)];
  if (a.isTimeOfDay !== b.isTimeOfDay) return NaN;
  const index = left.slice(0, right.length).findIndex((field, place) => field !== right[place]);
  return index >= 0 ? left[index]! - right[index]! : left.length === right.length ? 0 : null;
}

/** FHIRPath's addition of a calendar unit such as `month`. The result keeps the precision and the zone. */
export function addToMoment(text: string, amount: number, unit: string): string {
  if (unit === 'week') return addToMoment(text, Math.trunc(amount) * 7, 'day');
  if (unit === 'millisecond') return addToMoment(text, amount / 1000, 'second');
  const { fields, zone = '', isTimeOfDay } = parse(text);
  const index = UNITS.indexOf(unit);
  if (index < (isTimeOfDay ? HOUR : 0)) throw new TypeError('This unit cannot be added.');
  const place = Math.min(index, fields.length - 1);
  const steps = index === MONTH && !place ? amount / 12 : (amount * SECONDS_IN[index]!) / SECONDS_IN[place]!;
  const sum = [...fields];
  sum[place]! += place === SECOND ? steps : Math.trunc(steps);
  if (place === SECOND) {
    const seconds = +sum[SECOND]!.toFixed(9);
    const minutes = Math.floor(seconds / 60);
    sum.splice(MINUTE, 2, sum[MINUTE]! + minutes, seconds - minutes * 60);
  }
  // A month after 31 January is the last day of February.
  if (place <= MONTH && sum[2]) sum[2] = Math.min(sum[2], normalized([sum[0]!, sum[MONTH]! + 1, 0])[2]!);
  const written = normalized(sum).map(
    (field, at) =>
      (at ? '--T::'[at - 1] : '') +
      field
        .toFixed(9)
        .padStart(at ? 12 : 14, '0')
        .replace(/\.?0{0,9}$/, ''),
  );
  return isTimeOfDay ? written.slice(HOUR).join('').slice(1) : written.join('') + zone;
}
