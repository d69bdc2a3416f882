import { describe, expect, it } from 'vitest';
import { readScan } from '../../src/core.js';

const GS = '\x1d';
const GTIN = '09506000134352';

describe('readScan', () => {
  it.each([
    [']C0AB12', 'AB12'],
    [']C1AB12', 'AB12'],
    [']d2AB12', 'AB12'],
    [']A0AB12', 'AB12'],
    [']Q1]C0AB12', ']C0AB12'],
    ['\x02]C0AB12\x03', 'AB12'],
    [']C12100123', '2100123'],
    [`]C101${GTIN}21A7`, `(01)${GTIN}(21)A7`],
    [`]d201${GTIN}1727013110L4${GS}21A7${GS}`, `(01)${GTIN}(17)270131(10)L4(21)A7`],
    [`01${GTIN}10L4${GS}21A7`, `(01)${GTIN}(10)L4(21)A7`],
    [`${GS}01${GTIN}${GS}21A7`, `(01)${GTIN}(21)A7`],
    [`]Q38004950600X1${GS}240B`, '(8004)950600X1(240)B'],
    [`AB${GS}12`, 'AB 12'],
    ['=A99992512345600', 'A999925123456'],
    [']C0=A99992512345600', 'A999925123456'],
    // The standard's own example, whose check character is H, or 17.
    ['=G12349865432177', 'G123498654321'],
    [']C4=A99992512345600=%5100', 'A999925123456'],
  ])('reads %j as %s', (text, code) => expect(readScan(text)).toEqual({ code }));

  it.each([
    ']C1',
    ']C9AB',
    ']12AB',
    'A]C1B',
    `01${GTIN}21A7`,
    '=AB12',
    '=A999925123456',
    'A99992512345600',
    '&1',
    'ab 1',
  ])('leaves the plain code %s alone', (code) => expect(readScan(code)).toEqual({ code }));

  it.each([
    ['=A99992512345602', 'A999925123456-02'],
    [']d1=+03000=A99992512345600=<E0001VA0&>0250312359', 'A999925123456-E0001VA0'],
  ])('keeps aside what tells %s from the rest of its donation', (text, fullCode) =>
    expect(readScan(text)).toEqual({ code: 'A999925123456', fullCode }),
  );

  it.each([
    ['=G12349865432277', 'misread'],
    ['=%5100', 'notTube'],
    ['=<E0001V00&>0250312359', 'notTube'],
  ])('refuses %s', (code, problem) => expect(readScan(code)).toEqual({ code, problem }));

  it.each([
    [`]d201${GTIN}21A7`, ']d2010950600013436921A7'],
    [`]d201${GTIN}10A${GS}21B`, `]d201${GTIN}10A21B`],
    [`]d201${GTIN}10A${GS}21B`, `]d201${GTIN}10A(21)B`],
    [`A${GS}B1`, `AB${GS}1`],
    ['=A99992512345600=A99992512345700', '=A99992512345600=A99992512345800'],
  ])('tells %j from %j', (one, other) => expect(readScan(one).code).not.toBe(readScan(other).code));
});
