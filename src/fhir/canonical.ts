export const CORE_PREFIX = 'http://hl7.org/fhir/StructureDefinition/';
export const UCUM = 'http://unitsofmeasure.org';

/** Splits `url|version`. */
export function splitCanonical(canonical: string): { url: string; version?: string } {
  const bar = canonical.indexOf('|');
  return bar < 0 ? { url: canonical } : { url: canonical.slice(0, bar), version: canonical.slice(bar + 1) };
}

/** Whether a version is one that is asked for: `1.2` and `1.2.x` both take `1.2.3`, and `1.2.0` takes `1.2`. */
export function versionMatches(wanted: string, version: string): boolean {
  const parts = version.split('+')[0]!.split('.');
  return (
    wanted === version ||
    wanted.split('.').every((part, index) => /^[x*]$/i.test(part) || part === (parts[index] ?? '0'))
  );
}

/** Orders versions from old to new. As in semantic versioning, `1.0.0-ballot` comes before `1.0.0`. */
export function compareVersions(a: string, b: string): number {
  const split = (version: string): string[] => /^(\d+(?:\.\d+)+|\d+(?=-\D))-(.+)/.exec(version)?.slice(1) ?? [version];
  const [[first, firstLabel], [second, secondLabel]] = [split(a), split(b)];
  const compare = (x = '', y = ''): number => x.localeCompare(y, 'en', { numeric: true });
  return compare(first, second) || Number(!firstLabel) - Number(!secondLabel) || compare(firstLabel, secondLabel);
}
