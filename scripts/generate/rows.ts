import type { Json, JsonObject } from '../../src/fhir/json.js';
import { PREFIXES } from '../../src/releases/format.js';

/** One line of a chunk. */
export interface Entry {
  readonly key: string;
  readonly row: Json;
}

function isEmpty(value: Json | undefined): boolean {
  return value === undefined || value === '' || (typeof value === 'object' && !Object.keys(value ?? {}).length);
}

/** Without the properties that say nothing. */
export function compact(object: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => !isEmpty(value)));
}

export function tuple(first: string, ...fields: (Json | undefined)[]): Json[] {
  const kept = fields.slice(0, fields.findLastIndex((field) => !isEmpty(field)) + 1);
  return [first, ...kept.map((field) => (isEmpty(field) ? 0 : field!))];
}

export function abbreviate(text: string): string {
  return PREFIXES.reduce((result, prefix, index) => result.replaceAll(prefix, `^${index}`), text);
}

export function chunkText(entries: readonly Entry[]): string {
  // A caret that is really there, as in `m^2`, is escaped so that it is not read as an abbreviation.
  const line = ({ key, row }: Entry): string => `${key}\t${JSON.stringify(row).replace(/\^(?=\d)/g, '\\u005e')}`;
  return abbreviate(entries.map(line).sort().join('\n'));
}
