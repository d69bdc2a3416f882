import { InputError } from '../fhir/errors.js';
import type { TimeZone } from './dates.js';

const DAY = 86_400_000;

/** The time zone with this IANA name, such as `Europe/Berlin`. Throws an InputError for an unknown name. */
export function timeZoneNamed(name: string): TimeZone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    throw new InputError(`The time zone "${name}" is unknown. Use a name such as Europe/Berlin or UTC.`);
  }
  const exactly = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
    return (sign && sign !== '+' ? -1 : 1) * (+hours * 60 + +minutes);
  };
  // Asking Intl is slow, and on nearly every day one answer holds from start to end.
  const days = new Map<number, number>();
  const atStartOf = (day: number): number => days.get(day) ?? days.set(day, exactly(day * DAY)).get(day)!;
  return {
    isUtc: format.resolvedOptions().timeZone === 'UTC',
    offsetAt(instant) {
      const day = Math.floor(instant / DAY);
      return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : exactly(instant);
    },
  };
}
