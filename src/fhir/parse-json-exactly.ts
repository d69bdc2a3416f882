import { printParseErrorCode, visit } from 'jsonc-parser';
import { rememberDigits } from './digits.js';
import type { InputError } from './errors.js';
import { setOwn, type Json, type JsonObject } from './json.js';
import { depthOf, MAX_DEPTH, TOO_DEEP } from './limits.js';
import { errorAt, excerpt } from './text-position.js';

const CAUSES: Readonly<Record<string, string>> = {
  InvalidCommentToken: 'comments are not allowed',
  PropertyNameExpected: 'a key in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  EndOfFileExpected: 'there is more text after its end',
  UnexpectedEndOfComment: 'comments are not allowed',
  UnexpectedEndOfString: 'a text has no closing quote on its line',
  UnexpectedEndOfNumber: 'a number is incomplete',
  InvalidUnicode: 'a text has an incomplete \\u escape',
  InvalidEscapeCharacter: 'a text has a backslash that starts no escape',
  InvalidCharacter: 'a text has a tab or another control character that is not escaped',
};

/** Parses strict JSON, keeping digits. Stops at the first fault, duplicate key or level too many. */
export function parseJsonExactly(text: string): Json {
  const top: Json[] = [];
  const outer: { holder: JsonObject | Json[]; depth: number }[] = [];
  let current: (typeof outer)[number] = { holder: top, depth: 0 };
  let key = '';

  function add(value: Json): string | number {
    const { holder } = current;
    if (Array.isArray(holder)) return holder.push(value) - 1;
    setOwn(holder, key, value);
    return key;
  }

  function open(holder: JsonObject | Json[], offset: number): void {
    const depth = depthOf(holder, current.holder, current.depth);
    if (depth > MAX_DEPTH) throw errorAt(text, offset, TOO_DEEP);
    add(holder);
    outer.push(current);
    current = { holder, depth };
  }

  function close(): void {
    current = outer.pop()!;
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => open({}, offset),
      onArrayBegin: (offset) => open([], offset),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(name, offset) {
        if (Object.hasOwn(current.holder, name)) {
          throw errorAt(text, offset, `The JSON has the duplicate key ${excerpt(name)}`, 'Keep one of the two.');
        }
        key = name;
      },
      onLiteralValue(value: Json, offset, length) {
        const at = add(value);
        if (typeof value === 'number') rememberDigits(current.holder, at, text.slice(offset, offset + length));
      },
      onError(code, offset, length) {
        throw syntaxError(text, printParseErrorCode(code), offset, length);
      },
    },
    { disallowComments: true },
  );
  return top[0]!;
}

function syntaxError(text: string, code: string, offset: number, length: number): InputError {
  const before = text.slice(0, offset).trimEnd();
  const found = text.slice(offset, offset + length);
  if (before.endsWith(',') && (found === '}' || found === ']')) {
    return errorAt(text, before.length - 1, 'The JSON has a trailing comma', 'Remove it.');
  }
  if (!found) return errorAt(text, offset, 'The JSON ends too early', 'The file may have been cut off.');
  if (/^['“”„‘’]/.test(found)) return errorAt(text, offset, 'The JSON has a wrong quotation mark', 'Use plain ".');
  if (/^\d/.test(found) && /[^\d.]0$/.test(text.slice(offset - 2, offset))) {
    return errorAt(text, offset - 1, 'The JSON has a number with a leading zero', 'An identifier belongs in quotes.');
  }
  return errorAt(text, offset, `The JSON cannot be read: ${CAUSES[code] ?? `${excerpt(found)} is not expected`}`);
}
