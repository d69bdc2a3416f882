import type { Json } from './json.js';
import { Lazy } from './lazy.js';
import { depthOf, MAX_DEPTH } from './limits.js';

const exactParser = new Lazy(() => import('./parse-json-exactly.js'));

/**
 * Parses JSON with every decimal's digits kept, or throws an InputError that names the place. `JSON.parse` does the
 * work where it provably loses nothing; the slower parser loads only for the rest.
 */
export async function parseJson(text: string): Promise<Json> {
  const keys = countKeysInText(text);
  if (keys !== undefined) {
    try {
      const value = JSON.parse(text) as Json;
      // A duplicate key leaves the value with fewer keys than the text.
      if (countKeys(value, 1) === keys) return value;
    } catch {
      // The exact parser words the fault.
    }
  }
  return (await exactParser.load()).parseJsonExactly(text);
}

/** Undefined if a number would lose digits, or the text is surely too deep or broken. */
function countKeysInText(text: string): number | undefined {
  const token = /["[\]{}:]|[-\d][-+.\w]*/g;
  let keys = 0;
  let open = 0;
  for (let match; (match = token.exec(text));) {
    const [found] = match;
    if (found === '"') {
      token.lastIndex = endOfString(text, token.lastIndex);
      if (!token.lastIndex) return undefined;
    } else if (found === ':') keys++;
    else if (found === '}' || found === ']') open--;
    else if (found === '{' || found === '[' ? ++open > 2 * MAX_DEPTH : String(+found) !== found) return undefined;
  }
  return keys;
}

/** The offset after the closing quote, or 0 if there is none. */
function endOfString(text: string, from: number): number {
  for (;;) {
    const quote = text.indexOf('"', from);
    let backslashes = 0;
    while (text[quote - backslashes - 1] === '\\') backslashes++;
    from = quote + 1;
    if (backslashes % 2 === 0) return from;
  }
}

/** NaN if the value is too deep. */
function countKeys(value: Json | undefined, depth: number): number {
  if (!value || typeof value !== 'object') return 0;
  if (depth > MAX_DEPTH) return NaN;
  const items = Object.values(value);
  let keys = Array.isArray(value) ? 0 : items.length;
  for (const item of items) keys += countKeys(item, depthOf(item, value, depth));
  return keys;
}
