import { MEGABYTE } from '../../fhir/limits.js';
import type { Pace } from '../../fhir/pace.js';
import { Refusal } from './grid.js';

/** What other code pages, and UTF-8 with a stray byte, look like when they are read as Windows-1252. */
const GARBLED = /[\u0080-\u009f]|[^\s -~«»“”„‘’…–—]{4}|ƒ.ƒ|[ÃÂ][\u00a1-\u00bf]|[a-z][ƒ„†‡ˆ‰ŠŽŸ¹³][a-z]/;

/** From a byte order mark, or from the zero bytes that UTF-16 gives to ASCII. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 200);
  const hasZeros = (parity: number): boolean =>
    start.filter((byte, index) => !byte && index % 2 === parity).length > start.length / 4;
  return hasZeros(1) ? 'utf-16le' : hasZeros(0) ? 'utf-16be' : undefined;
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Refusal('encoding');
  }
}

async function decode(bytes: Uint8Array, encoding: string, pace: Pace): Promise<string | undefined> {
  const decoder = decoderFor(encoding);
  let text = '';
  for (let at = 0; at < bytes.length; at += MEGABYTE) {
    try {
      // Node 20 reads Windows-1252 as Latin-1 unless it is a stream.
      text += decoder.decode(bytes.subarray(at, at + MEGABYTE), { stream: true });
      if (at + MEGABYTE >= bytes.length) text += decoder.decode();
    } catch {
      return undefined;
    }
    if (pace.isDue) await pace.rest();
  }
  return text;
}

/** The text of a file in the encoding that it marks or that is given. Otherwise it is UTF-8, or else Windows-1252. */
export async function decodeSheet(bytes: Uint8Array, given: string | undefined, pace: Pace): Promise<string> {
  const named = markedEncoding(bytes) ?? given;
  if (!named && bytes.subarray(0, 1000).filter((byte) => !byte).length > 1) throw new Refusal('notASheet');
  const text = await decode(bytes, named ?? 'utf-8', pace);
  if (text !== undefined) return text;
  const legacy = named ? undefined : await decode(bytes, 'windows-1252', pace);
  if (legacy === undefined || GARBLED.test(legacy)) throw new Refusal('encoding');
  return legacy;
}
