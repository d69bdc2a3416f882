import { UCUM } from '../fhir/canonical.js';

export interface WellKnownSystem {
  readonly kind: 'code' | 'identifier';
  readonly name: string;
  readonly uri: string;
  readonly oid?: string;
}

const HL7 = '2.16.840.1.113883.';
const SID = 'http://hl7.org/fhir/sid/';

function systems(kind: WellKnownSystem['kind'], rows: [name: string, uri: string, oid?: string][]): WellKnownSystem[] {
  return rows.map(([name, uri, oid]) => ({ kind, name, uri, oid }));
}

export const WELL_KNOWN_SYSTEMS: readonly WellKnownSystem[] = [
  ...systems('code', [
    ['SNOMED CT', 'http://snomed.info/sct', `${HL7}6.96`],
    ['LOINC', 'http://loinc.org', `${HL7}6.1`],
    ['UCUM', UCUM, `${HL7}6.8`],
    ['ICD-10', `${SID}icd-10`, `${HL7}6.3`],
    ['ICD-10-CM', `${SID}icd-10-cm`, `${HL7}6.90`],
    ['ICD-O-3', 'http://terminology.hl7.org/CodeSystem/icd-o-3', `${HL7}6.43.1`],
    ['RxNorm', 'http://www.nlm.nih.gov/research/umls/rxnorm', `${HL7}6.88`],
    ['CPT', 'http://www.ama-assn.org/go/cpt', `${HL7}6.12`],
    ['ATC', 'http://www.whocc.no/atc', `${HL7}6.73`],
    ['NCI Thesaurus', 'http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl', `${HL7}3.26.1.1`],
    ['DICOM', 'http://dicom.nema.org/resources/ontology/DCM', '1.2.840.10008.2.16.4'],
    ['ISO 3166', 'urn:iso:std:iso:3166'],
    ['ISO 4217', 'urn:iso:std:iso:4217'],
    ['BCP 47', 'urn:ietf:bcp:47'],
  ]),
  ...systems('identifier', [
    ['URI', 'urn:ietf:rfc:3986'],
    ['DICOM UID', 'urn:dicom:uid'],
    ['GS1 GTIN', 'https://www.gs1.org/gtin'],
    ['US NPI', `${SID}us-npi`, `${HL7}4.6`],
    ['US Social Security number', `${SID}us-ssn`, `${HL7}4.1`],
    ['CLIA', `urn:oid:${HL7}4.7`],
    ['NHS number', 'https://fhir.nhs.uk/Id/nhs-number', `${HL7}2.1.4.1`],
    ['BSN', 'http://fhir.nl/fhir/NamingSystem/bsn', `${HL7}2.4.6.3`],
  ]),
];

export function systemName(uri: string): string | undefined {
  const [, version, table] =
    /^http:\/\/(?:terminology\.hl7\.org\/CodeSystem|hl7\.org\/fhir)\/(v[23])[-/](\w+)$/.exec(uri) ?? [];
  return table ? `HL7 ${version} ${table}` : WELL_KNOWN_SYSTEMS.find((system) => system.uri === uri)?.name;
}

/** The URI that FHIR wants in place of this OID, given with or without `urn:oid:`. */
export function uriForOid(text: string): string | undefined {
  const oid = text.trim().replace(/^urn:oid:/i, '');
  return WELL_KNOWN_SYSTEMS.find((system) => system.oid === oid)?.uri;
}
