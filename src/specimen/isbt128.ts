/** Data structure 001: `=`, the 13 characters of the donation identification number, and two flag characters. */
const DONATION = /^=([A-NP-Z1-9][A-NP-Z\d]{2}\d{10})([\dA-HJ-NPR-Y]{2})$/;
/** A blood group, product code, date, or container's make or lot. Many tubes carry the same one. */
const SHARED = /^(?:=%\w{4}|=<\w{8}|=[>*}]\d{6}|&[>*}]\d{10}|[=&]\)\w{10})$/;
/** A product code and its division tell the products of one donation apart. */
const PRODUCT = /^=(?:<\w{8}|,\w{6})$/;

/** ISO/IEC 7064 MOD 37-2. */
function checksumOf(number: string): number {
  return (38 - [...number].reduce((sum, character) => ((sum + parseInt(character, 36)) * 2) % 37, 0)) % 37;
}

/** Reads one ISBT 128 data structure, or several that are concatenated or compound. Undefined for other text. */
export function readIsbt128(
  data: string,
): { code: string; fullCode?: string; problem?: 'misread' | 'notTube' } | undefined {
  if (!/^[=&]/.test(data)) return undefined;
  const structures = data.split(/(?=[=&])/);
  const [donation, another] = structures.map((structure) => DONATION.exec(structure)).filter(Boolean);
  if (!donation || another)
    return structures.every((structure) => SHARED.test(structure)) ? { code: data, problem: 'notTube' } : undefined;
  const [, code = '', flags = ''] = donation;
  // Flags 60 to 96 are a checksum, and 00 says nothing. The others may say which container of the donation this is.
  const isChecksum = Number(flags) >= 60 && Number(flags) <= 96;
  if (isChecksum && Number(flags) !== 60 + checksumOf(code)) return { code: data, problem: 'misread' };
  const details = [
    ...(isChecksum || flags === '00' ? [] : [flags]),
    ...structures.filter((structure) => PRODUCT.test(structure)).map((structure) => structure.slice(2)),
  ];
  return details.length ? { code, fullCode: [code, ...details].join('-') } : { code };
}
