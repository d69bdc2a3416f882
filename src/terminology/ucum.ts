import { Lazy } from '../fhir/lazy.js';

interface UcumLibrary {
  validateUnitString(code: string): { status: string };
  convertUnitTo(from: string, value: number, to: string): { status: string; toVal: number | null };
}

// `fhirpath` has the UCUM library built in. Taking it from there avoids a second copy.
const fhirpath = new Lazy(() => import('fhirpath'));
const library = (): UcumLibrary | undefined => fhirpath.get()?.ucumUtils;

const METRIC = '[kdcmunpf]?(?:[gLlmsU]|mol|eq|kat|Pa|\\[IU\\]|\\[iU\\])';
const TERM = `(?:(?:${METRIC}|[cm]?m[23]|min|h|d|wk|mo|a|%|10\\*\\d\\d?)(?:\\{\\w+\\})?|\\{\\w+\\})`;
const COMMON_UNIT = new RegExp(`^(?:/?${TERM}(?:/${TERM}){0,2}|1|Cel|K|\\[degF\\]|mm\\[Hg\\]|\\[(?:g|pH|drp)\\])$`);
// The library's parser recurses, and no real unit comes near this.
const MAX_CODE_LENGTH = 200;

function withoutAnnotationText(code: string): string {
  return code.replace(/\{[ -z|~]*\}/g, '{a}');
}

/** Undefined until the library has loaded, which common units do not need, and for a code too long to check. */
export function isUcumUnit(code: string): boolean | undefined {
  if (COMMON_UNIT.test(code)) return true;
  // FHIR's own lists of units have spaces in annotations. Elsewhere the library would forgive them, and log the code.
  const bare = withoutAnnotationText(code);
  if (!/^[!-~]+$/.test(bare)) return false;
  // It looks units up in plain objects, and so would find one called `constructor`.
  if (bare.split(/\W/).some((word) => word in Object.prototype)) return false;
  const result = code.length > MAX_CODE_LENGTH ? undefined : library()?.validateUnitString(bare);
  return result && result.status === 'valid';
}

/** Undefined if the units do not measure the same thing, or until the library has loaded. */
export function convertUnits(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  const result =
    isUcumUnit(from) && isUcumUnit(to)
      ? library()?.convertUnitTo(withoutAnnotationText(from), value, withoutAnnotationText(to))
      : undefined;
  // Rounded, so that the noise of binary fractions does not put 1000 mL beyond a limit of 1 L.
  return result?.status === 'succeeded' ? Number(result.toVal!.toPrecision(14)) : undefined;
}

/** Whether one unit converts to the other. Undefined until the library has loaded. */
export function measuresSame(code: string, other: string): boolean | undefined {
  if (convertUnits(1, code, other) !== undefined) return true;
  return library() ? false : undefined;
}
