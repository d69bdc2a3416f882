import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/fhir/decode.js';

const TEXT = '{"text":"Müller 血液 🩸"}';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const declared = (encoding: string, content: string) => `<?xml version="1.0" encoding="${encoding}"?><a>${content}</a>`;

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16le(TEXT)],
    ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16le(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16le(`\ufeff${TEXT}`).swap16()],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

  it.each([
    ['ISO-8859-1', '\xfc\xb5', 'üµ'],
    ['windows-1252', '\x80\x93', '€“'],
    ['ISO-8859-15', '\xa4', '€'],
    ['windows-1251', '\xea\xf0', 'кр'],
    ['Shift_JIS', '\x8c\x8c', '血'],
    ['utf-16', '\xc3\xbc', 'ü'],
  ])('follows a declaration of %s', (encoding, bytes, text) => {
    expect(decodeText(Buffer.from(declared(encoding, bytes), 'latin1'))).toBe(declared(encoding, text));
  });

  it('lets a mark overrule a declaration', () => {
    expect(decodeText(Buffer.from(`\ufeff${declared('ISO-8859-1', 'ü')}`))).toContain('ü');
  });

  it.each([
    [Buffer.from('{\n"a":"M\xfcller"}', 'latin1'), /not UTF-8 \(line 2, column 7\)\. Save/],
    [Buffer.concat([Buffer.from('{"\ufffd":\n"'), Buffer.from([0xff])]), /not UTF-8 \(line 2, column 2\)/],
    [Buffer.from('{"ü').subarray(0, 3), /not UTF-8 \(line 1, column 3\)/],
    [utf16le('{"\ud800"'), /not UTF-16LE \(line 1, column 3\)/],
    [Buffer.from(declared('ISO-8859-1', 'ü')), /legacy encoding, but the file is saved as UTF-8/],
    [Buffer.from(declared('EBCDIC', '')), /unknown encoding "EBCDIC"/],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
    [Buffer.from('PK\x03\x04'), /ZIP/],
  ])('refuses to guess (%#)', (bytes, message) => expect(() => decodeText(bytes)).toThrow(message));
});
