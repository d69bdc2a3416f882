export const FHIR_VERSIONS = ['STU3', 'R4', 'R4B', 'R5'] as const;

export type FhirVersion = (typeof FHIR_VERSIONS)[number];

export const RELEASE_NUMBERS: Readonly<Record<FhirVersion, string>> = {
  STU3: '3.0.2',
  R4: '4.0.1',
  R4B: '4.3.0',
  R5: '5.0.0',
};

/** The release for a name (`R4`) or a version number (`4.0.1`). Ballots count as the nearest release. */
export function fhirVersionOf(text: string): FhirVersion | undefined {
  const named = FHIR_VERSIONS.find((version) => version === text.toUpperCase());
  if (named) return named;
  if (/^3\.0\b/.test(text)) return 'STU3';
  if (/^(3\.[2-5]|4\.0)\b/.test(text)) return 'R4';
  if (/^4\.[13]\b/.test(text)) return 'R4B';
  if (/^(4\.[24-6]|[56]\.\d)\b/.test(text)) return 'R5';
  return undefined;
}
