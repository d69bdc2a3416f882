import { InputError } from '../../fhir/errors.js';
import { isResource, type Json } from '../../fhir/json.js';
import { MAX_DEFINITION_BYTES, MEGABYTE } from '../../fhir/limits.js';
import type { Pace } from '../../fhir/pace.js';
import { parseJson } from '../../fhir/parse-json.js';
import { type Content, jsonContent } from './content.js';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\,[]{}',
);
const BYTES_AT_ONCE = 2 ** 18;

/** Where the list `entry` of the outermost object opens, where its commas stand, and where it closes. */
async function entryBounds(bytes: Uint8Array, pace: Pace): Promise<number[] | undefined> {
  const bounds: number[] = [];
  const isAfterEntryKey = (at: number): boolean =>
    /[{,]\s*"entry"\s*:\s*$/.test(String.fromCharCode(...bytes.subarray(Math.max(0, at - 64), at)));
  let [at, depth, isInText] = [0, 0, false];
  while (at < bytes.length) {
    for (const end = Math.min(at + BYTES_AT_ONCE, bytes.length); at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) isInText = !isInText;
      else if (isInText) at += byte === BACKSLASH ? 1 : 0;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        if (++depth === 2 && byte === OPEN_LIST && isAfterEntryKey(at)) bounds.push(at);
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        if (--depth === 1 && bounds.length) return [...bounds, at];
      } else if (byte === COMMA && depth === 2 && bounds.length) bounds.push(at);
    }
    if (pace.isDue) await pace.rest();
  }
  return undefined;
}

/**
 * Reads a large JSON Bundle entry by entry, so that no task is long. Gives nothing for any other file, and for one
 * with a fault, which is then read whole, so that the message has its line.
 */
export async function readLargeBundle(bytes: Uint8Array, pace: Pace): Promise<Content | undefined> {
  const isLargeJson = bytes.length > MEGABYTE && bytes.length <= MAX_DEFINITION_BYTES && bytes[0] === OPEN_OBJECT;
  const bounds = isLargeJson ? await entryBounds(bytes, pace) : undefined;
  if (!bounds) return undefined;
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const textOf = (start: number, end?: number): string => decoder.decode(bytes.subarray(start, end));
  try {
    const bundle = await parseJson(textOf(0, bounds[0]! + 1) + textOf(bounds.at(-1)!));
    if (!isResource(bundle) || bundle.resourceType !== 'Bundle') return undefined;
    const entry: Json[] = [];
    for (const [index, end] of bounds.slice(1).entries()) {
      entry.push(await parseJson(textOf(bounds[index]! + 1, end)));
      if (pace.isDue) await pace.rest();
    }
    return jsonContent({ ...bundle, entry });
  } catch (error) {
    // The decoder throws a TypeError for bytes that are not UTF-8.
    if (error instanceof InputError || error instanceof TypeError) return undefined;
    throw error;
  }
}
