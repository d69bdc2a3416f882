import { once } from '../fhir/lazy.js';

function casePatterns(lower: string, upper: string): { joint: RegExp; capital: RegExp } {
  return {
    joint: new RegExp(`(${lower}|\\d)(${upper})|(${upper})(${upper}${lower}{2})`, 'gu'),
    capital: new RegExp(` ${upper}${lower}`, 'gu'),
  };
}

// Unicode's classes are slow to compile, and few names need them.
const asciiCase = once(() => casePatterns('[a-z]', '[A-Z]'));
const unicodeCase = once(() => casePatterns('\\p{Ll}', '\\p{Lu}'));

/** Abbreviations, which lose their capitals in a name such as `dnaYield`. */
const ABBREVIATION = /\b(id|[dr]na|ur[il]|oid|uuid|ffpe|loinc|ucum|icd|atc|cpt|hpo|nhs|npi|mrn|udi|sprec|hl7)\b/gi;

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `handlingRisk` and `handling-risk` give "Handling risk". */
export function humanize(name: string): string {
  const { joint, capital } = /[^ -~]/.test(name) ? unicodeCase() : asciiCase();
  return capitalize(
    name
      .replace(joint, '$1$3 $2$4')
      .replace(/[-_/@]+/g, ' ')
      .replace(capital, (start) => start.toLowerCase())
      .replace(ABBREVIATION, (word) => word.toUpperCase())
      .replace(/\b(sct|snomed( ?ct)?)\b/i, 'SNOMED CT')
      .replace(/\bncit\b/i, 'NCIt')
      .trim(),
  );
}

/** The last word of an address, spelled out: `…/cold-chain-extension|1.0` gives "Cold chain". */
export function nameInUrl(url: string): string {
  const last = /([^/.:#]+)\/?$/.exec(url.split('|')[0]!)?.[1] ?? url;
  return humanize(last.replace(/^ext(ension)?-|-ext(ension)?$/i, ''));
}
