import { InputError } from './errors.js';
import { errorAt, excerpt } from './text-position.js';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';
const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

/** The text of a file, in the encoding that its first bytes or its XML declaration name, else UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8';
  const text = decode(bytes, encoding);
  if (text === undefined) throw undecodable(bytes, encoding);
  // Any bytes are valid in a code page, but its accented letters practically never happen to be valid UTF-8.
  if (/^(windows-125|iso-8859)/.test(encoding) && (decode(bytes, 'utf-8') ?? text) !== text) {
    throw new InputError(
      'The XML declaration (line 1) names a legacy encoding, but the file is saved as UTF-8. Declare encoding="UTF-8".',
    );
  }
  return text;
}

/** From a byte-order mark, or from the zero byte of a first character, which is ASCII in JSON and XML alike. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (start === '504b0304') throw new InputError('This is a ZIP archive. Unpack it, or use a FHIR package (.tgz).');
  if (/^(fffe0000|0000feff|000000(?!00)..|(?!00)..000000)$/.test(start)) {
    throw new InputError(`The file is in UTF-32, which is not supported. ${SAVE_AS_UTF8}`);
  }
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  return /^(feff|00)/.test(start) ? 'utf-16be' : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = XML_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, though .NET often writes that it is.
  if (!label || /^(utf-?16|unicode)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`The XML declaration (line 1) names the unknown encoding ${excerpt(label)}. ${SAVE_AS_UTF8}`);
  }
}

/** Undefined if the bytes are not valid. The start of a file may end in the middle of a character. */
function decode(bytes: Uint8Array, encoding: string, isWhole = true): string | undefined {
  try {
    // Always as a stream: Node 20 otherwise reads windows-1252 as Latin-1, and loses the euro sign and quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

function undecodable(bytes: Uint8Array, encoding: string): InputError {
  // A decoder does not tell where it failed, so find the longest start that it accepts.
  let before = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >> 1;
    const text = decode(bytes.subarray(0, middle), encoding, false);
    if (text === undefined) bad = middle;
    else [good, before] = [middle, text];
  }
  return errorAt(before, before.length, `The file holds bytes that are not ${encoding.toUpperCase()}`, SAVE_AS_UTF8);
}
