export const CORE_PREFIX = 'http://hl7.org/fhir/StructureDefinition/';
export const UCUM = 'http://unitsofmeasure.org';

/** Splits `url|version`. */
export function splitCanonical(canonical: string): { url: string; version?: string } {
  const bar = canonical.indexOf('|');
  return bar < 0 ? { url: canonical } : { url: canonical.slice(0, bar), version: canonical.slice(bar + 1) };
}
