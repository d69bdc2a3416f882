import { type JsonObject, objectOf, stringOf } from '../fhir/json.js';

/** A dateTime, and its path below the element that has it. */
export interface Moment {
  readonly text: string;
  readonly path: string;
}

/** What a choice of dateTime and Period holds: nothing, one moment, or a start and an end. */
export function momentsOf(holder: JsonObject | undefined, name: string): Moment[] {
  const period = objectOf(holder?.[`${name}Period`]);
  return [
    { text: stringOf(holder?.[`${name}DateTime`]), path: `${name}DateTime` },
    { text: stringOf(period?.start), path: `${name}Period.start` },
    { text: stringOf(period?.end), path: `${name}Period.end` },
  ].filter((moment): moment is Moment => !!moment.text);
}

/** The first and last millisecond that it may stand for. `zone` is for a text that has none of its own. */
export function spanOf(text: string, zone: string): [first: number, last: number] {
  if (text.includes('T')) {
    const zoned = /T[\d:.]+$/.test(text) ? text + zone : text;
    // JavaScript has no leap seconds.
    const time = Date.parse(zoned.slice(16, 19) === ':60' ? `${zoned.slice(0, 17)}59${zoned.slice(19)}` : zoned);
    return [time, time];
  }
  const [year = NaN, month, day] = text.split('-').map(Number);
  const lastDay = day ?? new Date(Date.UTC(year, month ?? 12, 0)).getUTCDate();
  const first = `${text}-01-01`.slice(0, 10);
  const last = `${`${text}-12`.slice(0, 7)}-${String(lastDay).padStart(2, '0')}`;
  return [Date.parse(`${first}T00:00:00${zone}`), Date.parse(`${last}T23:59:59.999${zone}`)];
}

/** The least and the most milliseconds that may lie between two moments. NaN if one is malformed. */
export function timeBetween(from: string, to: string): [least: number, most: number] {
  const zone = /T[\d:.]+(Z|[+-]\d\d:\d\d)/.exec(`${from} ${to}`)?.[1] ?? 'Z';
  const [start, end] = [spanOf(from, zone), spanOf(to, zone)];
  return [end[0] - start[1], end[1] - start[0]];
}
