import { readGs1 } from './gs1.js';
import { readIsbt128 } from './isbt128.js';

/** What a scan says. */
export interface ScanReading {
  /** The identifier of the tube. With a `problem`, the scanned text. */
  readonly code: string;
  /** A longer identifier, which tells this tube from others that share the code. */
  readonly fullCode?: string;
  /** `misread`: its check character is wrong. `notTube`: it is a blood group, a date or the like. */
  readonly problem?: 'misread' | 'notTube';
}

/** A host's way to read a scan. It returns nothing to leave the scan to `readScan`, and throws to refuse it. */
export type ScanReader = (text: string) => ScanReading | string | null | undefined;

/** ISO/IEC 15424: `]`, the symbology's letter, and one of the modifiers that this symbology has. */
const SYMBOLOGY =
  /^\](?:A[0-7]|C[0124]|[EF][0-4]|[GH]0|I[013]|[JL][0-5]|[MRS][0-2]|[Qd][0-6]|[Ue][0-3]|[Xz][\dA-C])(?=.)/s;
const GS1_SYMBOLOGY = /^\](?:C1|d[25]|e0|J1|Q[34])/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|\p{Surrogate}/gu;
const PADDING = /^[\s\p{Cc}]+|(?<![\s\p{Cc}])[\s\p{Cc}]+$/gu;

/**
 * Reads what a scanner typed: a plain code, a GS1 element string or an ISBT 128 donation number, each with or without
 * a symbology identifier. Text that does not follow a standard in full is a plain code.
 */
export function readScan(text: string): ScanReading {
  const sent = text.replace(INVISIBLE, '').replace(PADDING, '');
  const data = sent.replace(SYMBOLOGY, '').replace(PADDING, '');
  const isGs1 = GS1_SYMBOLOGY.test(sent) || text.startsWith('\x1d') || data.includes('\x1d');
  // A control character inside a code parts two fields, which must not run together.
  return readIsbt128(data) ?? { code: (isGs1 && readGs1(data)) || data.replace(/[\p{Cc}\p{Zs}]/gu, ' ') };
}

/** Equal for codes that are probably one tube's: they differ in case, width, dashes, or how a scanner was set up. */
export function looseCode(code: string): string {
  return readScan(code.normalize('NFKC'))
    .code.toUpperCase()
    .replace(/\((\d{2,4})\)/g, '$1')
    .replace(/[\p{Pd}\u2212\u30fc]/gu, '-');
}

/** The host's reading of a scan, or else the standard one. Throws if the host's reader refuses it. */
export function readWith(reader: ScanReader | null | undefined, text: string): ScanReading {
  const given = reader?.(text) ?? readScan(text);
  const reading = typeof given === 'string' ? { code: given } : given;
  if (typeof reading.code !== 'string' || !reading.code.trim()) throw new TypeError('The scan reader gave no code.');
  return reading;
}
