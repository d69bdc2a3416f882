/** Turns the number that a workbook stores into text. Dates come as ISO writes them, whatever their format shows. */
export type NumberFormat = (stored: string) => string;

const DAY_MS = 86_400_000;
/** A spreadsheet keeps this many digits of a number, and puts zeros in place of the rest. */
const KEPT_DIGITS = 15;

/** The formats that a workbook names by number alone, as far as they matter here. */
function builtIn(id: number): string {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (id === 17) return 'mmm-yy';
  if (id === 22) return 'yyyy-mm-dd h:mm';
  if (id === 46) return '[h]:mm:ss';
  if (within(18, 21) || within(32, 35) || within(45, 47)) return 'h:mm';
  if (within(14, 16) || within(27, 36) || within(50, 58)) return 'yyyy-mm-dd';
  return { 2: '0.00', 4: '0.00', 9: '0%', 10: '0.00%' }[id] ?? 'General';
}

function plainNumber(stored: string, scale = 1): string {
  const value = Number(stored) * scale;
  if (!Number.isFinite(value)) return stored;
  // Binary fractions leave noise, as in 2.2999999999999998.
  const rounded = Number(value.toPrecision(KEPT_DIGITS));
  if (Math.abs(value) < 10 ** KEPT_DIGITS) return String(rounded);
  // A last digit that is not zero shows that no spreadsheet has rounded the number.
  const isWhole = /^\d+[1-9]$/.test(stored) && Number.isSafeInteger(value);
  return isWhole ? stored : rounded.toExponential().toUpperCase();
}

function momentFormat(tokens: string, is1904: boolean): NumberFormat {
  const showsTime = /[hs]/.test(tokens);
  const showsDate = /[dy]/.test(tokens) || !showsTime;
  return (stored) => {
    const days = Number(stored);
    // The 1900 system counts a 29 February 1900, which never was.
    const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
    const moment = new Date(epoch + Math.round((days * DAY_MS) / 1000) * 1000);
    if (!(days >= 0 && moment.getUTCFullYear() <= 9999)) return plainNumber(stored);
    const [date, time] = moment.toISOString().split(/[T.]/) as [string, string];
    if (days < 1 && (showsTime || days > 0)) return time;
    if (time !== '00:00:00' || (showsTime && showsDate)) return `${date} ${time}`;
    // A month that was typed alone is stored as its first day.
    return !tokens.includes('d') && date.endsWith('-01') ? date.slice(0, 7) : date;
  };
}

/** Keeps the zeros and the words that the format adds, as in `"S-"0000` or `0.00 "mL"`. It never rounds. */
function digitFormat(code: string): NumberFormat {
  const literal = String.raw`((?:"[^"]*"|\\.| )*)`;
  const [, before = '', whole = '', fraction = '', percent = '', after = ''] =
    new RegExp(String.raw`^${literal}(?:General|[#,]*(0*)(?:\.(0*)#*)?)(%?)${literal}$`, 'i').exec(code) ?? [];
  const [prefix, suffix] = [before, after].map((text) => text.replace(/"|\\(.)/g, '$1'));
  return (stored) => {
    const text = plainNumber(stored, percent ? 100 : 1);
    const [, sign, digits, decimals = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
    if (!digits) return text;
    const padded = decimals.padEnd(fraction.length, '0');
    return `${prefix}${sign}${digits.padStart(whole.length, '0')}${padded && `.${padded}`}${percent}${suffix}`;
  };
}

export function numberFormat(id: number, custom: string | undefined, is1904: boolean): NumberFormat {
  const code = (custom ?? builtIn(id)).split(';')[0]!;
  if (/\[h+\]/i.test(code)) return (stored) => `${plainNumber(stored, 24)} h`;
  const tokens = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|AM\/PM/gi, '').toLowerCase();
  return /[dmyhs]/.test(tokens) ? momentFormat(tokens, is1904) : digitFormat(code);
}
