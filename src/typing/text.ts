import type { Problem } from '../draft/index.js';

/** What typed text means: a value in FHIR's notation (empty for none), or why it is none. */
export interface Reading {
  readonly value?: string;
  readonly problem?: Problem;
  /** Something to point out about a value. */
  readonly note?: Problem;
  /** Other things that the user may have meant. */
  readonly alternatives?: readonly string[];
}

/** Printable ASCII with single spaces between its words, which most text is, has nothing to clean. */
const PLAIN = /^(?! )(?!.* {2})[ -~]*(?<! )$/;

/** Without what a paste or a scanner brings along unseen: control characters, odd spaces, spaces around it. */
export function cleanText(typed: string): string {
  if (PLAIN.test(typed)) return typed;
  return typed
    .replace(/(?![\n\t])\p{Cc}|[\u200b\u2060\ufeff\u00ad]|\p{Surrogate}/gu, '')
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .trim();
}

/** As `cleanText`, and with full-width and Arabic digits, and dashes, in ASCII. Unlike NFKC, it leaves `10²` alone. */
export function plainText(typed: string): string {
  if (PLAIN.test(typed)) return typed;
  return cleanText(typed.replace(/[\u200e\u200f\u061c]/g, ''))
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\s+/g, ' ');
}

/** The cells and lines of a text from a spreadsheet or a list, without the empty ones. */
export function cellsOf(text: string): string[] {
  return text
    .split(/[\t-\r\u0085\u2028\u2029]/)
    .map(cleanText)
    .filter(Boolean);
}
