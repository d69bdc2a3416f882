import { UCUM } from '../fhir/canonical.js';
import { THREE_LETTER_COUNTRIES } from './countries.js';
import { isUcumUnit } from './ucum.js';

/** A system whose codes are told by rule, not from a list. Undefined where the rule cannot tell. */
type Grammar = (code: string) => boolean | undefined;

const LANGUAGES = 'urn:ietf:bcp:47';
const MIME_TYPES = 'urn:ietf:bcp:13';
const MIME_TYPE = /^[a-z\d][\w!#$&^.+-]*\/[a-z\d][\w!#$&^.+-]*(\s*;\s*[\w.+-]+=("[^"]*"|[^\s;"]+))*$/i;
const LANGUAGE_TAG =
  /^([a-z]{2,3})(-[a-z]{3}){0,3}(-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?(-([a-z\d]{5,8}|\d[a-z\d]{3}))*(-[a-wyz\d](-[a-z\d]{2,8})+)*(-x(-[a-z\d]{1,8})+)?$/i;
// The platform names these regions, but ISO 3166 reserves them, has withdrawn them or leaves them to users.
const NOT_COUNTRIES = /^(A[CN]|BU|C[PQS]|D[DGY]|E[AUZ]|FX|HV|IC|NH|Q[^A]|RH|SU|T[AP]|U[KN]|VD|X.|Y[DU]|Z[RZ])$/;

const namers: Partial<Record<Intl.DisplayNamesType, Intl.DisplayNames>> = {};

function isNamed(type: Intl.DisplayNamesType, code: string): boolean {
  return (namers[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' })).of(code) !== undefined;
}

const isLanguage: Grammar = (code) => {
  const [, language, , , region] = LANGUAGE_TAG.exec(code) ?? [];
  if (!language) return /^[ix](-[a-z\d]{1,8})+$/i.test(code) ? undefined : false;
  if (region && !isNamed('region', region.toUpperCase())) return false;
  // The platform knows the two-letter languages, but only some of the thousands with three.
  return isNamed('language', language) || (language.length === 2 ? false : undefined);
};

const isCountry: Grammar = (code) => {
  if (/^[A-Z]{2}$/.test(code)) return isNamed('region', code) && !NOT_COUNTRIES.test(code);
  if (/^[A-Z]{3}$/.test(code)) return THREE_LETTER_COUNTRIES.includes(code);
  return /^\d{3}$/.test(code) ? undefined : false;
};

export const GRAMMARS: ReadonlyMap<string, Grammar> = new Map([
  [UCUM, isUcumUnit],
  [LANGUAGES, isLanguage],
  // FHIR's own formats have short names.
  [MIME_TYPES, (code) => MIME_TYPE.test(code) || /^(xml|json|ttl)$/.test(code)],
  ['urn:iso:std:iso:3166', isCountry],
  // Signature types.
  ['urn:iso-astm:E1762-95:2013', (code) => /^1\.2\.840\.10065\.1\.12\.1\.([1-9]|1[0-8])$/.test(code)],
  // A currency may be newer than the platform.
  ['urn:iso:std:iso:4217', (code) => /^[A-Z]{3}$/.test(code) && (isNamed('currency', code) || undefined)],
]);

export function grammarIgnoresCase(system: string): boolean {
  return system === LANGUAGES || system === MIME_TYPES;
}
