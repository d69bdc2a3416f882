/** The first digits of an application identifier say how long it is, and whether its value has a predefined length. */
const ELEMENT = new RegExp(
  [
    /(00)(\d{18})/,
    /(0[1-3])(\d{14})/,
    /(1[1-9])(\d{6})/,
    /(20)(\d\d)/,
    /(3[1-6]\d\d)(\d{6})/,
    /(41\d)(\d{13})/,
    /(10|2[12]|3[07]|9\d|(?:2[3-5]|4[02]|71)\d|(?:39|43|7[02]|8[0-2])\d\d)([!-z]+)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gy',
);

function hasRightCheckDigit(key: string): boolean {
  return [...key].reverse().reduce((sum, digit, index) => sum + Number(digit) * (index % 2 ? 3 : 1), 0) % 10 === 0;
}

/**
 * A GS1 element string as it is printed under a barcode: `(01)09506000134352(21)A7`. Every element is kept, since a
 * serial number alone is not unique. Undefined if the data is not one.
 */
export function readGs1(data: string): string | undefined {
  const fields = data.split('\x1d');
  const elements = fields.flatMap((field) =>
    [...field.matchAll(ELEMENT)].map((match) => match.slice(1).filter(Boolean)),
  );
  if (elements.flat().join('') !== fields.join('')) return undefined;
  // Many plain numbers parse by chance, so it takes a separator, or a key with the right check digit, to be sure.
  const hasKey = elements.some(([id, value]) => /^0[01]$/.test(id!) && hasRightCheckDigit(value!));
  if (!hasKey && fields.length < 2) return undefined;
  return elements.map(([id, value]) => `(${id})${value!.replace(/[(\\]/g, '\\$&')}`).join('');
}
